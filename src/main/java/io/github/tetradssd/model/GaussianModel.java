package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Linear relations with Gaussian noise. The two methods differ only in what they predict. */
@Internal
public abstract class GaussianModel implements LocalModel {
  final ComponentPriors dags;
  final ChainComponent component;
  final Moments moments;
  private final MatchedData data;

  /**
   * Reads the moments of a component and of some further variables.
   *
   * @throws UnusableData if there are none
   */
  GaussianModel(ComponentPriors dags, MatchedData data, List<String> covariates) {
    this.dags = dags;
    this.data = data;
    component = dags.component();
    moments = data.moments(component.variables(), covariates);
  }

  @Override
  public final int rows() {
    return moments.rows();
  }

  @Override
  public final Scale scale(int vertex) {
    return Scale.of(moments, vertex, data.isLogged(component.name(vertex)));
  }

  @Override
  public final Function<RandomGenerator, ComponentWorld> worlds(DagDistribution possible) {
    return new GaussianWorlds(possible, data)::draw;
  }

  /** Returns the error for variables that leave each other no noise. */
  public static UnusableData collinear(Collection<String> variables) {
    return new UnusableData(
        Words.list(variables)
            + " are collinear: one is an exact linear function of the rest. Remove it and search"
            + " again");
  }
}
