package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Parallel;
import io.github.tetradssd.Progress;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.experiment.simulation.ExperimentRanking;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.graph.dags.EvenOdds;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orients a graph from real experiments, and plans the next round. One instance serves once. */
@Internal
public final class Orienter {
  private final CausalGraph input;
  private final ChainGraph chain;
  private final MatchedData observed;
  private final Settings settings;
  private final Progress progress;
  private final List<Warning> warnings;
  private final Map<String, RealExperiment> experiments = new TreeMap<>();
  private final Map<Link, OrientedEdge> edges = new TreeMap<>();

  /** Takes a study, with settings that have been checked against its graph. */
  public Orienter(
      CausalGraph input,
      BackgroundKnowledge knowledge,
      MatchedData observed,
      Settings settings,
      List<Warning> notes,
      Progress progress) {
    this.input = input;
    this.observed = observed;
    this.settings = settings;
    this.progress = progress;
    chain = ChainGraph.of(input, knowledge);
    warnings = new ArrayList<>(notes);
    warnings.addAll(chain.warnings());
  }

  /** Orients the graph from the experiments' data. */
  public Orientation orient(Experiments data) {
    experiments.putAll(RealExperiments.of(data, input, observed, settings, warnings));
    Stream.concat(chain.known().stream(), chain.implied().stream()).forEach(this::checkSettled);
    chain.components().forEach(this::orient);
    CausalGraph graph =
        input.with(edges.values().stream().flatMap(e -> e.arrow().stream()).toList());
    experiments.forEach((target, experiment) -> experiment.check(graph));

    Plan next = Planner.nextRound(graph, observed, nextSettings(), progress);
    Set<Warning> said = new HashSet<>(warnings);
    next.warnings().stream()
        .filter(
            w ->
                !said.contains(w)
                    && !next.components().isEmpty()
                    && !w.code().equals(Words.id(WarningCode.UNUSED_SETTING)))
        .forEach(w -> warnings.add(w.in("For the next round: ")));
    List<Orientation.TopUp> topUps = topUps(next);
    return new Orientation(
        graph,
        List.copyOf(edges.values()),
        next,
        ExperimentRanking.best(next, e -> true, moreRows(next, topUps), progress),
        topUps,
        warnings);
  }

  /** A laboratory that gave treatments without saying how strong will give the like again. */
  private Settings nextSettings() {
    List<RealExperiment> treatments =
        experiments.values().stream().filter(RealExperiment::isTreatment).toList();
    if (treatments.isEmpty() || settings.isGiven(Setting.SHIFT)) {
      return settings;
    }
    double[] shifts =
        treatments.stream()
            .flatMapToDouble(e -> e.shift().stream())
            .map(Math::abs)
            .sorted()
            .toArray();
    return settings.with(
        Setting.SHIFT,
        shifts.length == 0
            ? "1"
            : Words.fixed(Math.max(0.01, Math.min(1000, shifts[(shifts.length - 1) / 2])), 2));
  }

  private void orient(ChainComponent component) {
    DagDistribution dags = DagDistribution.of(component, settings.seed(), progress);
    warnings.addAll(dags.warnings());
    ArrowInference inference = new ArrowInference(dags);
    ComponentQuestions questions = new ComponentQuestions(dags, observed, settings);
    List<List<TestOutcome>> tests = new ArrayList<>();
    BitSet decisive = new BitSet();
    for (Link link : inference.links()) {
      int forward = 2 * tests.size();
      List<TestOutcome> own = tests(link, questions);
      own.forEach(
          t ->
              t.decisiveFor()
                  .map(t::arrow)
                  .ifPresent(
                      arrow ->
                          decisive.set(arrow.from().equals(link.a()) ? forward : forward + 1)));
      tests.add(own);
    }
    ArrowInference.Outcome outcome = inference.infer(decisive);
    outcome
        .conflicts()
        .forEach(
            group ->
                warnOfConflict(
                    decisive.stream()
                        .filter(a -> group.contains(a / 2))
                        .mapToObj(inference::arrow)
                        .toList()));
    for (int e = 0; e < tests.size(); e++) {
      Optional<Arrow> arrow =
          IntStream.of(2 * e, 2 * e + 1)
              .filter(outcome.arrows()::get)
              .mapToObj(inference::arrow)
              .findAny();
      OrientedEdge.Basis basis;
      if (decisive.get(2 * e) || decisive.get(2 * e + 1)) {
        basis = arrow.isPresent() ? OrientedEdge.Basis.TESTED : OrientedEdge.Basis.CONFLICT;
      } else if (arrow.isPresent()) {
        basis = OrientedEdge.Basis.IMPLIED;
      } else {
        basis =
            tests.get(e).isEmpty() ? OrientedEdge.Basis.UNTESTED : OrientedEdge.Basis.INCONCLUSIVE;
      }
      Link link = inference.links().get(e);
      if (tests.get(e).size() == 2
          && tests.get(e).stream()
              .allMatch(t -> t.decisiveFor().equals(Optional.of(Hypothesis.H0)))) {
        warnings.add(
            WarningCode.NO_EFFECT_EITHER_WAY.about(
                List.of(link.a(), link.b()),
                "Neither end of "
                    + link
                    + " responds to the other. The edge may be false, or a hidden common cause may"
                    + " move both."));
      }
      edges.put(link, new OrientedEdge(link, arrow, basis, tests.get(e)));
    }
  }

  /** An edge that needed no experiment keeps its arrow, but evidence against it is reported. */
  private void checkSettled(Arrow arrow) {
    DagDistribution even =
        new EvenOdds(ChainComponent.ofEdge(input, arrow.link()), true, List.of());
    List<TestOutcome> tests = tests(arrow.link(), new ComponentQuestions(even, observed, settings));
    edges.put(
        arrow.link(),
        new OrientedEdge(arrow.link(), Optional.of(arrow), OrientedEdge.Basis.IMPLIED, tests));
    for (TestOutcome test : tests) {
      if (test.decisiveFor().map(test::arrow).filter(shown -> !shown.equals(arrow)).isPresent()) {
        warnings.add(
            WarningCode.KNOWLEDGE_CONFLICT.about(
                List.of(arrow.from(), arrow.to()),
                "The experiment on "
                    + test.target()
                    + " is decisively against "
                    + arrow
                    + ", which was taken as known. The arrow is kept; check the knowledge."));
      }
    }
  }

  private List<TestOutcome> tests(Link link, ComponentQuestions questions) {
    return Stream.concat(test(link.a(), link.b(), questions), test(link.b(), link.a(), questions))
        .toList();
  }

  private Stream<TestOutcome> test(String target, String neighbor, ComponentQuestions questions) {
    return Optional.ofNullable(experiments.get(target))
        .flatMap(e -> e.test(neighbor, questions.of(target, neighbor)))
        .stream();
  }

  private void warnOfConflict(List<Arrow> arrows) {
    Link first = arrows.get(0).link();
    warnings.add(
        WarningCode.CONFLICT.about(
            arrows.stream().flatMap(a -> Stream.of(a.from(), a.to())).distinct().toList(),
            arrows.size() == 2 && first.equals(arrows.get(1).link())
                ? "The experiments on the two ends of "
                    + first
                    + " disagree. The edge stays open and nothing is implied from it."
                : "The tests give "
                    + Words.list(arrows)
                    + ", which would form a cycle or a new v-structure. These edges stay open and"
                    + " nothing is implied from them."));
  }

  private List<Orientation.TopUp> topUps(Plan next) {
    Map<Arrow, PowerCurve> planned = new HashMap<>();
    for (ComponentPlan component : next.components()) {
      if (component.notPlanned().isEmpty()) {
        component
            .edges()
            .forEach(e -> planned.put(new Arrow(e.target(), e.neighbor()), component.curve(e)));
      }
    }
    List<TestOutcome> unfinished =
        edges.values().stream()
            .filter(edge -> edge.basis() == OrientedEdge.Basis.INCONCLUSIVE)
            .flatMap(edge -> edge.tests().stream())
            .filter(test -> planned.containsKey(test.arrow(Hypothesis.H1)))
            .filter(
                test ->
                    requireNonNull(experiments.get(test.target()))
                        .canContinue(test.neighbor(), next.settings()))
            .toList();
    ProgressStage work = new ProgressStage(progress, "Sizing further rows", unfinished.size());
    return Parallel.map(
        unfinished,
        test -> {
          work.advance(1);
          return new Orientation.TopUp(
              test.target(),
              test.neighbor(),
              test.n(),
              requireNonNull(experiments.get(test.target()))
                  .moreRows(
                      test.neighbor(), requireNonNull(planned.get(test.arrow(Hypothesis.H1)))));
        });
  }

  /** Returns the planned experiments that more rows of an old one can replace, with those rows. */
  private static Map<String, Integer> moreRows(Plan next, List<Orientation.TopUp> topUps) {
    Map<Arrow, Integer> byTest = new HashMap<>();
    topUps.forEach(
        t -> t.moreRows().ifPresent(rows -> byTest.put(new Arrow(t.target(), t.neighbor()), rows)));
    Map<String, Integer> moreRows = new HashMap<>();
    for (Experiment experiment : next.experiments()) {
      experiment.settles().stream()
          .mapToInt(
              neighbor ->
                  byTest.getOrDefault(
                      new Arrow(experiment.variable(), neighbor), Integer.MAX_VALUE))
          .max()
          .stream()
          .filter(
              rows ->
                  rows < Integer.MAX_VALUE && (next.budget().isEmpty() || rows <= experiment.n()))
          .forEach(rows -> moreRows.put(experiment.variable(), rows));
    }
    return moreRows;
  }
}
