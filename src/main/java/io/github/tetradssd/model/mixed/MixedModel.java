package io.github.tetradssd.model.mixed;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.graph.dags.ParentSets;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.model.LocalModel;
import io.github.tetradssd.model.Prediction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables where all is discrete, logistic regressions for other discrete variables, and linear ones
 * for continuous variables.
 */
@Internal
public final class MixedModel implements LocalModel {
  /**
   * The work of a discrete neighbour's test grows with the square of its terms, so it keeps at most
   * this many.
   */
  private static final int MOST_SETS = 16;

  private final ComponentPriors dags;
  private final ChainComponent component;
  private final Frame frame;
  private final boolean adjusted;

  /**
   * Reads the rows of a component and its parents.
   *
   * @param adjusted whether to allow for the target's parents
   * @throws UnusableData if they cannot be used
   */
  public MixedModel(ComponentPriors dags, MatchedData data, boolean adjusted) {
    this.dags = dags;
    this.adjusted = adjusted;
    component = dags.component();
    frame = new Frame(data, component.variables(), component.outsideParents());
  }

  @Override
  public int rows() {
    return frame.rows();
  }

  @Override
  public Scale scale(int vertex) {
    return frame.scale(vertex);
  }

  @Override
  public boolean simulatesAnySizeAlike() {
    return false;
  }

  @Override
  public Function<RandomGenerator, ComponentWorld> worlds(DagDistribution possible) {
    Mechanisms mechanisms = new Mechanisms(frame);
    return random -> new MixedWorld(possible, frame, mechanisms, random);
  }

  @Override
  public List<Prediction> predict(int target) {
    int[] neighbors = component.neighbors(target);
    List<ParentSets> parents = dags.parentSets(target);
    List<Prediction> predictions = new ArrayList<>();
    for (int i = 0; i < neighbors.length; i++) {
      List<CauseSet> sets =
          !adjusted
              ? List.of(new CauseSet(1, new int[] {target}))
              : parents.get(i).shares().entrySet().stream()
                  .map(set -> new CauseSet(set.getValue(), causes(target, set.getKey())))
                  .toList();
      boolean sampled = adjusted && parents.get(i).sampled();
      predictions.add(
          frame.isDiscrete(neighbors[i])
              ? new RatePrediction(
                  frame, target, neighbors[i], thinned(sets), sampled || sets.size() > MOST_SETS)
              : new MeanPrediction(frame, target, neighbors[i], sets, sampled));
    }
    return predictions;
  }

  private int[] causes(int target, BitSet further) {
    return Stream.of(
            IntStream.of(target),
            component.knownParents(target).stream().mapToInt(frame::indexOf),
            further.stream())
        .flatMapToInt(part -> part)
        .distinct()
        .toArray();
  }

  /** Takes the sets at even steps of their summed weight. */
  private static List<CauseSet> thinned(List<CauseSet> sets) {
    if (sets.size() <= MOST_SETS) {
      return sets;
    }
    List<CauseSet> kept = new ArrayList<>();
    double sum = 0;
    for (CauseSet set : sets) {
      long steps = Math.round((sum + set.weight()) * MOST_SETS) - Math.round(sum * MOST_SETS);
      sum += set.weight();
      if (steps > 0) {
        kept.add(new CauseSet(steps / (double) MOST_SETS, set.causes()));
      }
    }
    return kept;
  }
}
