package io.github.tetradssd.proposal;

import io.github.tetradssd.learning.GraphBasis;
import java.util.List;

/**
 * The promise of a screen, which rests on the responses alone.
 *
 * @param size what the proposed screen is expected to show
 * @param curve the screens that other sizes of response need, the smallest response first
 * @param targets the number of targets, with any that need no more samples
 * @param drift how far an arm was taken to differ from its controls by its handling alone, in SDs
 */
public record ScreenPromise(ScreenSize size, List<ScreenSize> curve, int targets, double drift)
    implements Promise {
  @Override
  public int samples() {
    return size.samples();
  }

  @Override
  public double cost() {
    return size.cost();
  }

  @Override
  public GraphBasis basis() {
    return GraphBasis.EXPERIMENTS;
  }
}
