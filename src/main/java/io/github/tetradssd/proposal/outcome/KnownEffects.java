package io.github.tetradssd.proposal.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.ContrastCurve;
import io.github.tetradssd.evidence.contrast.ContrastFactor;
import io.github.tetradssd.evidence.contrast.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns effects of known sizes into the design prior of the paper's test, whose power is then their
 * mean power.
 */
@Internal
public final class KnownEffects {
  /** A term of a design prior has a known size when its posterior is this narrow. */
  private static final double DEGREES = 1e6;

  private static final double KAPPA = 1e-10;

  /** Many effects are summarised by so many of their quantiles. */
  private static final int TERMS = 40;

  /** Past this many SDs, an effect is sure to show in the smallest experiment. */
  private static final double LARGEST = 10;

  private KnownEffects() {}

  /** Takes equally likely effects, each in SDs of the outcome's noise for a move of 1. */
  public static List<Effect> of(double... effects) {
    double[] sizes =
        Arrays.stream(effects).map(size -> Math.min(LARGEST, Math.abs(size))).sorted().toArray();
    int terms = Math.min(TERMS, sizes.length);
    return IntStream.range(0, terms)
        .mapToDouble(i -> sizes[(int) ((i + 0.5) * sizes.length / terms)])
        .map(size -> size * size / DEGREES / KAPPA)
        .mapToObj(
            signal -> new Effect(1.0 / terms, Math.sqrt(signal / (1 + signal)), DEGREES, KAPPA))
        .toList();
  }

  /** Returns the curve of the paper's test for such effects, between two arms or along doses. */
  public static PowerCurve curve(double k, Layout layout, double... effects) {
    return new ContrastCurve(
        0.5, new Thresholds(k, k), layout, ContrastFactor.OBJECTIVE, of(effects), 1);
  }
}
