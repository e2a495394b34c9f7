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
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.dags.ArrowUnderTest;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts the search's arrows and other marks to the experiments that were run on their ends. */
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
    List<TestOutcome> tests =
        Stream.concat(
                ask(arrow.from(), arrow.to(), RealExperiment::test).stream(),
                ask(arrow.to(), arrow.from(), RealExperiment::test).stream())
            .toList();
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

  /** Returns the test of a circle, if there is an experiment on its variable that allows one. */
  Optional<TestOutcome> test(Circle circle) {
    return ask(circle.target(), circle.neighbor(), RealExperiment::test);
  }

  /**
   * Warns of each tail or arrowhead that nobody asked to verify but an experiment contradicts. The
   * evidence must pass the threshold times the number of tests that were looked at.
   */
  List<Warning> contradictions(Set<Link> verified) {
    List<TestOutcome> tests =
        graph
            .links()
            .filter(
                link ->
                    graph.hasCircles()
                        ? !graph.is(Marks.UNDIRECTED, link)
                        : graph.arrowOn(link).isPresent())
            .filter(link -> !verified.contains(link))
            .map(link -> graph.arrowOn(link).orElse(new Arrow(link.a(), link.b())))
            .flatMap(arrow -> Stream.of(arrow, new Arrow(arrow.to(), arrow.from())))
            .filter(outward -> !graph.has(Mark.CIRCLE, outward.from(), outward.to()))
            .flatMap(
                outward ->
                    ask(outward.from(), outward.to(), RealExperiment::testIfPossible).stream())
            .toList();
    Thresholds usual = settings.thresholds(0.5);
    Thresholds strict =
        new Thresholds(
            usual.k0() * Math.max(1, tests.size()), usual.k1() * Math.max(1, tests.size()));
    return tests.stream()
        .filter(
            test ->
                strict.decide(test.logBf01()).isPresent()
                    && test.mark()
                        .filter(shown -> !graph.has(shown, test.target(), test.neighbor()))
                        .isPresent())
        .map(this::contradiction)
        .toList();
  }

  private Warning contradiction(TestOutcome test) {
    Link link = new Link(test.target(), test.neighbor());
    return WarningCode.CONTRADICTED_ARROW.about(
        graph
            .arrowOn(link)
            .map(arrow -> List.of(arrow.from(), arrow.to()))
            .orElse(List.of(link.a(), link.b())),
        "The experiment on "
            + test.target()
            + " contradicts "
            + graph.spell(link)
            + ": "
            + test.neighbor()
            + (test.logBf01() < 0 ? " responds to it" : " does not respond to it")
            + " (log10 BF01 = "
            + Words.fixed(test.log10Bf01(), 1)
            + "). "
            + (graph.hasCircles()
                ? "The search's mark is kept, but do not rely on it. No marks near it are derived."
                : "The arrow is kept; use --verify to let experiments correct the graph."));
  }

  private Optional<TestOutcome> ask(String target, String neighbor, Asking asking) {
    return Optional.ofNullable(experiments.get(target))
        .flatMap(
            experiment ->
                asking.ask(
                    experiment,
                    neighbor,
                    new ComponentQuestions(
                            ArrowUnderTest.of(graph, target, neighbor), observed, settings)
                        .of(target, neighbor)));
  }

  @FunctionalInterface
  private interface Asking {
    Optional<TestOutcome> ask(RealExperiment experiment, String neighbor, EdgeQuestion edge);
  }
}
