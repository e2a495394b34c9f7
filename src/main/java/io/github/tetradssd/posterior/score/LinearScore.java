package io.github.tetradssd.posterior.score;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.FamilyScore;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/**
 * The fractional marginal likelihood of a linear regression (Castelletti and Consonni). With n the
 * rows in which the variable was not set, less their batches, and k parent columns, it is
 *
 * <pre>ln Gamma((n+k)/2) - ln Gamma((k+1)/2) - k ln n - (n-1)/2 ln RSS,  for n - k &gt;= 2.</pre>
 *
 * <p>A discrete variable's score is the sum over its level indicators, each given those before it.
 * A parent is curved if the columns of its spline add more to the score than a curve costs.
 */
@Internal
public final class LinearScore implements FamilyScore {

  /** Each set of rows gets a matrix of its own if together they hold no more numbers than this. */
  private static final long MOST_STORED = 30_000_000;

  private static final int[] NONE = {};

  private final ArmMoments moments;
  private final Curves curves;
  private final double negligible;

  /** The most columns that one node has. */
  private final int widest;

  private final List<Rows> rowsOf;

  /**
   * The columns that stand for each variable, without the indicators of levels that its rows lack.
   */
  private final int[][] responses;

  private final ArmContrasts between;

  /** The rows of each set of dosed arms, without any hidden causes. */
  private final Map<BitSet, Rows> known;

  /** The arms that dose each variable that is not hidden. */
  private final List<BitSet> dosing;

  /**
   * The rows that speak of a variable's causes, with the part of the score that depends only on k.
   * {@code leftOut} is what the dosed arms add to the scatter between arms, and without any it is
   * that whole scatter.
   */
  private record Rows(
      CrossProducts scatter, int n, double[] constants, double normaliser, double[][] leftOut) {
    double score(int rank, double residualSquares) {
      return rank >= constants.length
          ? Double.NEGATIVE_INFINITY
          : constants[rank] - (n - 1) / 2.0 * Math.log(residualSquares);
    }
  }

  private LinearScore(
      ArmMoments moments,
      ArmContrasts between,
      Map<BitSet, Rows> known,
      List<BitSet> dosing,
      int[][] measured) {
    this.moments = moments;
    curves = moments.curves();
    this.between = between;
    this.known = known;
    this.dosing = dosing;
    negligible = LeastSquares.COLLINEAR * moments.study().rows();
    widest = IntStream.range(0, moments.study().nodes()).map(moments::width).max().orElse(0);
    Map<BitSet, Rows> shared = moments.hidden().map(this::bordered).orElse(known);
    rowsOf =
        IntStream.range(0, moments.study().size())
            .mapToObj(
                variable ->
                    requireNonNull(
                        shared.get(variable < dosing.size() ? dosing.get(variable) : new BitSet())))
            .toList();
    responses = Arrays.copyOf(measured, rowsOf.size());
    for (int variable = Math.min(measured.length, dosing.size());
        variable < responses.length;
        variable++) {
      responses[variable] = factor(variable, new int[] {variable}, 0).columns();
    }
  }

  private LinearScore(LinearScore curved) {
    moments = curved.moments;
    curves = Curves.NONE;
    negligible = curved.negligible;
    widest = curved.widest;
    rowsOf = curved.rowsOf;
    responses = curved.responses;
    between = curved.between;
    known = curved.known;
    dosing = curved.dosing;
  }

  private static LinearScore of(ArmMoments moments, double drift, boolean forManyFamilies) {
    CodedStudy study = moments.study();
    ArmContrasts between = new ArmContrasts(moments, drift);
    double[][] betweenArms = between.all(moments.means());
    CrossProducts whole = moments.within().corrected(1, betweenArms);
    CrossProducts all = forManyFamilies ? whole.stored() : whole;
    List<BitSet> dosing =
        IntStream.range(0, study.size() - moments.hiddenCount())
            .mapToObj(study::armsDosing)
            .toList();
    boolean store =
        forManyFamilies
            && dosing.stream().distinct().count() * moments.columns() * moments.columns()
                <= MOST_STORED;
    Map<BitSet, Rows> known = new HashMap<>();
    Stream.concat(Stream.of(new BitSet()), dosing.stream())
        .distinct()
        .forEach(
            arms -> {
              double[][] leftOut = between.of(arms, moments.means());
              CrossProducts rest = all.corrected(-1, moments.rowsOf(arms)).corrected(-1, leftOut);
              int n = between.degreesWithout(arms);
              double[] constants =
                  IntStream.range(0, Math.min(n - 1, moments.columns() + Limits.HIDDEN_CAUSES))
                      .mapToDouble(
                          k ->
                              Gamma.logGamma((n + k) / 2.0)
                                  - Gamma.logGamma((k + 1) / 2.0)
                                  - k * Math.log(n))
                      .toArray();
              known.put(
                  arms,
                  new Rows(
                      store ? rest.stored() : rest,
                      n,
                      constants,
                      between.normaliserWithout(arms),
                      arms.isEmpty() ? betweenArms : leftOut));
            });
    return new LinearScore(moments, between, known, dosing, new int[0][]);
  }

  /** Adds the expected products of some hidden causes to each set of rows. */
  private Map<BitSet, Rows> bordered(HiddenValues hidden) {
    DosePatterns patterns = moments.patterns();
    Rows every = requireNonNull(known.get(new BitSet()));
    List<double[][]> within = hidden.products(patterns, every.n / (double) moments.study().rows());
    double[][] whole = HiddenValues.products(between.all(hidden.means()), every.leftOut);
    within.forEach(part -> add(whole, 1, part));
    Map<BitSet, Rows> all = new HashMap<>();
    known.forEach(
        (arms, rows) -> {
          double[][] border = Arrays.stream(whole).map(double[]::clone).toArray(double[][]::new);
          if (!arms.isEmpty()) {
            add(border, -1, HiddenValues.products(between.of(arms, hidden.means()), rows.leftOut));
          }
          IntStream.range(0, within.size())
              .filter(i -> patterns.all().get(i).arms().intersects(arms))
              .forEach(i -> add(border, -1, within.get(i)));
          all.put(
              arms,
              new Rows(
                  rows.scatter.bordered(border),
                  rows.n,
                  rows.constants,
                  rows.normaliser,
                  rows.leftOut));
        });
    return all;
  }

  private static void add(double[][] sum, double sign, double[][] part) {
    for (int i = 0; i < sum.length; i++) {
      HiddenValues.add(sum[i], sign, part[i]);
    }
  }

  /** Returns this score with other hidden causes. It shares all that does not depend on them. */
  LinearScore with(HiddenValues hidden) {
    return new LinearScore(moments.with(hidden), between, known, dosing, responses);
  }

  /** Returns the moments, with any hidden causes. */
  public ArmMoments moments() {
    return moments;
  }

  ArmContrasts between() {
    return between;
  }

  /** Returns a node's sum of squares over its degrees of freedom, in scaled units. */
  double variance(int variable) {
    int column = moments.firstColumn(variable);
    return rowsOf.get(variable).scatter.at(column, column) / degrees(variable);
  }

  /** Returns the score under a drift, ready to be asked very often. */
  public static LinearScore of(ArmMoments moments, double drift) {
    return of(moments, drift, true);
  }

  /** Returns the score under a drift, ready to be asked only a few times. */
  public static LinearScore forFewFamilies(ArmMoments moments, double drift) {
    return of(moments, drift, false);
  }

  /**
   * Returns the log marginal likelihood of a DAG under a drift, in a form that can be compared with
   * that under another.
   */
  static double ofDrift(ArmMoments moments, double drift, Dag dag) {
    LinearScore score = forFewFamilies(moments, drift);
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
    LeastSquares factor = factor(variable, parents, 0);
    int[] candidates = curvedAmong(variable, parents);
    return candidates.length == 0
        ? score(variable, factor)
        : choice(variable, factor, candidates).among(parent -> true).score();
  }

  @Override
  public IntToDoubleFunction withOneMore(int variable, int[] parents) {
    LeastSquares factor = factor(variable, parents, widest);
    int rank = factor.rank();
    int[] candidates = curves.into(variable);
    CurveChoice choice = candidates.length == 0 ? null : choice(variable, factor, candidates);
    return node -> {
      factor.keep(rank);
      add(factor, node);
      return choice == null
          ? score(variable, factor)
          : choice.among(other -> other == node || NodeSets.has(parents, other)).score();
    };
  }

  /** Returns the score with every relation straight. */
  public LinearScore straight() {
    return curves.parents().isEmpty() ? this : new LinearScore(this);
  }

  /** Returns the regression of a variable on some parents. */
  public FamilyFit fit(int variable, int[] parents) {
    int[] candidates = curvedAmong(variable, parents);
    LeastSquares factor = factor(variable, parents, Spline.COLUMNS * candidates.length);
    int[] curved =
        candidates.length == 0
            ? NONE
            : choice(variable, factor, candidates).among(parent -> true).curved();
    for (int parent : curved) {
      splineColumns(parent).forEach(factor::add);
    }
    Arrays.sort(curved);
    return new FamilyFit(moments, variable, factor, curved, degrees(variable));
  }

  /** Returns those of some parents whose effect on a variable may be curved. */
  private int[] curvedAmong(int variable, int[] parents) {
    int[] all = curves.into(variable);
    if (all.length == 0) {
      return all;
    }
    int[] found = new int[all.length];
    int count = 0;
    for (int node : all) {
      if (NodeSets.has(parents, node)) {
        found[count++] = node;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Only a continuous variable has curves, so it has a single column. */
  private CurveChoice choice(int variable, LeastSquares factor, int[] candidates) {
    Rows rows = rowsOf.get(variable);
    int[] columns = new int[Spline.COLUMNS * candidates.length + 1];
    for (int i = 0; i < columns.length - 1; i++) {
      columns[i] = moments.splineColumn(candidates[i / Spline.COLUMNS]) + i % Spline.COLUMNS;
    }
    columns[columns.length - 1] = moments.firstColumn(variable);
    return new CurveChoice(
        rows.scatter,
        factor,
        candidates,
        columns,
        negligible,
        (rank, squares) -> rows.score(rank, Math.max(squares, negligible)));
  }

  private IntStream splineColumns(int parent) {
    return IntStream.range(0, Spline.COLUMNS).map(i -> moments.splineColumn(parent) + i);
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
      sum += rows.score(factor.rank(), factor.add(column));
    }
    return sum;
  }
}
