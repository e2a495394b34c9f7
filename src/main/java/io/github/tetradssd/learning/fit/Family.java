package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.world.Mechanism;
import java.util.random.RandomGenerator;

/**
 * One variable given its parents, as a study's rows have it: its score, its fit, and a draw of its
 * mechanism. Safe to share between threads.
 */
@Internal
public abstract class Family {
  final StudyModel model;
  final int variable;
  final int[] parents;
  private final FamilyFit fit;

  Family(StudyModel model, int variable, int[] parents, FamilyFit fit) {
    this.model = model;
    this.variable = variable;
    this.parents = parents;
    this.fit = fit;
  }

  /** Returns its term in the log posterior. */
  public final double score() {
    return model.families().of(variable, parents);
  }

  /** Returns its regression. That of a discrete variable is of its levels' indicators. */
  public final FamilyFit fit() {
    return fit;
  }

  /** Draws a mechanism from the posterior, for units that have a place for every variable. */
  public abstract Mechanism draw(RandomGenerator random);

  /**
   * Returns the mean log density of some rows under the best fit. In treated rows the intercept is
   * free.
   */
  public abstract double meanLogDensity(double[][] columns, boolean treated);
}
