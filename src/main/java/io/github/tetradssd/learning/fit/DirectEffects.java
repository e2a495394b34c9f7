package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.support.Parallel;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The size of each arrow's effect, averaged over the drawn DAGs that have the arrow. */
@Internal
public final class DirectEffects {
  private static final int MOST_DRAWS = 200;

  /** For each variable, the sums of its effects by parent. */
  private final List<Map<Integer, Sums>> sums;

  /**
   * An effect's size.
   *
   * @param mean its posterior mean
   * @param sd its posterior standard deviation, which is NaN where an end has more than two levels
   */
  public record Size(double mean, double sd) {}

  private record Sums(int draws, double sizes, double squares) {
    Sums plus(Sums other) {
      return new Sums(draws + other.draws, sizes + other.sizes, squares + other.squares);
    }
  }

  /**
   * Fits the families of some of the draws, without some edges that the experiments speak against.
   * To adjust for one of those would distort the effects beside it.
   */
  public DirectEffects(
      StudyModel model, DagPosterior posterior, List<int[]> disowned, Progress progress) {
    List<Dag> draws =
        posterior.spaced(MOST_DRAWS).stream().map(dag -> dag.without(disowned)).toList();
    sums =
        Parallel.map(
            IntStream.range(0, model.study().size()).boxed().toList(),
            variable -> {
              progress.checkCancelled();
              Map<Integer, Sums> byParent = new HashMap<>();
              for (int[] alike :
                  Grouping.of(draws.size(), i -> IntBuffer.wrap(draws.get(i).parents(variable)))
                      .members()) {
                int[] parents = draws.get(alike[0]).parents(variable);
                Family family = model.family(variable, parents);
                for (int parent : parents) {
                  if (parent < model.study().nodes()) {
                    byParent.merge(parent, of(family.effect(parent), alike.length), Sums::plus);
                  }
                }
              }
              return byParent;
            });
  }

  /** Returns the effect of a node on a variable, unless none of those draws has that arrow. */
  public Optional<Size> of(int parent, int variable) {
    return Optional.ofNullable(sums.get(variable).get(parent))
        .map(
            own -> {
              double mean = own.sizes / own.draws;
              return new Size(mean, Math.sqrt(Math.max(0, own.squares / own.draws - mean * mean)));
            });
  }

  private static Sums of(Family.Effect effect, int draws) {
    return new Sums(
        draws, draws * effect.size(), draws * (effect.size() * effect.size() + effect.variance()));
  }
}
