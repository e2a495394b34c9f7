package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.inference.ArrowInference;
import io.github.tetradssd.experiment.inference.ShakenInference;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.graph.dags.EvenOdds;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the undirected edges to the experiments that were run on their ends. */
final class EdgeTests {
  private final CausalGraph input;
  private final Map<String, RealExperiment> experiments;
  private final MatchedData observed;
  private final Settings settings;
  private final List<Warning> warnings;
  private final Progress progress;
  private final Map<Link, OrientedEdge> edges = new TreeMap<>();

  EdgeTests(
      CausalGraph input,
      Map<String, RealExperiment> experiments,
      MatchedData observed,
      Settings settings,
      List<Warning> warnings,
      Progress progress) {
    this.input = input;
    this.experiments = experiments;
    this.observed = observed;
    this.settings = settings;
    this.warnings = warnings;
    this.progress = progress;
  }

  /**
   * Returns what becomes of each undirected edge, in order.
   *
   * @param shaken the variables at which the search's v-structures no longer hold
   */
  List<OrientedEdge> orient(ChainGraph chain, Set<String> shaken) {
    Stream.concat(chain.known().stream(), chain.implied().stream()).forEach(this::checkSettled);
    chain.components().forEach(component -> orient(component, shaken));
    return List.copyOf(edges.values());
  }

  private void orient(ChainComponent component, Set<String> shaken) {
    ComponentPriors dags = ComponentPriors.of(component, settings.seed(), progress);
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
    ComponentPriors even =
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
}
