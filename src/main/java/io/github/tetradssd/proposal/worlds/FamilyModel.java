package io.github.tetradssd.proposal.worlds;

import io.github.tetradssd.learning.fit.StudyModel;
import java.util.random.RandomGenerator;

/**
 * What some rows say about how one variable depends on its parents. Columns are those of every
 * variable, as numbers.
 */
interface FamilyModel {
  /** One possible mechanism. */
  @FunctionalInterface
  interface Mechanism {
    /**
     * Returns the variable's values in rows whose parents are filled in. A continuous one is moved
     * by so many residual SDs.
     */
    double[] run(double[][] columns, double drift, RandomGenerator random);
  }

  /** Fits a family on the rows in which its variable was not set. */
  static FamilyModel of(StudyModel model, int variable, int[] parents) {
    return model.study().levels(variable) == 0
        ? new LinearFamily(model, variable, parents)
        : new LevelFamily(model.study(), variable, parents);
  }

  /** Draws a mechanism from the posterior. */
  Mechanism draw(RandomGenerator random);

  /**
   * Returns the mean log density of some rows under the best fit. In treated rows the intercept is
   * free.
   */
  double meanLogDensity(double[][] columns, boolean treated);
}
