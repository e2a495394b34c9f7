package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.experiment.inference.ArrowVerdict;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.dags.DoubtedArrow;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts the search's arrows to the experiments that were run on their ends. */
final class ArrowTests {
  private final CausalGraph graph;
  private final Map<String, RealExperiment> experiments;
  private final MatchedData observed;
  private final Settings settings;

  ArrowTests(
      CausalGraph graph,
      Map<String, RealExperiment> experiments,
      MatchedData observed,
      Settings settings) {
    this.graph = graph;
    this.experiments = experiments;
    this.observed = observed;
    this.settings = settings;
  }

  /** Returns the verdict of an arrow's own tests, whatever those of other arrows are. */
  VerifiedArrow verify(Link link) {
    Arrow arrow = graph.arrowOn(link).orElse(new Arrow(link.a(), link.b()));
    List<TestOutcome> tests = tests(arrow, RealExperiment::test).toList();
    List<ArrowVerdict.End> ends =
        tests.stream()
            .map(
                test ->
                    ArrowVerdict.End.of(
                        test.target().equals(arrow.to()),
                        test.logBf01(),
                        requireNonNull(experiments.get(test.target()))
                            .isDelivered(test.neighbor())))
            .toList();
    return new VerifiedArrow(
        arrow,
        graph.arrowOn(link).isEmpty(),
        VerifiedArrow.Verdict.valueOf(ArrowVerdict.of(ends, settings.thresholds(0.5)).name()),
        ArrowVerdict.logBf(ends),
        tests);
  }

  /**
   * Warns of each arrow that nobody asked to verify but an experiment contradicts. The evidence
   * must pass the threshold times the number of tests that were looked at.
   */
  List<Warning> contradictions(Set<Link> verified) {
    List<TestOutcome> tests =
        graph.arrows().stream()
            .filter(
                arrow ->
                    experiments.containsKey(arrow.from()) || experiments.containsKey(arrow.to()))
            .filter(arrow -> !verified.contains(arrow.link()))
            .flatMap(arrow -> tests(arrow, RealExperiment::testIfPossible))
            .toList();
    Thresholds usual = settings.thresholds(0.5);
    Thresholds strict =
        new Thresholds(
            usual.k0() * Math.max(1, tests.size()), usual.k1() * Math.max(1, tests.size()));
    List<Warning> warnings = new ArrayList<>();
    for (TestOutcome test : tests) {
      Arrow arrow = graph.arrowOn(new Link(test.target(), test.neighbor())).orElseThrow();
      if (test.decisiveFor().isPresent()
          && strict
              .decide(test.logBf01())
              .map(test::arrow)
              .filter(shown -> !shown.equals(arrow))
              .isPresent()) {
        warnings.add(
            WarningCode.CONTRADICTED_ARROW.about(
                List.of(arrow.from(), arrow.to()),
                "The experiment on "
                    + test.target()
                    + " contradicts "
                    + arrow
                    + ": "
                    + test.neighbor()
                    + (test.logBf01() < 0 ? " responds to it" : " does not respond to it")
                    + " (log10 BF01 = "
                    + Words.fixed(test.log10Bf01(), 1)
                    + "). The arrow is kept; use --verify to let experiments correct the graph."));
      }
    }
    return warnings;
  }

  private Stream<TestOutcome> tests(Arrow arrow, Asking asking) {
    return Stream.of(arrow, new Arrow(arrow.to(), arrow.from()))
        .filter(outward -> experiments.containsKey(outward.from()))
        .flatMap(
            outward ->
                asking
                    .ask(
                        requireNonNull(experiments.get(outward.from())),
                        outward.to(),
                        new ComponentQuestions(
                                DoubtedArrow.of(graph, outward.from(), outward.to()),
                                observed,
                                settings)
                            .of(outward.from(), outward.to()))
                    .stream());
  }

  @FunctionalInterface
  private interface Asking {
    Optional<TestOutcome> ask(RealExperiment experiment, String neighbor, EdgeQuestion edge);
  }
}
