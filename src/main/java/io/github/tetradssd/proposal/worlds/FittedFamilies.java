package io.github.tetradssd.proposal.worlds;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.posterior.Dag;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The fits of any families to one study's rows, each made once. Safe to share between threads. */
@Internal
public final class FittedFamilies {
  private final StudyModel model;
  private final Map<List<Object>, FamilyModel> fits = new ConcurrentHashMap<>();

  /** Takes the rows. */
  public FittedFamilies(StudyModel model) {
    this.model = model;
  }

  /** Returns a world with some DAG, whose mechanisms are drawn from their posterior. */
  public DrawnWorld world(Dag dag, RandomGenerator random) {
    return new DrawnWorld(
        dag,
        IntStream.range(0, dag.size())
            .mapToObj(variable -> of(variable, dag.parents(variable)).draw(random))
            .toList());
  }

  /**
   * Returns the mean log density of a variable in some rows, given its parents. In treated rows its
   * intercept is free.
   */
  public double meanLogDensity(int variable, int[] parents, double[][] columns, boolean treated) {
    return of(variable, parents).meanLogDensity(columns, treated);
  }

  private FamilyModel of(int variable, int[] parents) {
    return fits.computeIfAbsent(
        List.of(variable, IntBuffer.wrap(parents)),
        key -> FamilyModel.of(model, variable, parents));
  }
}
