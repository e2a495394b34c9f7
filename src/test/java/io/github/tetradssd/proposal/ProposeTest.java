package io.github.tetradssd.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is proposed for known models, and whether it does what it promises there. */
class ProposeTest {
  private static final Settings QUICK =
      Settings.defaults().with(Setting.RUNS, 40).with(Setting.DRAWS, 400);

  private final Random random = new Random(18);
  private final Truth chain = Truth.of("A", "B 1 A", "C 1 B", "D 1 C");
  private final Screen observed = new Screen(chain, random).observe(300);

  private Proposal propose(Settings settings) {
    return Proposal.of(observed.learner(), settings, Progress.NONE);
  }

  private static Set<String> targets(Proposal proposal) {
    return proposal.experiments().stream()
        .flatMap(each -> each.targets().stream())
        .collect(Collectors.toSet());
  }

  /**
   * The promise is a mean over the chain's four DAGs, which no observations tell apart, so the
   * truth is each in turn. None of their edges is a hidden cause.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", "-2"})
  void thePromiseIsKeptAndHalfTheSamplesBreakIt(String shift) {
    DataTable before = new Screen(evenChain(0), random).observe(1000).table();
    Learner study = Learner.of(before.only(List.of("A", "B", "C", "D")));
    Settings settings = QUICK.with(Setting.SHIFT, shift).with(Setting.RUNS, 300);
    Proposal proposal = Proposal.of(study, settings, Progress.NONE);
    Proposal half =
        Proposal.of(
            study, settings.with(Setting.BUDGET, proposal.totalSamples() / 2), Progress.NONE);
    Expectation promised = proposal.expected();
    Summary settled = share(EdgeMatch.RIGHT, proposal);
    double error = Math.hypot(promised.standardError(), Math.sqrt(settled.squares()) / settled.n());

    assertThat(proposal.openEdges()).hasSize(3);
    assertThat(promised.settled()).isBetween(settings.assurance(), 0.9);
    assertThat(error).isLessThan(0.03);
    assertThat(settled.mean()).isCloseTo(proposal.settledIfNoneHidden(), within(2.5 * error));
    assertThat(share(EdgeMatch.BACKWARD, proposal).mean()).isLessThan(0.02);
    assertThat(share(EdgeMatch.RIGHT, half).mean()).isLessThan(0.75);
  }

  /** Returns the share of the open edges that end in some way, over many runs of a proposal. */
  private Summary share(EdgeMatch end, Proposal proposal) {
    List<Truth> truths = IntStream.range(0, 4).mapToObj(ProposeTest::evenChain).toList();
    return Summary.of(
        IntStream.range(0, Fixtures.runs(200, 1000))
            .mapToDouble(
                run -> {
                  Truth truth = truths.get(run % 4);
                  DataTable rows = new Screen(truth, random).run(proposal).table();
                  List<String> controls =
                      rows.column("target").texts().contains("none")
                              && proposal.settings().isGiven(Setting.SHIFT)
                          ? List.of("none")
                          : List.of();
                  Learner after =
                      proposal.experiments().isEmpty()
                          ? proposal.study()
                          : proposal
                              .study()
                              .with(Experiments.none().withTable(rows, "target", controls));
                  return end.count(
                          after.learn(QUICK.with(Setting.DRAWS, 80), Progress.NONE).graph(),
                          truth.dag())
                      / 3.0;
                })
            .toArray());
  }

  /** Returns the chain A, B, C, D of unit variances, with its root at some place. */
  private static Truth evenChain(int root) {
    List<String> names = List.of("A", "B", "C", "D");
    return new Truth(
        IntStream.range(0, 4)
            .mapToObj(
                i -> {
                  String cause = names.get(i + Integer.signum(root - i));
                  return i == root
                      ? new Truth.Part(
                          cause, List.of(), List.of(), (row, drift, own) -> own.nextGaussian())
                      : new Truth.Part(
                          names.get(i),
                          List.of(),
                          List.of(cause),
                          (row, drift, own) -> 0.6 * row.get(cause) + 0.8 * own.nextGaussian());
                })
            .toList());
  }

  /**
   * With few runs, a promise that was retried until it passed would never fall under the assurance.
   */
  @Test
  void thePromiseIsNotRetriedAndTheCurveHidesNoPoint() {
    List<Proposal> proposals =
        IntStream.range(0, 6)
            .mapToObj(seed -> propose(QUICK.with(Setting.RUNS, 8).with(Setting.SEED, seed)))
            .toList();
    assertThat(proposals)
        .anyMatch(each -> each.expected().settled() < 0.8 && each.warnings().isEmpty())
        .anyMatch(
            each ->
                IntStream.range(1, each.curve().size())
                    .anyMatch(
                        i -> each.curve().get(i).settled() < each.curve().get(i - 1).settled()));
  }

  @Test
  void whatTheNextRoundWillDoLeavesThePastAsItWas() {
    observed.dose(12, "D");
    Function<Settings, String> today =
        settings -> Report.of(propose(settings.with(Setting.RUNS, 4)).today()).json();

    assertThat(today.apply(QUICK.with(Setting.SHIFT, -2).with(Setting.CONTROLS, "observational")))
        .isEqualTo(today.apply(QUICK));
  }

  @Test
  void aCovarianceMatrixGivesDosesNoCentre() {
    Moments moments = observed.table().moments(List.of("A", "B", "C", "D"), List.of());
    Proposal proposal =
        Proposal.of(
            Learner.of(
                CovarianceTable.of(
                    List.of("A", "B", "C", "D"),
                    (i, j) -> moments.correlation(i, j) * moments.sd(i) * moments.sd(j),
                    300)),
            QUICK,
            Progress.NONE);

    assertThat(proposal.experiments())
        .flatMap(ProposedExperiment::actions)
        .isNotEmpty()
        .allSatisfy(
            action -> {
              assertThat(action.centre()).isEmpty();
              assertThat(action.instruction()).contains("around its usual mean");
            });
    assertThat(Report.of(proposal).runSheetWarnings()).isEmpty();
  }

  @Test
  void aHubThatOnlyCountingOrientsGetsAnExperiment() {
    Truth star =
        Truth.of(
            Stream.concat(
                    Stream.of("hub"), IntStream.range(0, 40).mapToObj(i -> "leaf" + i + " 1 hub"))
                .toArray(String[]::new));
    Proposal proposal =
        Proposal.of(
            new Screen(star, random).observe(1000).learner(),
            QUICK.with(Setting.RUNS, 6),
            Progress.NONE);

    assertThat(proposal.today().graph().arrows()).isEmpty();
    assertThat(proposal.unsettleable().keySet()).noneMatch(edge -> edge.a().equals("hub"));
    assertThat(targets(proposal)).contains("hub");
  }

  @Test
  void aHigherAssuranceCostsMoreAndSeveralTargetsAtOnceCostLess() {
    Screen pairs =
        new Screen(Truth.of("A", "B 1 A", "C", "D 1 C", "E", "F 1 E"), random).observe(300);
    Function<Settings, Proposal> propose =
        settings -> Proposal.of(pairs.learner(), settings, Progress.NONE);
    Proposal single = propose.apply(QUICK);
    Proposal together = propose.apply(QUICK.with(Setting.TOGETHER, 3));
    assertThat(single.experiments()).allSatisfy(each -> assertThat(each.targets()).hasSize(1));
    assertThat(together.experiments())
        .allSatisfy(each -> assertThat(each.targets()).hasSizeBetween(1, 3));
    assertThat(together.totalSamples()).isLessThan(single.totalSamples() * 2 / 3);
    assertThat(propose.apply(QUICK.with(Setting.ASSURANCE, 0.95)).totalSamples())
        .isGreaterThan(single.totalSamples());
  }

  @Test
  void aBudgetIsKeptAndSetUpCostsFavourFewExperiments() {
    Proposal limited = propose(QUICK.with(Setting.BUDGET, 15));
    assertThat(limited.totalSamples()).isBetween(12, 15);
    assertThat(propose(QUICK.with(Setting.BUDGET, 3)).warnings())
        .extracting(Warning::code)
        .containsExactly("budget-too-small");
    Costs.Price dear = new Costs.Price(1000, 1);
    Proposal few =
        propose(
            QUICK
                .withCosts(new Costs(Map.of("A", dear, "B", dear, "C", dear, "D", dear)))
                .with(Setting.ASSURANCE, 0.6));
    assertThat(targets(few)).hasSize(1);
    assertThat(few.expected().cost()).isEqualTo(1000.0 + few.totalSamples());
  }

  @Test
  void barredAndGivenTargetsAreHonouredAndWhatTheyLeaveIsNamed() {
    Proposal barred = propose(QUICK.with(Setting.CANNOT_INTERVENE, "b,C,D"));
    assertThat(targets(barred)).containsExactly("A");
    assertThat(barred.unsettleable()).containsKey(new Link("C", "D"));
    assertThat(barred.warnings()).extracting(Warning::code).contains("out-of-reach");
    assertThat(barred.unsettleable().get(new Link("C", "D")))
        .contains("neither end may be a target");
    assertThat(targets(propose(QUICK.with(Setting.TARGETS, "B,D"))))
        .isNotEmpty()
        .isSubsetOf("B", "D");
    assertThat(propose(QUICK.with(Setting.CANNOT_INTERVENE, "A,B,C,D")).experiments()).isEmpty();
  }

  @Test
  void withNothingOpenItSaysSo() {
    BackgroundKnowledge known =
        new BackgroundKnowledge(List.of(), Set.of(), Set.copyOf(chain.dag().arrows()));
    Report report = Report.of(Proposal.of(observed.learner().with(known), QUICK, Progress.NONE));
    assertThat(report.answer()).startsWith("Nothing is open");
    assertThat(report.runSheet()).isEmpty();
    assertThat(report.html()).contains("<svg");
  }

  @ParameterizedTest
  @CsvSource({"own,1", "shared,1", "observational,0"})
  void treatmentsBringTheirControls(String controls, int groups) {
    Proposal proposal = propose(QUICK.with(Setting.SHIFT, -2).with(Setting.CONTROLS, controls));
    assertThat(proposal.experiments())
        .filteredOn(each -> each.kind() == ProposedExperiment.Kind.CONTROLS)
        .hasSize(groups);
    assertThat(proposal.experiments().stream().mapToInt(ProposedExperiment::n).sum())
        .isEqualTo(proposal.totalSamples());
    assertThat(proposal.experiments().get(0).instruction()).contains("lower");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--together 2",
        "--shift -2",
        "--shift A=2,B=2 --controls observational --cannot-intervene D"
      })
  void theFilledRunSheetIsReadBackInTheDatasOwnUnits(String options, @TempDir Path folder)
      throws IOException {
    DataTable rows = observed.table();
    Files.write(
        folder.resolve("data.txt"),
        Stream.concat(
                Stream.of("A\tB\tC\tD"),
                IntStream.range(0, rows.rows())
                    .mapToObj(
                        row ->
                            Stream.of("A", "B", "C", "D")
                                .map(
                                    name ->
                                        ""
                                            + Math.exp(
                                                ((Column.Numbers) rows.column(name)).values()[row]))
                                .collect(Collectors.joining("\t"))))
            .toList());
    JsonObject proposal =
        Cli.in(
                folder,
                "propose --dataset data.txt --transform log --runs 40 --assurance 0.95 --format"
                    + " json "
                    + options
                    + " --out "
                    + folder)
            .json();
    List<String> sheet = Files.readAllLines(folder.resolve("propose_run_sheet.csv"));
    assertThat(sheet).hasSize(1 + proposal.get("totalSamples").getAsInt());
    Files.write(
        folder.resolve("filled.csv"),
        Stream.concat(
                Stream.of(sheet.get(0)),
                sheet.stream().skip(1).map(line -> filled(line, options.contains("-2") ? -2 : 2)))
            .toList());
    JsonObject learned =
        Cli.in(
                folder,
                "learn --dataset data.txt --transform log --experiments filled.csv --format json")
            .json();
    assertThat(learned.get("rows").getAsInt()).isEqualTo(300 + sheet.size() - 1);
    assertThat(Cli.objects(learned, "warnings"))
        .extracting(warning -> warning.get("code").getAsString())
        .filteredOn(code -> !code.equals("model-unchecked"))
        .containsExactly("transform");
    assertThat(Cli.objects(learned, "edges"))
        .filteredOn(edge -> !edge.get("from").isJsonNull())
        .extracting(edge -> edge.get("from").getAsString() + edge.get("to").getAsString())
        .isSubsetOf("AB", "BC", "CD")
        .hasSizeGreaterThanOrEqualTo(2);
  }

  private String filled(String line, double shift) {
    String[] cells = line.replace("\"", "").split(",", -1);
    String[] targets = cells[1].split("\\+");
    Map<String, Double> set = new HashMap<>();
    for (int i = 0; i < targets.length && !cells[3].isEmpty(); i++) {
      set.put(
          targets[i],
          Math.log(Double.parseDouble(cells[3].split("; ")[i].replaceFirst(".*=", ""))));
    }
    Map<String, Double> row =
        chain.row(
            set, cells[2].equals("treated") ? Map.of(cells[1], shift) : Map.of(), Map.of(), random);
    return String.join(",", Arrays.copyOf(cells, 4))
        + Stream.of("A", "B", "C", "D")
            .map(name -> "," + Math.exp(row.get(name)))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1})
  void discreteTargetsAreSetToLevels(double discrete) {
    Random own = new Random(4);
    Truth truth = Truth.random(5, 3, discrete, x -> x, own);
    Proposal proposal =
        Proposal.of(new Screen(truth, own).observe(800).learner(), QUICK, Progress.NONE);
    assertThat(proposal.warnings()).extracting(Warning::code).doesNotContain("out-of-reach");
    assertThat(proposal.curve()).anyMatch(point -> point.settled() >= 0.8);
    assertThat(proposal.experiments())
        .flatMap(ProposedExperiment::actions)
        .isNotEmpty()
        .allSatisfy(
            action ->
                assertThat(action.arms())
                    .extracting(Arm::label)
                    .isEqualTo(truth.levels(action.variable())));
  }

  @Test
  void theSameSeedGivesTheSameBytesOnAnyNumberOfThreads() {
    IntFunction<String> json =
        threads ->
            Cli.run(
                    "propose",
                    "--dataset",
                    "examples/data.txt",
                    "--runs",
                    20,
                    "--threads",
                    threads,
                    "--format",
                    "json")
                .result();
    assertThat(json.apply(1)).isEqualTo(json.apply(3));
  }

  @Test
  void tooManyVariablesAreRefusedAtOnceWithAPointerToPlan() {
    DataTable.Builder wide = DataTable.builder();
    IntStream.rangeClosed(0, Limits.PROPOSED_VARIABLES)
        .forEach(i -> wide.continuous("g" + i, random.doubles(9).toArray()));
    assertThatThrownBy(() -> Proposal.of(Learner.of(wide.build()), QUICK, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("use tetrad-ssd plan");
  }

  @Test
  void thePromiseReachesItsAssuranceWithinItsError() {
    Summary shortfalls =
        Summary.of(
            IntStream.range(0, 5)
                .mapToDouble(
                    seed -> {
                      Expectation promised =
                          propose(QUICK.with(Setting.RUNS, 120).with(Setting.SEED, seed))
                              .expected();
                      return (0.8 - promised.settled()) / promised.standardError();
                    })
                .toArray());
    assertThat(shortfalls.mean()).isLessThan(1);
  }

  @Test
  void afterKnockDownsComeKnockDownsWithTheSameControls() {
    Truth pairs = Truth.of("A", "B 1 A", "C", "D 1 C");
    Screen screen =
        new Screen(pairs, random)
            .treat("scrambled", 300, Map.of())
            .treat("A", 200, Map.of("A", -3.0));
    Learner study = RealStudies.study(screen.table(), "scrambled");
    Proposal proposal = Proposal.of(study, QUICK, Progress.NONE);

    assertThat(proposal.openEdges()).containsExactly(new Link("C", "D"));
    assertThat(proposal.experiments().get(0).actions().get(0).arms().get(0).shift().orElseThrow())
        .isCloseTo(-3, within(0.3));
    assertThat(Report.of(proposal).text(false))
        .contains("\"scrambled\"")
        .doesNotContain("untreated", "at random around");
    assertThat(
            Report.of(Proposal.of(study, QUICK.with(Setting.DESIGN, "normal"), Progress.NONE))
                .text(false))
        .contains("at random around");
  }

  @Test
  void aNumberWithTwoValuesIsSetToThose() {
    double[] cause = random.ints(300, 0, 2).asDoubleStream().toArray();
    DataTable rows =
        DataTable.builder()
            .continuous("A", cause)
            .continuous(
                "B", Arrays.stream(cause).map(value -> 2 * value + random.nextGaussian()).toArray())
            .build();
    Proposal proposal =
        Proposal.of(Learner.of(rows), QUICK.with(Setting.TARGETS, "A"), Progress.NONE);

    assertThat(proposal.experiments().get(0).instruction()).contains("to \"0\" or \"1\"");
    assertThat(proposal.units(0)).extracting(unit -> unit.get("A").value()).containsOnly("0", "1");
  }

  @Test
  void anEdgeThatIsOutOfReachIsNotCountedAsSettled() {
    Screen pairs = new Screen(Truth.of("A", "B 1 A", "C", "D 0.22 C"), random).observe(300);
    Proposal proposal =
        Proposal.of(pairs.learner(), QUICK.with(Setting.TARGETS, "A"), Progress.NONE);

    assertThat(proposal.unsettleable()).containsOnlyKeys(new Link("C", "D"));
    assertThat(proposal.curve()).isNotEmpty().allMatch(point -> point.settled() <= 0.5);
  }
}
