package io.github.tetradssd.study.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/** Checks that a run sheet's target followed the values to which it was to be set. */
@Internal
public final class GivenDoses {
  private static final int FEWEST_ROWS = 6;

  /** Even a noisy reading of a variable that was set correlates this well with its doses. */
  private static final double LEAST_CORRELATION = 0.5;

  /** A normal deviate that chance passes once in a thousand times. */
  private static final double CLEARLY = 3.1;

  /**
   * Another variable is the one that was set if it is this many times closer to the doses, in mean
   * square.
   */
  private static final double CLOSER = 10;

  private GivenDoses() {}

  /**
   * Returns a warning if the target's readings do not follow its doses, or another variable's
   * follow them far better.
   *
   * @param rows the rows of one experiment
   * @param heading the name of their column of doses
   */
  public static Optional<Warning> check(
      String target, Column given, DataTable rows, String heading) {
    double[] doses =
        given.texts().stream()
            .mapToDouble(
                text -> text.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN)
            .toArray();
    Optional<LineFit> own =
        new NameMatcher(rows.variables(), "").find(target).flatMap(name -> fit(doses, rows, name));
    if (own.isEmpty()) {
      return Optional.empty();
    }
    double correlation = Math.abs(correlation(own.get()));
    double root = Math.sqrt(own.get().rows() - 3.0);
    boolean unrelated =
        root * FastMath.atanh(correlation) < CLEARLY
            && root * (FastMath.atanh(LEAST_CORRELATION) - FastMath.atanh(correlation))
                > CLEARLY / 2;
    Optional<String> other =
        rows.variables().stream()
            .filter(
                name ->
                    correlation < 0.99
                        && rows.isSmall()
                        && !name.equals(heading)
                        && !ColumnNames.AMOUNT.fits(name))
            .filter(
                name ->
                    fit(doses, rows, name)
                        .filter(
                            fit ->
                                Math.abs(fit.slope() - 1) < 0.1
                                    && CLOSER * (1 - Math.pow(correlation(fit), 2))
                                        < 1 - correlation * correlation)
                        .isPresent())
            .findFirst();
    return !unrelated && other.isEmpty()
        ? Optional.empty()
        : Optional.of(
            WarningCode.NOT_RANDOMISED.about(
                List.of(target),
                "In the experiment on "
                    + target
                    + ", the column "
                    + Words.quote(heading)
                    + other
                        .map(
                            name ->
                                " matches the readings of " + name + ", and not those of " + target)
                        .orElse(" has no relation to the readings of " + target)
                    + ", so its "
                    + Words.count(rows.rows(), "row")
                    + " are left out. Check that the doses were given, and that each row names the"
                    + " right target."));
  }

  private static Optional<LineFit> fit(double[] doses, DataTable rows, String name) {
    return rows.readable(name).orElse(null) instanceof Column.Numbers readings
        ? Optional.of(LineFit.of(doses, readings.values(), Grouping.whole(doses.length)))
            .filter(fit -> fit.rows() >= FEWEST_ROWS && fit.sums().uu() > 0)
        : Optional.empty();
  }

  private static double correlation(LineFit fit) {
    return fit.sums().vv() > 0 ? fit.sums().uv() / Math.sqrt(fit.sums().uu() * fit.sums().vv()) : 0;
  }
}
