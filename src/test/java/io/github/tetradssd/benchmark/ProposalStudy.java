package io.github.tetradssd.benchmark;

import io.github.tetradssd.BayesNet;
import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.bench.BenchWork;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.DirectedPaths;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs proposals in true models and on the light tunnel, and prints the tables of docs/results.md.
 */
public final class ProposalStudy {
  private static final Path DATA = Fixtures.outside("data");
  private static final Settings LEARNING = Settings.defaults().with(Setting.DRAWS, 600);

  /** Each proposal is run this often in its true model. */
  private static final int DRAWS = 3;

  private final int repeats;
  private final Pattern chosen;

  /** The measures of the studies of one kind, by name. */
  private final Map<String, Summary> measures = new LinkedHashMap<>();

  private ProposalStudy(int repeats, String chosen) {
    this.repeats = repeats;
    this.chosen = Pattern.compile(chosen);
  }

  /** Takes the number of studies of each kind, and a pattern for the names of the kinds to run. */
  public static void main(String[] arguments) throws IOException {
    ProposalStudy study =
        new ProposalStudy(
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20,
            arguments.length > 1 ? arguments[1] : "");
    Truth ecoli = new GaussianNet(DATA.resolve("networks/ecoli70.json")).truth();
    Truth alarm = new BayesNet(DATA.resolve("networks/alarm.bif")).truth();
    Settings usual = Settings.defaults();
    study.run("ecoli70, doses", random -> study.promise(ecoli, 300, usual, random));
    study.run("ecoli70, other designs", random -> study.againstOthers(ecoli, random));
    study.run(
        "ecoli70, five at once",
        random -> study.promise(ecoli, 300, usual.with(Setting.TOGETHER, 5), random));
    study.run(
        "ecoli70, treatments",
        random -> study.promise(ecoli, 300, usual.with(Setting.SHIFT, -2), random));
    study.run(
        "Random linear, doses",
        random -> study.promise(Truth.linear(25, random), 300, usual, random));
    study.run(
        "Random linear, treatments",
        random ->
            study.promise(Truth.linear(25, random), 300, usual.with(Setting.SHIFT, -2), random));
    study.run(
        "Random mixed",
        random -> study.promise(Truth.random(25, 37, 0.4, x -> x, random), 500, usual, random));
    study.run(
        "Random discrete",
        random -> study.promise(Truth.tables(10, 10, random), 1000, usual, random));
    study.run(
        "ecoli70, two hubs hidden",
        random -> study.promise(ecoli, 300, usual, random, HiddenStudies.HUBS.hidden()));
    study.run(
        "ecoli70, a loading factor",
        random -> study.promise(HiddenStudies.LOADING.addedTo(ecoli, random), 300, usual, random));
    for (CurvedStudies kind :
        List.of(CurvedStudies.SATURATING, CurvedStudies.THRESHOLD, CurvedStudies.U_SHAPED)) {
      study.run(
          "Shape " + Words.id(kind),
          random -> study.promise(kind.truth(random), 300, usual, random));
    }
    study.run(
        "Empty cells",
        random ->
            study.promise(
                new Screen(Truth.linear(25, random), random).observe(300).losing(0.15), usual));
    Settings trusting = usual.with(Setting.HIDDEN_CAUSES, 0);
    study.run("ecoli70, no doubt", random -> study.promise(ecoli, 300, trusting, random));
    study.run(
        "Random linear, no doubt",
        random -> study.promise(Truth.linear(25, random), 300, trusting, random));
    study.run("Light tunnel", study::lightTunnel);
    study.run("alarm, levels", random -> study.promise(alarm, 1000, usual, random));
  }

  /**
   * Repeats a study, and prints the mean of each measure with its standard error. One with nothing
   * to run does not count.
   */
  private void run(String name, Predicate<Random> study) {
    measures.clear();
    int done = 0;
    for (int seed = 0; done < repeats && chosen.matcher(name).find(); seed++) {
      done += study.test(new Random(Seeds.stream(seed, name.split(",")[0]).nextLong())) ? 1 : 0;
      System.err.println(
          name
              + " "
              + done
              + " "
              + measures.entrySet().stream()
                  .limit(6)
                  .map(each -> Timing.format("%s %.3f", each.getKey(), each.getValue().mean()))
                  .toList());
    }
    measures.forEach(
        (measure, all) ->
            System.out.println(
                Timing.format(
                    "| %s | %s | %.3f | %.3f |",
                    name, measure, all.mean(), Math.sqrt(all.squares()) / all.n())));
  }

  private void record(String measure, double value) {
    measures.merge(measure, new Summary(1, value, 0), Summary::plus);
  }

  private boolean promise(
      Truth truth, int observations, Settings settings, Random random, String... hidden) {
    return promise(new Screen(truth, random).observe(observations), settings, hidden);
  }

  private boolean promise(Screen screen, Settings settings, String... hidden) {
    Truth truth = screen.truth();
    Proposal proposal = Proposal.of(screen.learner(hidden), settings, Progress.NONE);
    return measure(
        proposal,
        DirectedPaths.among(truth.dag(), proposal.today().graph().variables()),
        () -> screen.copy().run(proposal).learner(hidden));
  }

  private boolean measure(Proposal proposal, CausalGraph truth, Supplier<Learner> after) {
    boolean counts = proposal.totalSamples() > 0 && !proposal.openEdges().isEmpty();
    if (counts) {
      record("open edges", proposal.openEdges().size());
      record("samples", proposal.totalSamples());
      record("promised", proposal.expected().settled());
      outcome("proposal", proposal, truth, after);
    }
    return counts;
  }

  /** Errors are the edges that end backward, undirected, false or missing. */
  private void outcome(
      String design, Proposal proposal, CausalGraph truth, Supplier<Learner> after) {
    List<CausalGraph> graphs =
        Stream.generate(after)
            .limit(DRAWS)
            .map(
                study ->
                    study
                        .learn(
                            LEARNING.with(
                                Setting.HIDDEN_CAUSES, proposal.settings().hiddenCauses()),
                            Progress.NONE)
                        .graph())
            .toList();
    List<EdgeMatch> ends =
        graphs.stream()
            .flatMap(
                graph ->
                    proposal.openEdges().stream().map(edge -> EdgeMatch.of(edge, graph, truth)))
            .toList();
    EdgeCounts counts =
        EdgeCounts.mean(graphs.stream().map(graph -> EdgeCounts.of(graph, truth)).toList());
    double settled =
        (Collections.frequency(ends, EdgeMatch.RIGHT)
                + Collections.frequency(ends, EdgeMatch.ABSENT))
            / (double) ends.size();
    record(design + ": settled", settled);
    record(design + ": shortfall", proposal.expected().settled() - settled);
    record(design + ": shortfall if none is hidden", proposal.settledIfNoneHidden() - settled);
    record(
        design + ": backward",
        Collections.frequency(ends, EdgeMatch.BACKWARD) / (double) ends.size());
    record(design + ": errors", counts.wrong() + counts.undirected());
  }

  /**
   * Spends the proposal's total in other ways too. The plan starts from the learned graph, with
   * informed evidence.
   */
  private boolean againstOthers(Truth truth, Random random) {
    Screen screen = new Screen(truth, random).observe(300);
    Proposal proposal = Proposal.of(screen.learner(), Settings.defaults(), Progress.NONE);
    int total = proposal.totalSamples();
    List<String> names = truth.dag().variables();
    measure(proposal, truth.dag(), () -> screen.copy().run(proposal).learner());
    outcome(
        "every variable equally",
        proposal,
        truth.dag(),
        () -> {
          Screen more = screen.copy();
          List<String> order = truth.some(names.size(), random);
          IntStream.range(0, total).forEach(row -> more.dose(1, order.get(row % order.size())));
          return more.learner();
        });
    outcome(
        "random targets",
        proposal,
        truth.dag(),
        () -> {
          Screen more = screen.copy();
          Iterator<String> targets = truth.some(proposal.experiments().size(), random).iterator();
          proposal.experiments().forEach(experiment -> more.dose(experiment.n(), targets.next()));
          return more.learner();
        });
    Plan plan =
        Study.of(proposal.today().graph(), screen.table())
            .plan(
                Settings.defaults().with(Setting.BUDGET, total).with(Setting.EVIDENCE, "informed"),
                Progress.NONE);
    outcome(
        "plan",
        proposal,
        truth.dag(),
        () -> {
          Screen more = screen.copy();
          BenchWork.of(plan).units().forEach(unit -> more.run(unit.actions()));
          return more.learner();
        });
    inRounds(proposal, screen.copy(), truth.dag());
    return true;
  }

  /**
   * Each round spends an equal part of what is left. Its promise is not needed, so it gets few
   * runs.
   */
  private void inRounds(Proposal single, Screen screen, CausalGraph truth) {
    int left = single.totalSamples();
    for (int rounds = 3; rounds > 0; rounds--) {
      Proposal next =
          Proposal.of(
              screen.learner(),
              LEARNING.with(Setting.BUDGET, Math.max(1, left / rounds)).with(Setting.RUNS, 2),
              Progress.NONE);
      left -= next.totalSamples();
      screen.run(next);
    }
    record("three rounds: samples", single.totalSamples() - left);
    outcome("three rounds", single, truth, screen::learner);
  }

  /**
   * Proposes treatments with the shifts that the real runs have, and draws their rows from those
   * runs.
   */
  private boolean lightTunnel(Random random) {
    DataTable all =
        (DataTable)
            DataFile.read(
                DATA.resolve("light-tunnel-20/study.txt"),
                DataFormat.DETECT,
                List.of(),
                new ArrayList<>());
    CausalGraph wiring = GraphFile.read(DATA.resolve("light-tunnel-20/truth.txt"));
    SortedMap<String, int[]> runs = all.targets("target").rowsByLabel();
    int[] reference = drawn(runs.get("none"), 2000, random).toArray();
    Map<String, String> shifts = new TreeMap<>();
    for (String name : wiring.variables()) {
      Column.Numbers column = (Column.Numbers) all.column(name);
      Summary usual = Summary.of(column.select(reference).values());
      shifts.put(
          name,
          Words.fixed(
              (Summary.of(column.select(runs.get(name)).values()).mean() - usual.mean())
                  / Math.sqrt(usual.squares() / usual.n()),
              4));
    }
    Learner study = Learner.of(all.select(Arrays.copyOf(reference, 200)).only(wiring.variables()));
    Proposal proposal =
        Proposal.of(
            study,
            Settings.defaults().withValue(Setting.SHIFT, shifts).with(Setting.MAX_N, 300),
            Progress.NONE);
    return measure(
        proposal,
        wiring,
        () -> {
          int[] rows =
              proposal.experiments().stream()
                  .flatMapToInt(
                      each ->
                          drawn(
                              each.targets().isEmpty()
                                  ? Arrays.copyOfRange(reference, 200, 2000)
                                  : runs.get(each.targets().get(0)),
                              each.n(),
                              random))
                  .distinct()
                  .toArray();
          boolean treated =
              proposal.experiments().stream().anyMatch(each -> !each.targets().isEmpty());
          return study.with(
              Experiments.none()
                  .withTable(all.select(rows), "target", treated ? List.of("none") : List.of()));
        });
  }

  private static IntStream drawn(int[] rows, int count, Random random) {
    return random
        .ints(0, rows.length)
        .distinct()
        .limit(Math.min(count, rows.length))
        .map(i -> rows[i]);
  }
}
