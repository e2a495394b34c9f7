package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.FamilyScore;
import io.github.tetradssd.study.CodedStudy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The fractional marginal likelihood of a linear regression (Castelletti and Consonni). With n the
 * rows in which the variable was not set, less their batches, and k parent columns, it is
 *
 * <pre>ln Gamma((n+k)/2) - ln Gamma((k+1)/2) - k ln n - (n-1)/2 ln RSS,  for n - k &gt;= 2.</pre>
 *
 * <p>A discrete variable's score is the sum over its level indicators, each given those before it.
 */
@Internal
public final class LinearScore implements FamilyScore {

  /** Each set of rows gets a matrix of its own if together they hold no more numbers than this. */
  private static final long MOST_STORED = 30_000_000;

  private final ArmMoments moments;
  private final double negligible;
  private final List<Rows> rowsOf;

  /**
   * The columns that stand for each variable, without the indicators of levels that its rows lack.
   */
  private final int[][] responses;

  /**
   * The rows that speak of a variable's causes, with the part of the score that depends only on k.
   */
  private record Rows(CrossProducts scatter, int n, double[] constants, double normaliser) {}

  private LinearScore(ArmMoments moments, double drift, boolean forManyFamilies) {
    this.moments = moments;
    CodedStudy study = moments.study();
    negligible = LeastSquares.COLLINEAR * study.rows();
    ArmContrasts between = new ArmContrasts(moments, drift);
    CrossProducts whole = moments.within().corrected(1, between.all());
    CrossProducts all = forManyFamilies ? whole.stored() : whole;
    List<BitSet> dosing = IntStream.range(0, study.size()).mapToObj(study::armsDosing).toList();
    boolean store =
        forManyFamilies
            && dosing.stream().distinct().count() * moments.columns() * moments.columns()
                <= MOST_STORED;
    Map<BitSet, Rows> shared = new HashMap<>();
    Function<BitSet, Rows> without =
        arms -> {
          CrossProducts rest =
              all.corrected(-1, moments.rowsOf(arms)).corrected(-1, between.of(arms));
          int n = between.degreesWithout(arms);
          return new Rows(
              store ? rest.stored() : rest,
              n,
              new double[Math.max(0, Math.min(n - 1, moments.columns()))],
              between.normaliserWithout(arms));
        };
    rowsOf = dosing.stream().map(arms -> shared.computeIfAbsent(arms, without)).toList();
    for (Rows rows : shared.values()) {
      Arrays.setAll(
          rows.constants,
          k ->
              Gamma.logGamma((rows.n + k) / 2.0)
                  - Gamma.logGamma((k + 1) / 2.0)
                  - k * Math.log(rows.n));
    }
    responses = new int[study.size()][];
    for (int variable = 0; variable < responses.length; variable++) {
      responses[variable] = factor(variable, new int[] {variable}, 0).columns();
    }
  }

  /** Returns the score under a drift, ready to be asked very often. */
  public static LinearScore of(ArmMoments moments, double drift) {
    return new LinearScore(moments, drift, true);
  }

  /**
   * Returns the log marginal likelihood of a DAG under a drift, in a form that can be compared with
   * that under another.
   */
  static double ofDrift(ArmMoments moments, double drift, Dag dag) {
    LinearScore score = new LinearScore(moments, drift, false);
    return IntStream.range(0, dag.size())
        .mapToDouble(
            v ->
                score.of(v, dag.parents(v))
                    + score.responses[v].length * score.rowsOf.get(v).normaliser)
        .filter(Double::isFinite)
        .sum();
  }

  /** Returns the number of rows in which a variable was not set, less their batches. */
  public int degrees(int variable) {
    return rowsOf.get(variable).n;
  }

  @Override
  public double of(int variable, int[] parents) {
    return score(variable, factor(variable, parents, 0));
  }

  @Override
  public double[] withEach(int variable, int[] parents, int[] candidates) {
    LeastSquares factor =
        factor(variable, parents, Arrays.stream(candidates).map(moments::width).max().orElse(0));
    int rank = factor.rank();
    double[] scores = new double[candidates.length];
    for (int i = 0; i < scores.length; i++) {
      add(factor, candidates[i]);
      scores[i] = score(variable, factor);
      factor.keep(rank);
    }
    return scores;
  }

  /** Returns the regression of a variable on some parents. */
  public FamilyFit fit(int variable, int[] parents) {
    return new FamilyFit(moments, variable, factor(variable, parents, 0), degrees(variable));
  }

  private LeastSquares factor(int variable, int[] parents, int spare) {
    int capacity = spare + moments.width(variable);
    for (int parent : parents) {
      capacity += moments.width(parent);
    }
    LeastSquares factor = new LeastSquares(rowsOf.get(variable).scatter, capacity, negligible);
    for (int parent : parents) {
      add(factor, parent);
    }
    return factor;
  }

  private void add(LeastSquares factor, int node) {
    for (int i = 0; i < moments.width(node); i++) {
      factor.add(moments.firstColumn(node) + i);
    }
  }

  private double score(int variable, LeastSquares factor) {
    Rows rows = rowsOf.get(variable);
    double sum = 0;
    for (int column : responses[variable]) {
      int k = factor.rank();
      if (k >= rows.constants.length) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += rows.constants[k] - (rows.n - 1) / 2.0 * Math.log(factor.add(column));
    }
    return sum;
  }
}
