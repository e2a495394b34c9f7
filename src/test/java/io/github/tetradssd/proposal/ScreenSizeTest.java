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
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The size of a screen, and whether a screen of that size shows what it promises. */
class ScreenSizeTest {
  private static final Settings SCREEN = Settings.defaults().with(Setting.TRUST, "experiments");
  private final Random random = new Random(26);
  private final Truth genes = Truth.random(20, 0, 0, x -> x, random);
  private final List<String> names = genes.dag().variables();

  /** Each of the first four genes is lowered, and moves one other by half an SD. */
  private Screen treated(Screen screen, int each, int controls) {
    screen.observe(controls);
    IntStream.range(0, 4)
        .forEach(
            i ->
                screen.treat(
                    names.get(i), each, Map.of(names.get(i), -2.0, names.get(i + 10), 0.5)));
    return screen;
  }

  private Proposal propose(Settings settings) {
    return Proposal.of(
        treated(new Screen(genes, new Random(1)), 20, 40).learner(), settings, Progress.NONE);
  }

  private static ScreenSize size(Proposal proposal) {
    return proposal.screen().orElseThrow().size();
  }

  @Test
  void plantedResponsesAreShownAsOftenAsPromisedAndLessOftenAtHalfTheSize() {
    ScreenSize size = size(propose(SCREEN));
    IntToDoubleFunction shown =
        divisor ->
            IntStream.range(0, 50)
                    .mapToLong(
                        run ->
                            Learner.of(
                                    Experiments.none()
                                        .withTable(
                                            treated(new Screen(genes, random), 20, 40).table(),
                                            "target",
                                            List.of("none"))
                                        .withTable(
                                            treated(
                                                    new Screen(genes, random),
                                                    size.perTarget() / divisor,
                                                    size.controls() / divisor)
                                                .table(),
                                            "target",
                                            List.of("none")))
                                .learn(SCREEN, Progress.NONE)
                                .responses(0.95)
                                .stream()
                                .filter(
                                    each ->
                                        names.indexOf(each.variable())
                                            == names.indexOf(each.treatment()) + 10)
                                .count())
                    .sum()
                / 200.0;
    assertThat(size.detected()).isBetween(0.8, 0.83);
    assertThat(shown.applyAsDouble(1)).isCloseTo(size.detected(), within(0.08));
    assertThat(shown.applyAsDouble(2)).isLessThan(0.6);
    assertThat(size.controls()).isCloseTo(2 * size.perTarget(), within(size.perTarget() / 10));
  }

  @Test
  void controlsAloneArePilotEnoughAndANewTargetNeedsMore() {
    Proposal fromControls =
        Proposal.of(
            new Screen(genes, random).observe(30).learner(),
            SCREEN.with(Setting.TARGETS, "v0,drug"),
            Progress.NONE);
    Proposal mixed = propose(SCREEN.with(Setting.TARGETS, List.of(names.get(0), "drug")));
    assertThat(fromControls.experiments())
        .extracting(ProposedExperiment::targets)
        .containsExactly(List.of("drug"), List.of("v0"), List.of());
    assertThat(fromControls.warnings())
        .extracting(Warning::code)
        .containsExactly("unmeasured-target");
    assertThat(mixed.experiments().get(0).n()).isGreaterThan(mixed.experiments().get(1).n());
  }

  @Test
  void theCurveFallsAsTheResponseGrows() {
    ScreenPromise promise = propose(SCREEN).screen().orElseThrow();
    assertThat(promise.curve())
        .hasSize(6)
        .contains(promise.size())
        .extracting(ScreenSize::samples)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aBudgetIsKeptAndStatesTheSmallestResponseThatItSees() {
    Proposal limited = propose(SCREEN.with(Setting.BUDGET, 200));
    double smallest = size(limited).smallestEffect().orElseThrow();
    assertThat(limited.totalSamples()).isBetween(190, 200);
    assertThat(size(limited).detected()).isLessThan(0.5);
    assertThat(Report.of(limited).answer()).contains("The smallest response");
    assertThat(propose(SCREEN.with(Setting.SMALLEST_EFFECT, smallest)).totalSamples())
        .isCloseTo(limited.totalSamples(), within(8));
    assertThat(propose(SCREEN.with(Setting.BUDGET, 10)).warnings())
        .extracting(Warning::code)
        .contains("budget-too-small");
  }

  @Test
  void cheapControlsTakeMoreOfTheLoad() {
    ScreenSize usual = size(propose(SCREEN));
    ScreenSize cheap =
        size(propose(SCREEN.withCosts(new Costs(Map.of(Costs.CONTROLS, new Costs.Price(0, 0.1))))));
    assertThat(cheap.controls()).isGreaterThan(2 * usual.controls());
    assertThat(cheap.perTarget()).isLessThan(usual.perTarget());
    assertThat(cheap.cost()).isLessThan(4 * usual.perTarget() + 0.1 * usual.controls());
  }

  @Test
  void driftPutsASmallResponseOutOfReach() {
    Proposal proposal =
        Proposal.of(
            treated(new Screen(genes, random).drifting(0.3), 40, 80)
                .treat(names.get(4), 40, Map.of(names.get(4), -2.0))
                .treat(names.get(5), 40, Map.of(names.get(5), -2.0))
                .learner(),
            SCREEN,
            Progress.NONE);
    assertThat(proposal.experiments()).isEmpty();
    assertThat(proposal.warnings().get(0).code()).isEqualTo("out-of-reach");
    assertThat(proposal.warnings().get(0).message()).contains("handle all arms alike");
    assertThat(proposal.screen().orElseThrow().curve())
        .isNotEmpty()
        .allMatch(size -> size.effect() > 1);
  }

  @Test
  void aTinyPilotIsToldWhatWouldHelp() {
    assertThatThrownBy(
            () ->
                Proposal.of(new Screen(genes, random).observe(6).learner(), SCREEN, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Add untreated rows");
  }

  @Test
  void dosesAreRepeatedAndNeedNoControls() {
    Proposal proposal =
        Proposal.of(
            new Screen(genes, random).observe(30).dose(20, "v0").learner(), SCREEN, Progress.NONE);
    assertThat(proposal.experiments())
        .singleElement()
        .extracting(ProposedExperiment::targets)
        .isEqualTo(List.of("v0"));
    assertThat(proposal.units(0))
        .hasSize(proposal.totalSamples())
        .allMatch(unit -> unit.get("v0").sets());
  }

  @Test
  void aStudyThatIsTooLargeToSimulateGetsAScreen() {
    Proposal proposal =
        Proposal.of(
            new Screen(Truth.random(Limits.PROPOSED_VARIABLES + 1, 0, 0, x -> x, random), random)
                .observe(20)
                .treat("v0", 10, Map.of("v0", -2.0))
                .learner(),
            Settings.defaults(),
            Progress.NONE);
    assertThat(proposal.basis()).isEqualTo(GraphBasis.EXPERIMENTS);
    assertThat(proposal.totalSamples()).isPositive();
  }

  @Test
  void aContradictedModelPromisesNothingAndItsFilledSheetIsReadBack(@TempDir Path folder)
      throws IOException {
    Files.copy(Path.of("examples/counts.csv"), folder.resolve("counts.csv"));
    String pilot = " --experiments counts.csv --control-label non-targeting --format json";
    JsonObject proposal =
        Cli.in(folder, "propose --smallest-effect 0.4 --out " + folder + pilot).json();
    List<String> sheet = Files.readAllLines(folder.resolve("propose_run_sheet.csv"));
    Files.write(
        folder.resolve("filled.csv"),
        Stream.concat(
                Stream.of(sheet.get(0)),
                sheet.stream()
                    .skip(1)
                    .map(
                        line -> {
                          String[] cells = line.split(",", -1);
                          IntStream.range(4, cells.length)
                              .forEach(
                                  i ->
                                      cells[i] =
                                          ""
                                              + (sheet.get(0).split(",")[i].equals("total")
                                                  ? 4000 + random.nextInt(2000)
                                                  : random.nextInt(30)));
                          return String.join(",", cells);
                        }))
            .toList());
    assertThat(proposal.get("basis").getAsString()).isEqualTo("experiments");
    assertThat(proposal.getAsJsonObject("expected").get("settled").isJsonNull()).isTrue();
    assertThat(proposal.getAsJsonObject("expected").get("detected").getAsDouble())
        .isGreaterThanOrEqualTo(0.8);
    assertThat(
            Cli.in(folder, "learn --trust experiments" + pilot + " --experiments filled.csv")
                .json()
                .get("rows")
                .getAsInt())
        .isEqualTo(760 + proposal.get("totalSamples").getAsInt());
  }

  @Test
  void aPilotOfARealScreenGetsAnAffordableAnswer() {
    DataTable rows = RealStudies.table(Fixtures.shared("data/papalexi/counts.txt"));
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(
                    seed ->
                        size(Proposal.of(
                                RealStudies.study(
                                    RealStudies.split(
                                            rows,
                                            (label, count) ->
                                                label.equals("non-targeting") ? 150 : 30,
                                            new Random(seed))
                                        .get(0),
                                    "non-targeting"),
                                SCREEN,
                                Progress.NONE))
                            .perTarget()))
        .allMatch(each -> each > 50 && each <= 120);
  }
}
