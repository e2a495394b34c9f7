package io.github.tetradssd.plan;

import io.github.tetradssd.Words;
import io.github.tetradssd.data.Adjustment;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.DagClass;
import io.github.tetradssd.graph.dags.ParentSets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns a component's observational moments into the test of each of its edges. */
final class DesignPrior {
  private final Settings settings;
  private final ChainComponent component;
  private final Moments moments;
  private final List<String> outsideParents;

  /**
   * Reads the moments that the method needs.
   *
   * @throws UnusableData if there are none
   */
  DesignPrior(Settings settings, ChainComponent component, MatchedData data) {
    this.settings = settings;
    this.component = component;
    outsideParents =
        settings.method() == DesignMethod.ADJUSTED ? component.outsideParents() : List.of();
    moments = data.moments(component.variables(), outsideParents);
  }

  static EdgeTest test(Settings settings, double priorH0, List<Effect> effects) {
    return new EdgeTest(
        priorH0,
        settings.thresholds(priorH0),
        settings.design(),
        effects,
        settings.method().isCentred());
  }

  /** Returns the effect that a marginal correlation suggests. */
  static Effect marginal(Settings settings, double correlation, int rows) {
    double nu = settings.method() == DesignMethod.PUBLISHED ? rows + 1.0 : rows;
    return new Effect(1, correlation, nu, Math.pow(settings.interventionSd(), 2) / (rows - 1));
  }

  Moments moments() {
    return moments;
  }

  /** Returns the tests of a target's edges, in the order of its neighbours. */
  List<ComponentModel.Test> tests(DagClass dags, int target) {
    int[] neighbors = component.neighbors(target);
    boolean adjusted = settings.method() == DesignMethod.ADJUSTED;
    List<ParentSets> parentSets =
        adjusted ? ParentSets.of(dags, target, settings.seed()) : List.of();
    List<ComponentModel.Test> tests = new ArrayList<>();
    for (int i = 0; i < neighbors.length; i++) {
      int neighbor = neighbors[i];
      List<Effect> effects = new ArrayList<>();
      if (adjusted) {
        parentSets
            .get(i)
            .shares()
            .forEach((set, share) -> effects.add(adjusted(share, target, neighbor, set)));
      } else {
        double rho = moments.correlation(target, neighbor);
        checkNotCollinear(1 - rho * rho, List.of(component.name(target), component.name(neighbor)));
        effects.add(marginal(settings, rho, moments.rows()));
      }
      tests.add(
          new ComponentModel.Test(
              test(settings, dags.share(neighbor, target), effects),
              adjusted && parentSets.get(i).sampled()));
    }
    return tests;
  }

  /** The variables are standardised, so every variance in the method's formulas is 1. */
  private Effect adjusted(double weight, int u, int v, BitSet parentsInBlock) {
    Set<String> parents = new LinkedHashSet<>(component.knownParents(u));
    parentsInBlock.stream().forEach(p -> parents.add(component.name(p)));
    int[] columns = parents.stream().flatMapToInt(name -> moments.columns(number(name))).toArray();
    int rows = moments.rows();
    if (rows < columns.length + Moments.FEWEST_ROWS) {
      throw new UnusableData(
          "there are too few complete rows ("
              + rows
              + ") to adjust "
              + component.name(u)
              + " for its parents; it needs "
              + (columns.length + Moments.FEWEST_ROWS));
    }
    Adjustment given = new Adjustment(moments, columns);
    double[] explainedU = given.project(u);
    double[] explainedV = given.project(v);
    double marginal = moments.correlation(u, v);
    double uu = 1 - Adjustment.dot(explainedU, explainedU, given.rank());
    double uv = marginal - Adjustment.dot(explainedU, explainedV, given.rank());
    double vv = 1 - Adjustment.dot(explainedV, explainedV, given.rank());
    parents.add(component.name(u));
    checkNotCollinear(uu, parents);
    double slope = uv / uu;
    double noise = vv - slope * uv;
    parents.add(component.name(v));
    checkNotCollinear(noise, parents);
    double noiseInExperiment = 1 - 2 * slope * marginal + slope * slope;
    double kappa =
        Math.pow(settings.interventionSd(), 2) / ((rows - 1) * uu) * noise / noiseInExperiment;
    return new Effect(weight, uv / Math.sqrt(uu * vv), rows - given.rank(), kappa);
  }

  private int number(String variable) {
    int inside = component.indexOf(variable);
    return inside >= 0
        ? inside
        : component.size() + Collections.binarySearch(outsideParents, variable);
  }

  private static void checkNotCollinear(double unexplained, Collection<String> variables) {
    if (unexplained <= Adjustment.COLLINEAR) {
      throw new UnusableData(
          Words.list(variables)
              + " are collinear: one is an exact linear function of the rest. Remove it and search"
              + " again");
    }
  }
}
