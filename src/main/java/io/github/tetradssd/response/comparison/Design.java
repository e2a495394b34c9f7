package io.github.tetradssd.response.comparison;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.support.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some rows of a study as a regression on what was done to them, their batches and the covariates.
 * Each variable is fitted on those of the rows that have it.
 */
final class Design {
  private final int[] rows;
  private final Grouping arms;
  private final Grouping batches;
  private final List<double[]> doses;
  private final List<double[]> covariates;
  private final Lazy<Model> ofEveryRow;

  /**
   * Takes the rows' places in the study. All else has a value for each of those rows.
   *
   * @param arms the arms, whose first is that of the controls
   * @param doses the columns whose coefficients are wanted, where there is only one arm
   */
  Design(
      int[] rows,
      Grouping arms,
      Grouping batches,
      List<double[]> doses,
      List<double[]> covariates) {
    this.rows = rows;
    this.arms = arms;
    this.batches = batches;
    this.doses = doses;
    this.covariates = covariates;
    ofEveryRow = new Lazy<>(() -> new Model(present(new double[rows.length])));
  }

  /** Returns this regression with further covariates, which are columns of the whole study. */
  Design adjustedFor(List<double[]> more) {
    return more.isEmpty()
        ? this
        : new Design(
            rows,
            arms,
            batches,
            doses,
            Stream.concat(covariates.stream(), more.stream().map(column -> select(column, rows)))
                .toList());
  }

  /**
   * One result.
   *
   * @param estimate the estimate
   * @param rows the rows that it compares
   * @param weight the number of rows in two equal arms that would be as precise (W in method.md)
   */
  record Result(GroupedRegression.Estimate estimate, int rows, double weight) {
    /**
     * If the arms differ and neither varies, as when all the treated are cured and no control is,
     * the residuals give no error. The error under no effect then serves, which makes the squared t
     * the number of rows, as in Pearson's chi-square test.
     */
    Result withErrorIfSeparated(double[] values) {
      double size = Math.abs(estimate.value());
      if (estimate.error() > LeastSquares.COLLINEAR * size) {
        return this;
      }
      double rounding =
          LeastSquares.COLLINEAR
              * Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
      return size <= rounding
          ? this
          : new Result(
              new GroupedRegression.Estimate(
                  estimate.value(), size / Math.sqrt(rows), Math.max(1, rows - 2)),
              rows,
              weight);
    }
  }

  /**
   * Returns the sum of squares of what the regression leaves of a variable, with its degrees of
   * freedom as the count.
   */
  Summary residuals(double[] column) {
    double[] values = select(column, rows);
    Model model = new Model(present(values));
    return model.regression.fit(select(values, model.kept)).residuals();
  }

  /**
   * Returns a function from an arm, or from the place of a dose, to its effect on a variable of the
   * whole study.
   */
  IntFunction<Optional<Result>> fit(double[] column) {
    double[] values = select(column, rows);
    Model model =
        Arrays.stream(values).anyMatch(Double::isNaN)
            ? new Model(present(values))
            : ofEveryRow.get();
    GroupedRegression.Fit fit = model.regression.fit(select(values, model.kept));
    return wanted ->
        model
            .term(wanted)
            .flatMap(term -> fit.of(term, model.ownArms))
            .map(
                estimate ->
                    new Result(
                        estimate,
                        doses.isEmpty() ? model.sizes[0] + model.sizes[wanted] : model.kept.length,
                        doses.isEmpty()
                            ? Readings.weight(model.sizes[wanted], model.sizes[0], 0)
                            : model.kept.length));
  }

  static double[] select(double[] column, int[] rows) {
    return new Column.Numbers(column).select(rows).values();
  }

  private int[] present(double[] values) {
    List<double[]> needed =
        Stream.of(List.of(values), doses, covariates).flatMap(List::stream).toList();
    return IntStream.range(0, rows.length)
        .filter(row -> needed.stream().noneMatch(column -> Double.isNaN(column[row])))
        .toArray();
  }

  /**
   * The regression on some of the rows. Its groups are the arms or the batches, whichever there are
   * more of.
   */
  private final class Model {
    private final int[] kept;
    private final Grouping ownArms;
    private final int[] sizes = new int[arms.count()];
    private final int[] places = new int[arms.count()];
    private final boolean byArm;
    private final GroupedRegression regression;

    Model(int[] kept) {
      this.kept = kept;
      ownArms = arms.select(kept);
      for (int i = 0; i < kept.length; i++) {
        sizes[arms.codes()[kept[i]]]++;
        places[arms.codes()[kept[i]]] = ownArms.codes()[i];
      }
      Grouping ownBatches = batches.select(kept);
      byArm = ownArms.count() >= ownBatches.count();
      Grouping other = byArm ? ownBatches : ownArms;
      regression =
          new GroupedRegression(
              byArm ? ownArms : ownBatches,
              Stream.of(
                      doses.stream().map(dose -> select(dose, kept)),
                      IntStream.range(1, other.count())
                          .mapToObj(
                              level ->
                                  Arrays.stream(other.codes())
                                      .mapToDouble(code -> code == level ? 1 : 0)
                                      .toArray()),
                      covariates.stream().map(covariate -> select(covariate, kept)))
                  .flatMap(columns -> columns)
                  .toList());
    }

    Optional<GroupedRegression.Term> term(int wanted) {
      if (!doses.isEmpty()) {
        return Optional.of(GroupedRegression.Term.coefficient(wanted));
      }
      return Optional.of(
              byArm
                  ? GroupedRegression.Term.difference(places[wanted], 0)
                  : GroupedRegression.Term.coefficient(places[wanted] - 1))
          .filter(term -> sizes[0] > 0 && sizes[wanted] > 0);
    }
  }
}
