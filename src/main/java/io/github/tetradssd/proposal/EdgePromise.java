package io.github.tetradssd.proposal;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.GraphBasis;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The promise of experiments that settle a graph's open edges.
 *
 * @param openEdges the edges to settle
 * @param unsettleable those that no allowed experiment is likely to settle, each with the reason as
 *     a clause
 * @param expected what the experiments are expected to settle
 * @param curve what other sizes would do, the smallest first
 * @param hiddenChance the share of the edges that is expected to be hidden causes of their two ends
 * @param settledIfNoneHidden the share that is settled if none is
 * @param unconfirmed the arrows that rest only on a lack of response
 * @param confirming those of them that the experiments test
 * @param lastRound what the last round of experiments settled, if there was one
 */
public record EdgePromise(
    List<Link> openEdges,
    Map<Link, String> unsettleable,
    Expectation expected,
    List<Expectation> curve,
    double hiddenChance,
    double settledIfNoneHidden,
    List<Arrow> unconfirmed,
    List<Arrow> confirming,
    Optional<LastRound> lastRound)
    implements Promise {
  /** Copies the collections. */
  public EdgePromise {
    openEdges = List.copyOf(openEdges);
    unsettleable = Collections.unmodifiableMap(new TreeMap<>(unsettleable));
    curve = List.copyOf(curve);
    unconfirmed = List.copyOf(unconfirmed);
    confirming = List.copyOf(confirming);
  }

  @Override
  public int samples() {
    return expected.samples();
  }

  @Override
  public double cost() {
    return expected.cost();
  }

  @Override
  public GraphBasis basis() {
    return GraphBasis.MODEL;
  }
}
