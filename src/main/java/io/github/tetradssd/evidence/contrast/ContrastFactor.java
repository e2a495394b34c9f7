package io.github.tetradssd.evidence.contrast;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Effect;

/** A Bayes factor that depends on the data only through a t statistic, and falls as that grows. */
@Internal
public interface ContrastFactor {
  /**
   * The paper's, with its ceiling set by W, so that many controls cannot make a few treated units
   * decisive.
   */
  ContrastFactor OBJECTIVE = new ObjectiveFactor();

  /**
   * An experiment's design.
   *
   * @param degrees m
   * @param weight W
   * @param strength how far the target moves for each 1 of u, in its observational SDs
   */
  record Size(int degrees, double weight, double strength) {
    /** Returns kappa W for an effect of strength 1. */
    double gain(Effect effect) {
      return effect.kappa() * strength * strength * weight;
    }
  }

  /** Returns the natural log BF01 at some odds r&sup2; / (1 - r&sup2;). */
  double logBf01(Size size, double odds);

  /**
   * Returns the odds at which it falls to a value: 0 if it starts below, and infinity if it never
   * does.
   */
  double oddsAt(Size size, double logBf);

  /** Returns the analysis of an experiment's rows by this factor. */
  default Analysis analysis() {
    return seen -> logBf01(new Size(seen.degrees(), seen.scatter().uu(), seen.unit()), seen.odds());
  }
}
