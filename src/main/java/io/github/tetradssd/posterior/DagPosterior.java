package io.github.tetradssd.posterior;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A posterior over DAGs.
 *
 * @param arrows each arrow's probability
 * @param draws DAGs drawn from it
 * @param chains the probabilities in each Markov chain that was kept; none if they are exact
 * @param droppedChains how many chains were left out, since they stayed among much worse DAGs
 */
@Internal
public record DagPosterior(
    ArrowShares arrows, List<Dag> draws, List<ArrowShares> chains, int droppedChains) {
  /** Returns whether the probabilities come from a list of every DAG. */
  public boolean isExact() {
    return chains.isEmpty();
  }

  /** Returns the largest difference between two chains in an arrow's probability. */
  public double disagreement(int from, int to) {
    DoubleSummaryStatistics range =
        chains.stream().mapToDouble(chain -> chain.of(from, to)).summaryStatistics();
    return isExact() ? 0 : range.getMax() - range.getMin();
  }

  /** Returns at most so many of the draws, evenly spaced. */
  public List<Dag> spaced(int most) {
    int count = Math.min(most, draws.size());
    return IntStream.range(0, count)
        .mapToObj(i -> draws.get((int) ((i + 0.5) * draws.size() / count)))
        .toList();
  }
}
