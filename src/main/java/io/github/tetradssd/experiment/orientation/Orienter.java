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
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.experiment.inference.ShakenInference;
import io.github.tetradssd.experiment.simulation.ExperimentRanking;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.Doubts;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.graph.dags.EvenOdds;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import io.github.tetradssd.planner.verify.ArrowChoice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orients a graph from real experiments, and plans the next round. One instance serves once. */
@Internal
public final class Orienter {
  private final CausalGraph input;
  private final BackgroundKnowledge knowledge;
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
    this.knowledge = knowledge;
    warnings = new ArrayList<>(notes);
  }

  /**
   * Orients the graph from the experiments' data, and corrects the arrows that are to be verified.
   */
  public Verification orient(Experiments data) {
    Doubts doubts = ArrowChoice.of(input, knowledge, settings, warnings);
    Set<Link> verified = Set.copyOf(doubts.verified());
    int notes = warnings.size();
    experiments.putAll(RealExperiments.of(data, input, verified, observed, settings, warnings));
    ArrowTests arrowTests = new ArrowTests(input, experiments, observed, settings);
    Corrections corrections =
        new Corrections(doubts.verified().stream().map(arrowTests::verify).toList(), warnings);
    Set<String> shaken = corrections.shaken();
    ChainGraph chain = ChainGraph.of(input, knowledge, verified, shaken);
    warnings.addAll(notes, chain.warnings());
    Stream.concat(chain.known().stream(), chain.implied().stream()).forEach(this::checkSettled);
    chain.components().forEach(component -> orient(component, shaken));
    CausalGraph graph =
        corrections.apply(
            input.with(arrows(edge -> true)),
            arrows(edge -> edge.basis() == OrientedEdge.Basis.TESTED));
    corrections.warnOfNeighbors(graph, doubts.trusted());
    warnings.addAll(arrowTests.contradictions(verified));
    CausalGraph sure = graph.undirecting(corrections.links(true));
    experiments.forEach((target, experiment) -> experiment.check(sure));

    Plan next =
        Planner.nextRound(
            ChainGraph.of(graph, BackgroundKnowledge.NONE, verified, corrections.shaken()),
            doubts.without(corrections.links(false)),
            observed,
            nextSettings(),
            progress);
    Set<Warning> said = new HashSet<>(warnings);
    next.warnings().stream()
        .filter(
            w ->
                !said.contains(w)
                    && !next.groups().isEmpty()
                    && !w.code().equals(Words.id(WarningCode.UNUSED_SETTING)))
        .forEach(w -> warnings.add(w.in("For the next round: ")));
    List<Orientation.TopUp> topUps = topUps(next, corrections.arrows());
    return new Verification(
        new Orientation(
            graph,
            List.copyOf(edges.values()),
            next,
            ExperimentRanking.best(next, e -> true, moreRows(next, topUps), progress),
            topUps,
            warnings),
        corrections.arrows());
  }

  private List<Arrow> arrows(Predicate<OrientedEdge> wanted) {
    return edges.values().stream().filter(wanted).flatMap(edge -> edge.arrow().stream()).toList();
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

  private void orient(ChainComponent component, Set<String> shaken) {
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
    ArrowInference.Outcome outcome = ShakenInference.infer(dags, inference, decisive, shaken);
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

  private List<Orientation.TopUp> topUps(Plan next, List<VerifiedArrow> verified) {
    Map<Arrow, PowerCurve> planned = new HashMap<>();
    for (ComponentPlan component : next.groups()) {
      if (component.notPlanned().isEmpty()) {
        component
            .edges()
            .forEach(e -> planned.put(new Arrow(e.target(), e.neighbor()), component.curve(e)));
      }
    }
    List<TestOutcome> unfinished =
        Stream.concat(
                edges.values().stream()
                    .filter(edge -> edge.basis() == OrientedEdge.Basis.INCONCLUSIVE)
                    .flatMap(edge -> edge.tests().stream()),
                verified.stream()
                    .filter(VerifiedArrow::isOpen)
                    .flatMap(arrow -> arrow.tests().stream()))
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
