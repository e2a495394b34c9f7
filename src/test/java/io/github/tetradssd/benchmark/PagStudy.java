package io.github.tetradssd.benchmark;

import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.NodeType;
import edu.cmu.tetrad.search.utils.DagToPag;
import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedCircle;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.DirectedPaths;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.pag.Mags;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.Resampling;
import io.github.tetradssd.tetrad.Search;
import io.github.tetradssd.tetrad.TetradSearch;
import io.github.tetradssd.world.Assignment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans PAGs, runs their experiments in the true system, and prints the tables of docs/results.md.
 */
public final class PagStudy {
  private static final Path DATA = Fixtures.outside("data");

  private final Map<String, Double> sums = new LinkedHashMap<>();

  private PagStudy() {}

  /** Takes the number of studies of each kind. */
  public static void main(String[] arguments) throws IOException {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40;
    Random choice = new Random(1);
    System.out.println(
        IntStream.rangeClosed(2, 5)
            .mapToObj(Mags::classes)
            .flatMap(List::stream)
            .map(each -> each.score(Integer.MAX_VALUE, choice))
            .reduce(Mags.Score::plus)
            .orElseThrow());
    Truth ecoli = new GaussianNet(DATA.resolve("networks/ecoli70.json")).truth();
    Settings treatments = Settings.defaults().with(Setting.SHIFT, -2);
    run(
        "True PAGs, doses",
        5 * repeats,
        (study, random) -> study.truePag(Truth.linear(14, random), Settings.defaults(), random));
    run(
        "True PAGs, treatments",
        5 * repeats,
        (study, random) -> study.truePag(Truth.linear(14, random), treatments, random));
    run(
        "True PAGs, saturating",
        5 * repeats,
        (study, random) ->
            study.truePag(CurvedStudies.SATURATING.truth(random), Settings.defaults(), random));
    for (Search search : List.of(Search.FCI, Search.GFCI)) {
      run(
          search + ", ecoli70 with hubs hidden",
          repeats,
          (study, random) -> {
            DataTable rows = observed(ecoli, random, HiddenStudies.HUBS.hidden());
            study.simulated(searched(search, rows), rows, ecoli, Settings.defaults(), random);
          });
      run(
          search + ", tunnel without its lights",
          repeats,
          (study, random) -> study.lightTunnel(search, random));
    }
  }

  private static void run(String name, int repeats, BiConsumer<PagStudy, Random> once) {
    PagStudy study = new PagStudy();
    IntStream.range(0, repeats)
        .forEach(seed -> once.accept(study, new Random(Seeds.stream(seed, name).nextLong())));
    study.sums.forEach(
        (measure, sum) ->
            System.out.println(
                Timing.format(
                    "| %s | %s | %.2f | %.3f of the circles |",
                    name, measure, sum / repeats, sum / study.sums.get("circles"))));
  }

  /** Three of the variables with two children or more are hidden. */
  private void truePag(Truth truth, Settings settings, Random random) {
    List<String> hubs =
        truth.order().stream()
            .filter(name -> truth.dag().children(name).size() > 1)
            .collect(Collectors.toList());
    Collections.shuffle(hubs, random);
    String[] hidden = hubs.stream().limit(3).toArray(String[]::new);
    Graph dag = Adapters.toTetrad(truth.dag());
    Stream.of(hidden).forEach(name -> dag.getNode(name).setNodeType(NodeType.LATENT));
    simulated(
        Adapters.graph(new DagToPag(dag).convert()),
        observed(truth, random, hidden),
        truth,
        settings,
        random);
  }

  private void simulated(
      CausalGraph pag, DataTable rows, Truth truth, Settings settings, Random random) {
    Study study = Study.of(pag, rows);
    Plan plan = study.plan(settings, Progress.NONE);
    Experiments all = Experiments.none();
    for (ComponentPlan group : plan.groups()) {
      for (Experiment each : group.experiments()) {
        Screen treated = new Screen(truth, random);
        Screen controls = new Screen(truth, random);
        for (Assignment unit :
            group.target(each.variable()).intervention().assign(each.n(), random)) {
          (unit.sets() || unit.shift() != 0 ? treated : controls)
              .run(Map.of(each.variable(), unit));
        }
        all = all.with(each.variable(), treated.table().only(pag.variables()));
        all =
            group.arms(each).isEmpty()
                ? all
                : all.withControls(each.variable(), controls.table().only(pag.variables()));
      }
    }
    if (!plan.experiments().isEmpty()) {
      score(plan, study.orient(all, settings, Progress.NONE), truth.dag());
    }
  }

  private void lightTunnel(Search search, Random random) {
    DataTable all =
        RealStudies.withoutLights(RealStudies.table(DATA.resolve("light-tunnel-20/study.txt")));
    List<DataTable> halves =
        RealStudies.split(all, (label, size) -> label.equals("none") ? 1000 : 0, random);
    DataTable rows = halves.get(0).only(all.variables().subList(1, all.variables().size()));
    Study study = Study.of(searched(search, rows), rows);
    Settings settings = Settings.defaults().with(Setting.SHIFT, 2);
    Plan plan = study.plan(settings, Progress.NONE);
    Map<String, Integer> treated =
        plan.experiments().stream()
            .collect(Collectors.toMap(Experiment::variable, each -> each.n() / 2));
    treated.put("none", treated.values().stream().mapToInt(n -> n).max().orElse(0));
    DataTable run =
        RealStudies.split(halves.get(1), (label, size) -> treated.getOrDefault(label, 0), random)
            .get(0);
    if (run.rows() > 0) {
      score(
          plan,
          study.orient(
              Experiments.none().withTable(run, "target", List.of("none")),
              settings,
              Progress.NONE),
          GraphFile.read(DATA.resolve("light-tunnel-20/truth.txt")));
    }
  }

  /**
   * The rival is a test at the 5% level on the same rows, which takes any other result for an
   * arrowhead.
   */
  private void score(Plan plan, Orientation result, CausalGraph truth) {
    Map<Circle, Chances> promised = new HashMap<>();
    plan.experiments()
        .forEach(
            each ->
                each.tests()
                    .forEach(
                        test ->
                            promised.put(
                                new Circle(each.variable(), test.edge().neighbor()),
                                test.chances())));
    add("samples", plan.totalSamples());
    add("illegal", plan.warnings().stream().anyMatch(WarningCode.NOT_A_PAG::marks) ? 1 : 0);
    for (OrientedCircle each : result.circles()) {
      Mark mark =
          DirectedPaths.lead(truth, each.circle().target(), each.circle().neighbor())
              ? Mark.TAIL
              : Mark.ARROW;
      add("circles", 1);
      Optional<Chances> chances = Optional.ofNullable(promised.get(each.circle()));
      add("promised", chances.map(Chances::overall).orElse(0.0));
      add(
          "promised for the true mark",
          chances.map(own -> mark == Mark.TAIL ? own.p1() : own.p0()).orElse(0.0));
      add(
          "achieved",
          each.tests().stream().filter(test -> test.mark().equals(Optional.of(mark))).count());
      add("right", each.mark().filter(mark::equals).stream().count());
      add("wrong", each.mark().filter(found -> found != mark).stream().count());
      add(
          "wrong and implied",
          each
              .mark()
              .filter(found -> found != mark && each.basis() == OrientedEdge.Basis.IMPLIED)
              .stream()
              .count());
      add(
          "wrong tails",
          each.mark().filter(found -> found != mark && found == Mark.TAIL).stream().count());
      add(
          "rival wrong",
          each.tests().stream().filter(test -> isSignificant(test) != (mark == Mark.TAIL)).count());
    }
  }

  private void add(String measure, double value) {
    sums.merge(measure, value, Double::sum);
  }

  private static boolean isSignificant(TestOutcome test) {
    double r = test.correlation();
    return Student.twoSided(r * Math.sqrt((test.n() - 2) / (1 - r * r)), test.n() - 2) < 0.05;
  }

  private static DataTable observed(Truth truth, Random random, String... hidden) {
    DataTable table = new Screen(truth, random).observe(1000).table(hidden);
    return table.only(table.variables().subList(1, table.variables().size()));
  }

  private static CausalGraph searched(Search search, DataTable rows) {
    return TetradSearch.run(
        search,
        rows,
        BackgroundKnowledge.NONE,
        Map.of("alpha", 0.01, "depth", 3.0),
        Resampling.NONE,
        new ArrayList<>(),
        Progress.NONE);
  }
}
