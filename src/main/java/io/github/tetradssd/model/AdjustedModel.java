package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.graph.dags.ParentSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Adjusts each effect for the target's parents, over the DAGs in which it is one. The variables are
 * standardised, so every variance in the method's formulas is 1.
 */
@Internal
public final class AdjustedModel extends GaussianModel {
  private final List<String> outsideParents;

  /** Reads the moments of a component and its parents. */
  public AdjustedModel(ComponentPriors dags, MatchedData data) {
    this(dags, data, dags.component().outsideParents());
  }

  private AdjustedModel(ComponentPriors dags, MatchedData data, List<String> outsideParents) {
    super(dags, data, outsideParents);
    this.outsideParents = outsideParents;
  }

  /** Returns what one correlation predicts for an edge whose ends have no other causes. */
  public static Prediction predict(double rho, int rows) {
    return Regressions.ofCorrelation(rho, rows, rows);
  }

  @Override
  public List<Prediction> predict(int target) {
    int[] neighbors = component.neighbors(target);
    List<ParentSets> sets = dags.parentSets(target);
    Map<BitSet, TargetFit> fits = new HashMap<>(); // a target's edges share most of their sets
    List<Prediction> predictions = new ArrayList<>();
    for (int i = 0; i < neighbors.length; i++) {
      List<Regression> terms = new ArrayList<>(sets.get(i).shares().size());
      for (Map.Entry<BitSet, Double> set : sets.get(i).shares().entrySet()) {
        TargetFit fit = fits.get(set.getKey());
        if (fit == null) {
          fit = new TargetFit(target, set.getKey());
          fits.put(set.getKey(), fit);
        }
        terms.add(fit.regress(neighbors[i], set.getValue()));
      }
      predictions.add(new Regressions(terms, sets.get(i).sampled()));
    }
    return predictions;
  }

  private int number(String variable) {
    int inside = component.indexOf(variable);
    return inside >= 0
        ? inside
        : component.size() + Collections.binarySearch(outsideParents, variable);
  }

  /** A target's regression on its known parents and one set of further ones. */
  private final class TargetFit {
    private final int u;
    private final BitSet further;
    private final LeastSquares given;
    private final double[] explainedU;
    private final double uu;

    TargetFit(int u, BitSet further) {
      this.u = u;
      this.further = further;
      int[] columns = columns();
      if (rows() < columns.length + Moments.FEWEST_ROWS) {
        throw new UnusableData(
            "there are too few complete rows ("
                + rows()
                + ") to adjust "
                + component.name(u)
                + " for its parents; it needs "
                + (columns.length + Moments.FEWEST_ROWS));
      }
      given = LeastSquares.on(moments, columns);
      explainedU = given.project(u);
      uu = 1 - LeastSquares.dot(explainedU, explainedU, given.rank());
      requireNoise(uu, u);
    }

    Regression regress(int v, double weight) {
      double[] explainedV = given.project(v);
      double marginal = moments.correlation(u, v);
      double uv = marginal - LeastSquares.dot(explainedU, explainedV, given.rank());
      double vv = 1 - LeastSquares.dot(explainedV, explainedV, given.rank());
      double slope = uv / uu;
      double noise = vv - slope * uv;
      requireNoise(noise, v);
      return new Regression(
          weight,
          uv / Math.sqrt(uu * vv),
          rows() - given.rank(),
          (rows() - 1) * uu,
          noise,
          1 - 2 * slope * marginal + slope * slope);
    }

    private int[] columns() {
      BitSet rest = (BitSet) further.clone();
      List<String> known = component.knownParents(u);
      int[] variables = new int[known.size() + rest.cardinality()];
      int count = 0;
      for (String parent : known) {
        variables[count] = number(parent);
        rest.clear(variables[count++]);
      }
      for (int parent : VertexSets.members(rest)) {
        variables[count++] = parent;
      }
      return moments.columns(Arrays.copyOf(variables, count));
    }

    private void requireNoise(double unexplained, int last) {
      if (unexplained <= LeastSquares.COLLINEAR) {
        Set<String> names = new LinkedHashSet<>(component.knownParents(u));
        IntStream.concat(further.stream(), IntStream.of(u, last))
            .forEach(
                vertex ->
                    names.add(
                        vertex < component.size()
                            ? component.name(vertex)
                            : outsideParents.get(vertex - component.size())));
        throw collinear(names);
      }
    }
  }
}
