package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Changes the hidden causes of a linear score. Each step costs the columns times the rows that
 * stand in for the real ones.
 */
@Internal
public final class HiddenScores {
  private HiddenScores() {}

  private static HiddenValues values(LinearScore score) {
    return score.moments().hidden().orElseGet(() -> HiddenValues.none(score.moments().patterns()));
  }

  /**
   * Adds a cause after the others: the first principal component of some continuous variables, or
   * else their sum.
   */
  public static LinearScore plus(LinearScore score, int[] members, boolean principal) {
    ArmMoments moments = score.moments();
    return score.with(
        values(score)
            .plus(
                moments.patterns(),
                Arrays.stream(members).map(moments::firstColumn).toArray(),
                principal,
                moments.study().arms().size()));
  }

  /** Takes one cause away, by its place among them. */
  public static LinearScore without(LinearScore score, int cause) {
    return score.with(
        values(score)
            .select(
                IntStream.range(0, values(score).count()).filter(other -> other != cause).toArray(),
                other -> 1));
  }

  /** Takes one step of EM under a DAG. */
  public static LinearScore step(LinearScore score, Dag dag) {
    return expected(score, dag, variable -> score.fit(variable, dag.parents(variable)));
  }

  /**
   * Gives the score of some other rows the hidden causes that a fitted DAG expects there. Its nodes
   * keep their numbers.
   */
  public static LinearScore withEarlierHiddenCauses(
      LinearScore fitted, Dag dag, LinearScore other) {
    LinearScore started = other;
    while (started.moments().hiddenCount() < fitted.moments().hiddenCount()) {
      started = plus(started, new int[] {0}, false);
    }
    return expected(started, dag, variable -> fitted.fit(variable, dag.parents(variable)));
  }

  private static LinearScore expected(LinearScore score, Dag dag, IntFunction<FamilyFit> fits) {
    return score
        .moments()
        .hidden()
        .map(
            last ->
                score.with(
                    new Expectations(score.moments(), score.between(), dag, fits)
                        .after(last.means())))
        .orElse(score);
  }

  /** Scales every cause to variance 1, which changes no fit. */
  public static LinearScore scaled(LinearScore score) {
    int first = score.moments().study().size() - values(score).count();
    return score.with(
        values(score)
            .select(
                IntStream.range(0, values(score).count()).toArray(),
                cause -> 1 / Math.sqrt(score.variance(first + cause))));
  }

  /**
   * Returns what the sum of the families' scores must gain to be comparable with that under other
   * hidden causes: their entropy, less each one's score with no parents.
   */
  public static double correction(LinearScore score) {
    int[] hidden = score.moments().study().all(StudyLayout.Role.HIDDEN);
    return hidden.length == 0
        ? 0
        : (score.degrees(hidden[0]) - 1)
                / 2.0
                * (values(score).meanLogDeterminant(score.moments().patterns())
                    - Arrays.stream(hidden)
                        .mapToDouble(node -> Math.log(score.variance(node)))
                        .sum())
            - Arrays.stream(hidden).mapToDouble(node -> score.of(node, new int[0])).sum();
  }

  /**
   * Returns a hidden cause's slope on a variable's doses within their arms, in the variable's own
   * units. It is about 0 unless the cause reaches the dose's reading, as loading does.
   */
  public static double slopeOnDose(LinearScore score, int node, int variable) {
    ArmMoments moments = score.moments();
    int column = moments.firstColumn(variable);
    double products = 0;
    double squares = 0;
    for (int i = 0; i < moments.patterns().all().size(); i++) {
      DosePatterns.Pattern pattern = moments.patterns().all().get(i);
      if (pattern.dosed().get(variable)) {
        products +=
            CrossProducts.dot(
                pattern.columns()[column],
                values(score).rows()[i][moments.firstColumn(node) - moments.columns()]);
        squares += CrossProducts.dot(pattern.columns()[column], pattern.columns()[column]);
      }
    }
    return products / squares / moments.scale(column);
  }
}
