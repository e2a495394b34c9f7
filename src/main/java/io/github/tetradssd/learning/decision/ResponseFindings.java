package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.DirectResponses;
import io.github.tetradssd.response.Responses;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * What the experiments alone say of each pair. An arrow here means "a cause, and not through
 * another target".
 */
@Internal
public final class ResponseFindings {
  private final Responses responses;
  private final DirectResponses found;
  private final Map<List<Integer>, DirectResponses.Direct> arrows = new LinkedHashMap<>();
  private final Set<Integer> inLoops = new HashSet<>();

  /** Finds the direct responses among the arrows that are allowed. */
  ResponseFindings(Responses responses, BiPredicate<Integer, Integer> allowed, Progress progress) {
    this.responses = responses;
    found = new DirectResponses(responses, progress);
    found.arrows().stream()
        .filter(direct -> allowed.test(direct.tail(), direct.head()))
        .forEach(direct -> arrows.put(List.of(direct.tail(), direct.head()), direct));
    arrows.values().stream()
        .filter(
            direct ->
                responses.shows(direct.tail(), direct.head())
                    && responses.shows(direct.head(), direct.tail())
                    && of(direct.head(), direct.tail()).isPresent())
        .forEach(direct -> inLoops.add(direct.tail()));
  }

  /** Returns one variable's direct response to the experiments on another, if it may have one. */
  public Optional<DirectResponses.Direct> of(int tail, int head) {
    return Optional.ofNullable(arrows.get(List.of(tail, head)));
  }

  /** Returns the direct responses that are shown to the treatments with no measured target. */
  public List<Arrow> ofUnaimedTreatments() {
    return responses
        .experiments()
        .filter(i -> responses.contrasts().get(i).targets().isEmpty())
        .boxed()
        .flatMap(
            i ->
                found.movedBy(i).stream()
                    .map(
                        variable ->
                            new Arrow(
                                responses.contrasts().get(i).label(),
                                responses.study().name(variable))))
        .toList();
  }

  /** Returns the pairs with a direct response that is shown. */
  Stream<Verdicts.Pair> shown() {
    return arrows.values().stream()
        .filter(direct -> direct.probability() >= responses.gamma())
        .map(direct -> pair(direct.tail(), direct.head()));
  }

  /** Returns two variables with the probability of a direct response each way. */
  Verdicts.Pair pair(int a, int b) {
    return Verdicts.Pair.of(
        a,
        b,
        of(a, b).map(DirectResponses.Direct::probability).orElse(0.0),
        of(b, a).map(DirectResponses.Direct::probability).orElse(0.0));
  }

  /**
   * Returns whether both variables are targets and one of them is in a loop, where no acyclic model
   * can hold.
   */
  boolean touchesLoop(int a, int b) {
    return (inLoops.contains(a) && responses.on(b, a).findAny().isPresent())
        || (inLoops.contains(b) && responses.on(a, b).findAny().isPresent());
  }
}
