package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.world.World;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The families of one study that worlds are drawn from, each fitted once. Safe to share between
 * threads.
 */
@Internal
public final class FittedFamilies {
  /** Where cells are empty, worlds take turns among so many completions of the rows. */
  private static final int COMPLETIONS = 8;

  private final List<StudyModel> models = new ArrayList<>();
  private final Map<List<Object>, Family> fits = new ConcurrentHashMap<>();

  /** Takes the rows as they are completed. */
  public FittedFamilies(StudyModel model) {
    models.add(model);
  }

  /** Takes the rows, and draws any empty cells several times under the posterior's DAGs. */
  public FittedFamilies(StudyModel model, DagPosterior posterior, long seed) {
    RandomGenerator random = Seeds.stream(seed, "cells of the worlds");
    StudyModel rows = model;
    for (Dag dag : posterior.spaced(model.isComplete() ? 1 : COMPLETIONS)) {
      rows = rows.redrawn(dag, random);
      models.add(rows);
    }
  }

  /** Returns a world with some DAG, whose mechanisms are drawn from their posterior. */
  public World world(Dag dag, RandomGenerator random) {
    int completion = models.size() == 1 ? 0 : random.nextInt(models.size());
    return new World(
        dag,
        dag.order(),
        IntStream.range(0, dag.size())
            .mapToObj(variable -> of(completion, variable, dag.parents(variable)).draw(random))
            .toList());
  }

  /**
   * Returns the families of some variables of a DAG, with coefficients that are drawn from their
   * posterior.
   */
  public Map<Integer, Family> drawn(Dag dag, int[] variables, RandomGenerator random) {
    int completion = random.nextInt(models.size());
    Map<Integer, Family> drawn = new HashMap<>();
    for (int variable : variables) {
      drawn.put(
          variable, of(completion, variable, dag.parents(variable)).withDrawnCoefficients(random));
    }
    return drawn;
  }

  /** Returns a variable's family. */
  public Family of(int variable, int[] parents) {
    return of(0, variable, parents);
  }

  private Family of(int completion, int variable, int[] parents) {
    return fits.computeIfAbsent(
        List.of(completion, variable, IntBuffer.wrap(parents)),
        key -> models.get(completion).family(variable, parents));
  }
}
