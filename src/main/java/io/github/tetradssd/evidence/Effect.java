package io.github.tetradssd.evidence;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.numeric.Variates;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What the observational data say about the effect of u on v, should the edge be u &rarr; v: one
 * term of a design prior.
 *
 * @param weight this term's share of the prior
 * @param rho the observational correlation, after any adjustment
 * @param nu the posterior's degrees of freedom
 * @param kappa the intervention's variance over the observational sum of squares of u
 */
public record Effect(double weight, double rho, double nu, double kappa) {
  /** Checks each value's domain. */
  public Effect {
    if (!(weight > 0 && Math.abs(rho) < 1 && nu > 0 && kappa > 0 && Double.isFinite(nu + kappa))) {
      throw new InputException("An effect needs |rho| < 1 and a positive weight, nu and kappa.");
    }
  }

  /** Returns the signal-to-noise ratio rho&sup2; / (1 - rho&sup2;). */
  @Internal
  public double signal() {
    return rho * rho / ((1 - rho) * (1 + rho));
  }

  /** Draws the slope, in noise SDs per intervention SD, from its posterior. */
  @Internal
  public double drawSlope(RandomGenerator random) {
    double mean = Math.copySign(Math.sqrt(signal() * Variates.chiSquare(nu, random)), rho);
    return (mean + random.nextGaussian()) * Math.sqrt(kappa);
  }

  /** Returns a design prior in which every slope is multiplied by a factor. */
  @Internal
  public static List<Effect> scaled(List<Effect> effects, double factor) {
    if (factor == 1) {
      return effects;
    }
    List<Effect> scaled = new ArrayList<>(effects.size());
    for (Effect effect : effects) {
      scaled.add(
          new Effect(
              effect.weight,
              effect.rho,
              effect.nu,
              Math.max(Double.MIN_NORMAL, effect.kappa * factor * factor)));
    }
    return scaled;
  }

  /** Draws one term of a design prior by its weight. */
  @Internal
  public static Effect draw(List<Effect> effects, RandomGenerator random) {
    double rest = random.nextDouble();
    for (Effect effect : effects) {
      rest -= effect.weight();
      if (rest < 0) {
        return effect;
      }
    }
    return effects.get(effects.size() - 1);
  }
}
