package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.world.World;
import java.nio.IntBuffer;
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
  private final StudyModel model;
  private final Map<List<Object>, Family> fits = new ConcurrentHashMap<>();

  /** Takes the rows. */
  public FittedFamilies(StudyModel model) {
    this.model = model;
  }

  /** Returns a world with some DAG, whose mechanisms are drawn from their posterior. */
  public World world(Dag dag, RandomGenerator random) {
    return new World(
        dag,
        dag.order(),
        IntStream.range(0, dag.size())
            .mapToObj(variable -> of(variable, dag.parents(variable)).draw(random))
            .toList());
  }

  /** Returns a variable's family. */
  public Family of(int variable, int[] parents) {
    return fits.computeIfAbsent(
        List.of(variable, IntBuffer.wrap(parents)), key -> model.family(variable, parents));
  }
}
