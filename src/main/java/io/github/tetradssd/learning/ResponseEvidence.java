package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.DirectResponses;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.StudyLayout;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads a graph from the experiments' responses alone. An arrow means "a cause, and not through
 * another target".
 */
final class ResponseEvidence {
  private ResponseEvidence() {}

  /**
   * Returns the evidence, without the arrows that the knowledge rules out or that point into some
   * variables, and with those that it requires.
   */
  static GraphEvidence of(
      Responses responses, BackgroundKnowledge knowledge, Set<String> noHeads, Progress progress) {
    StudyLayout study = responses.study();
    Function<DirectResponses.Direct, Arrow> arrow =
        direct -> new Arrow(study.name(direct.tail()), study.name(direct.head()));
    Map<Link, List<DirectResponses.Direct>> byPair =
        new DirectResponses(responses, progress)
            .arrows().stream()
                .filter(
                    direct ->
                        direct.probability() >= LearnedGraph.LISTED
                            && !noHeads.contains(study.name(direct.head()))
                            && !knowledge.rulesOut(
                                study.name(direct.tail()), study.name(direct.head())))
                .sorted(Comparator.comparingDouble(direct -> -direct.probability()))
                .collect(Collectors.groupingBy(direct -> arrow.apply(direct).link()));
    GraphEvidence found =
        GraphEvidence.of(
            byPair.values().stream()
                .map(
                    both ->
                        finding(
                            arrow.apply(both.get(0)),
                            both.get(0),
                            both.size() > 1 ? both.get(1).probability() : 0,
                            responses.gamma()))
                .filter(finding -> finding.edge().probability() >= LearnedGraph.LISTED));
    Set<String> variables = Set.copyOf(study.measured());
    return found.with(
        knowledge.required().stream()
            .filter(
                required ->
                    variables.contains(required.from())
                        && variables.contains(required.to())
                        && !found.has(required.link()))
            .map(
                required ->
                    new GraphEvidence.Finding(
                        new LearnedEdge(required, 1, 0, true, Optional.empty()),
                        EdgeKind.INFERRED)));
  }

  /**
   * Arrows short of gamma were mostly false in trials, so their probabilities are scaled to stay
   * under a half. The two arrows of a loop share its probability.
   */
  private static GraphEvidence.Finding finding(
      Arrow arrow, DirectResponses.Direct direct, double reverse, double gamma) {
    double forward = direct.probability();
    Optional<DirectEffect> effect =
        direct.slope().stream()
            .mapToObj(slope -> new DirectEffect(slope, OptionalDouble.of(direct.slopeError())))
            .findFirst();
    if (reverse >= gamma) {
      return new GraphEvidence.Finding(
          new LearnedEdge(
              arrow, forward * reverse / 2, forward * reverse / 2, false, Optional.empty()),
          EdgeKind.LOOP);
    }
    if (forward >= gamma) {
      return new GraphEvidence.Finding(
          new LearnedEdge(arrow, forward, reverse * (1 - forward), true, effect), EdgeKind.SHOWN);
    }
    double scale = Verdicts.PRESENT * forward / gamma / (forward + reverse);
    return new GraphEvidence.Finding(
        new LearnedEdge(arrow, scale * forward, scale * reverse, false, effect), EdgeKind.ABSENT);
  }
}
