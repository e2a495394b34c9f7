package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Seeds;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The size of each arrow's effect, averaged over the drawn DAGs that have the arrow. */
@Internal
public final class DirectEffects {
  private static final int MOST_DRAWS = 200;

  /** Empty cells are drawn so many times, so that the errors allow for not knowing them. */
  private static final int COMPLETIONS = 10;

  /** For each variable, the sums of its effects by parent. */
  private final List<Map<Integer, Sums>> sums;

  /**
   * An effect's size.
   *
   * @param mean its posterior mean
   * @param sd its posterior standard deviation, which is NaN where an end has more than two levels
   * @param curved the share of the draws in which it is curved
   */
  public record Size(double mean, double sd, double curved) {}

  private record Sums(int draws, int curved, double sizes, double squares) {
    Sums plus(Sums other) {
      return new Sums(
          draws + other.draws, curved + other.curved, sizes + other.sizes, squares + other.squares);
    }
  }

  /**
   * Fits the families of some of the draws, without some edges that the experiments speak against.
   * To adjust for one of those would distort the effects beside it.
   */
  public DirectEffects(
      StudyModel model,
      DagPosterior posterior,
      List<int[]> contradictedEdges,
      long seed,
      Progress progress) {
    List<Dag> draws =
        posterior.spaced(MOST_DRAWS).stream().map(dag -> dag.without(contradictedEdges)).toList();
    sums = Stream.<Map<Integer, Sums>>generate(HashMap::new).limit(model.study().size()).toList();
    int parts = model.isComplete() ? 1 : Math.min(COMPLETIONS, draws.size());
    RandomGenerator random = Seeds.stream(seed, "cells of the effects");
    StudyModel rows = model;
    for (int part = 0; part < parts; part++) {
      List<Dag> own = draws.subList(part * draws.size() / parts, (part + 1) * draws.size() / parts);
      rows = rows.redrawn(posterior.spaced(parts).get(part), random);
      add(rows, own, progress);
    }
  }

  private void add(StudyModel model, List<Dag> draws, Progress progress) {
    Parallel.map(
        IntStream.range(0, sums.size()).boxed().toList(),
        variable -> {
          progress.checkCancelled();
          for (int[] alike :
              Grouping.of(draws.size(), i -> IntBuffer.wrap(draws.get(i).parents(variable)))
                  .members()) {
            int[] parents = draws.get(alike[0]).parents(variable);
            Family family = model.family(variable, parents);
            for (int parent : parents) {
              if (parent < model.study().nodes()) {
                sums.get(variable).merge(parent, of(family, parent, alike.length), Sums::plus);
              }
            }
          }
          return variable;
        });
  }

  /** Returns the effect of a node on a variable, unless none of those draws has that arrow. */
  public Optional<Size> of(int parent, int variable) {
    return Optional.ofNullable(sums.get(variable).get(parent))
        .map(
            own -> {
              double mean = own.sizes / own.draws;
              return new Size(
                  mean,
                  Math.sqrt(Math.max(0, own.squares / own.draws - mean * mean)),
                  own.curved / (double) own.draws);
            });
  }

  private static Sums of(Family family, int parent, int draws) {
    Family.Effect effect = family.effect(parent);
    return new Sums(
        draws,
        family.isCurved(parent) ? draws : 0,
        draws * effect.size(),
        draws * (effect.size() * effect.size() + effect.variance()));
  }
}
