package io.github.tetradssd.posterior.score;

import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The E step for hidden causes. Each node's residual is linear in them, with weights w, so their
 * precision in a row is the sum of w w' over the nodes that were not set there. Residuals are in
 * their own SDs.
 */
final class Expectations {
  private final ArmMoments moments;
  private final ArmContrasts arms;
  private final int count;
  private final List<Residual> residuals = new ArrayList<>();

  /** One node's residual: its weights on some known columns, and on every hidden cause. */
  private record Residual(int variable, int[] columns, double[] known, double[] hidden) {
    double[] of(double[][] values) {
      double[] sum = new double[values[0].length];
      for (int i = 0; i < columns.length; i++) {
        HiddenValues.add(sum, known[i], values[columns[i]]);
      }
      return sum;
    }
  }

  /**
   * Takes a DAG over the moments' nodes, and its regressions, which may have been fitted to other
   * rows.
   */
  Expectations(ArmMoments moments, ArmContrasts arms, Dag dag, IntFunction<FamilyFit> fits) {
    this.moments = moments;
    this.arms = arms;
    count = moments.hiddenCount();
    CodedStudy study = moments.study();
    for (int variable = 0; variable < dag.size(); variable++) {
      if (study.is(variable, StudyLayout.Role.HIDDEN)
          || Arrays.stream(dag.parents(variable))
              .anyMatch(parent -> study.is(parent, StudyLayout.Role.HIDDEN))) {
        residuals.add(residual(variable, dag.parents(variable), fits.apply(variable)));
      }
    }
  }

  private Residual residual(int variable, int[] parents, FamilyFit fit) {
    SortedMap<Integer, Double> weights = new TreeMap<>(Map.of(moments.firstColumn(variable), 1.0));
    for (int parent : parents) {
      double[] slopes = fit.slopes(0, parent);
      for (int i = 0; i < slopes.length; i++) {
        weights.put(moments.firstColumn(parent) + i, -slopes[i]);
      }
      for (int i = 0; fit.isCurved(parent) && i < Spline.COLUMNS; i++) {
        weights.put(moments.splineColumn(parent) + i, -fit.splineSlopes(parent)[i]);
      }
    }
    IntToDoubleFunction weight =
        column -> weights.getOrDefault(column, 0.0) * moments.scale(column) / fit.residualSd();
    int[] columns =
        weights.headMap(moments.columns()).keySet().stream().mapToInt(column -> column).toArray();
    return new Residual(
        variable,
        columns,
        Arrays.stream(columns).mapToDouble(weight).toArray(),
        IntStream.range(moments.columns(), moments.columns() + count)
            .mapToDouble(weight)
            .toArray());
  }

  /**
   * Returns the causes given the variables. Each batch's intercepts come from the causes' last
   * means.
   */
  HiddenValues after(double[][] lastMeans) {
    List<DosePatterns.Pattern> patterns = moments.patterns().all();
    HiddenValues next =
        new HiddenValues(
            new double[patterns.size()][][],
            new double[count][lastMeans[0].length],
            new double[patterns.size()][][]);
    for (int i = 0; i < patterns.size(); i++) {
      DosePatterns.Pattern pattern = patterns.get(i);
      double[][] precision = new double[count][count];
      double[][] pulls = new double[count][pattern.length()];
      for (Residual residual : residuals) {
        if (!pattern.dosed().get(residual.variable)) {
          double[] known = residual.of(pattern.columns());
          for (int cause = 0; cause < count; cause++) {
            if (residual.hidden[cause] != 0) {
              HiddenValues.add(precision[cause], residual.hidden[cause], residual.hidden);
              HiddenValues.add(pulls[cause], -residual.hidden[cause], known);
            }
          }
        }
      }
      next.covariances()[i] =
          new LUDecomposition(MatrixUtils.createRealMatrix(precision), 0)
              .getSolver()
              .getInverse()
              .getData();
      next.rows()[i] = new double[count][pattern.length()];
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          HiddenValues.add(next.rows()[i][a], next.covariances()[i][a][b], pulls[b]);
        }
      }
    }
    double[][] pulls = new double[count][lastMeans[0].length];
    for (Residual residual : residuals) {
      double[] known = armResiduals(residual, lastMeans);
      for (int cause = 0; cause < count; cause++) {
        HiddenValues.add(pulls[cause], -residual.hidden[cause], known);
      }
    }
    for (int arm = 0; arm < pulls[0].length; arm++) {
      double[][] covariance = next.covariances()[moments.patterns().of(arm)];
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          next.means()[a][arm] += covariance[a][b] * pulls[b][arm];
        }
      }
    }
    return next;
  }

  /**
   * Returns the known part of a residual in each arm, less its batch's intercept. It is 0 where the
   * node was set.
   */
  private double[] armResiduals(Residual residual, double[][] lastMeans) {
    double[] known = residual.of(moments.means());
    double[] whole = known.clone();
    IntStream.range(0, count)
        .forEach(cause -> HiddenValues.add(whole, residual.hidden[cause], lastMeans[cause]));
    IntPredicate free = arm -> !moments.study().arms().get(arm).dosed().get(residual.variable);
    for (int[] batch : arms.batches()) {
      double sum = 0;
      double weights = 0;
      for (int arm : batch) {
        double weight = free.test(arm) ? arms.weight(arm) : 0;
        sum += weight * whole[arm];
        weights += weight;
      }
      for (int arm : batch) {
        known[arm] = free.test(arm) ? known[arm] - sum / weights : 0;
      }
    }
    return known;
  }
}
