package io.github.tetradssd.response;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.RobustSpread;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Works out how far each experiment moved one reading. It takes a few passes over the rows. Safe to
 * share between threads.
 */
final class Differences {
  /** An arm's own variance is pulled toward the usual one as though by this many rows. */
  private static final int PRIOR_ROWS = 10;

  /** With fewer degrees of freedom within arms, the spread between arms helps to give the unit. */
  static final int ENOUGH_DEGREES = 30;

  /** A median absolute deviation is worth this share of its values. */
  private static final double MAD_EFFICIENCY = 0.37;

  private static final int FEWEST_SINGLE_ROWS = 8;
  private final ArmTable arms;
  private final List<Contrast> contrasts;
  private final List<Centred> covariates;
  private final Guides guides;
  private final List<BitSet> targets;
  private final List<int[]> singleRows;

  /** For each contrast, its arms that share controls. */
  private final List<List<Stratum>> strata;

  /**
   * Each difference's squared error for a unit of variance in the controls, with that of the
   * covariates' slopes.
   */
  private final double[] controlShares;

  private final Map<Reading, double[]> doses = new HashMap<>();

  /** Some arms with their controls. Its weight is its share of the contrast's precision. */
  private record Stratum(int[] arms, int rows, int controls, double weight) {}

  /**
   * One reading's responses, in its own SDs. Slopes are for one unit of the dose.
   *
   * @param changes the response to each contrast, or NaN if there is none
   * @param errors their standard errors
   * @param byGuide the response to each guide
   * @param unit the SD within arms
   * @param degrees its degrees of freedom
   * @param flatControls whether the untreated rows all have one value, while others vary
   */
  record Result(
      double[] changes,
      double[] errors,
      double[] byGuide,
      double unit,
      double degrees,
      boolean flatControls) {}

  Differences(StudyLayout study, ArmTable arms, List<Contrast> contrasts, Guides guides) {
    this.arms = arms;
    this.contrasts = contrasts;
    this.guides = guides;
    covariates = Centred.covariatesOf(study, arms);
    targets = study.arms().stream().map(study::targetsOf).toList();
    singleRows =
        arms.batches().stream()
            .map(batch -> Arrays.stream(batch).filter(arm -> arms.rows(arm) == 1).toArray())
            .filter(batch -> batch.length >= FEWEST_SINGLE_ROWS)
            .toList();
    strata =
        contrasts.stream()
            .map(
                contrast ->
                    contrast.dose().isPresent() ? List.<Stratum>of() : strataOf(contrast.arms()))
            .toList();
    List<double[]> usual = covariates.stream().map(this::controlMeans).toList();
    controlShares =
        strata.stream()
            .mapToDouble(
                own ->
                    own.stream()
                            .mapToDouble(
                                stratum ->
                                    stratum.weight
                                        * stratum.weight
                                        / arms.rows(arms.controlSets().get(stratum.controls)))
                            .sum()
                        + IntStream.range(0, covariates.size())
                            .mapToDouble(
                                i -> Math.pow(difference(own, covariates.get(i), usual.get(i)), 2))
                            .sum())
            .toArray();
    contrasts.forEach(
        contrast ->
            contrast
                .dose()
                .ifPresent(
                    dose ->
                        doses.computeIfAbsent(
                            dose, key -> Centred.of(dose.values(study), arms).rows())));
  }

  private List<Stratum> strataOf(int[] own) {
    List<Stratum> unscaled =
        Grouping.of(own.length, i -> arms.controlSet(own[i])).members().stream()
            .map(places -> Arrays.stream(places).map(i -> own[i]).toArray())
            .map(
                some -> {
                  int controls = arms.controlSet(some[0]);
                  return new Stratum(
                      some,
                      arms.rows(some),
                      controls,
                      1
                          / (1.0 / arms.rows(some)
                              + 1.0 / arms.rows(arms.controlSets().get(controls))));
                })
            .toList();
    double precision = unscaled.stream().mapToDouble(Stratum::weight).sum();
    return unscaled.stream()
        .map(each -> new Stratum(each.arms, each.rows, each.controls, each.weight / precision))
        .toList();
  }

  /** Takes the reading's values, and changes them. A covariate is not adjusted for the others. */
  Result of(Reading reading, double[] values, boolean adjusted) {
    double scale = Math.sqrt(LeastSquares.dot(values, values, values.length) / values.length);
    boolean flat = !reading.isShare() && arms.hasFlatControls(values);
    Centred column = Centred.of(values, arms);
    (adjusted ? covariates : List.<Centred>of()).forEach(column::adjustFor);
    double[] squares = new double[arms.size()];
    Arrays.setAll(squares, arm -> arms.products(arm, values, values));
    double[] usual = controlMeans(column);
    Spread spread = spread(reading.variable(), column, squares, usual);
    double unit = Math.sqrt(spread.squares / spread.degrees);
    unit = unit > LeastSquares.COLLINEAR * scale ? unit : Double.NaN;
    Result result =
        new Result(
            new double[contrasts.size()],
            new double[contrasts.size()],
            guides.responses(column, usual, unit),
            unit,
            spread.degrees,
            flat);
    for (int i = 0; i < contrasts.size(); i++) {
      if (contrasts.get(i).held().get(reading.variable())) {
        result.changes[i] = Double.NaN;
        result.errors[i] = Double.NaN;
      } else if (contrasts.get(i).dose().isPresent()) {
        slope(i, column, squares, result);
      } else {
        compare(i, column, squares, usual, reading.isShare(), result);
      }
    }
    return result;
  }

  private void slope(int place, Centred column, double[] squares, Result into) {
    Contrast contrast = contrasts.get(place);
    double[] dose = requireNonNull(doses.get(contrast.dose().orElseThrow()));
    double xx = contrast.doseSquares();
    double xy = 0;
    double yy = 0;
    for (int arm : contrast.arms()) {

      xy += arms.products(arm, dose, column.rows());
      yy += squares[arm];
    }
    int degrees = arms.rows(contrast.arms()) - contrast.arms().length - 1;
    into.changes[place] = xy / xx / into.unit;
    into.errors[place] = Math.sqrt(pulled(Math.max(0, yy - xy * xy / xx), degrees, into.unit) / xx);
  }

  private void compare(
      int place, Centred column, double[] squares, double[] usual, boolean isShare, Result into) {
    double ownSquares = 0;
    int rows = 0;
    double ownShare = 0;
    double level = 0;
    for (Stratum stratum : strata.get(place)) {
      for (int arm : stratum.arms) {
        ownSquares += squares[arm];
      }
      rows += stratum.rows;
      ownShare += stratum.weight * stratum.weight / stratum.rows;
      level += stratum.weight * usual[stratum.controls];
    }
    double change = difference(strata.get(place), column, usual);
    double variance =
        Math.max(1, pulled(ownSquares, rows - contrasts.get(place).arms().length, into.unit));
    into.changes[place] = change / into.unit;
    into.errors[place] =
        Math.max(
            Math.sqrt(variance * ownShare + controlShares[place]),
            isShare
                ? errorOfShares(level, change, 1 / controlShares[place], 1 / ownShare) / into.unit
                : 0);
  }

  /**
   * A rare level in a small arm is far from normal. This is the error at which a normal test agrees
   * with the likelihood ratio.
   */
  private static double errorOfShares(
      double before, double change, double controls, double treated) {
    double pooled = before + change * treated / (controls + treated);
    double ratio =
        2 * (controls * divergence(before, pooled) + treated * divergence(before + change, pooled));
    return ratio > 1 ? Math.abs(change) / Math.sqrt(ratio) : 0;
  }

  private static double divergence(double share, double other) {
    return (share > 0 ? share * Math.log(share / other) : 0)
        + (share < 1 ? (1 - share) * Math.log((1 - share) / (1 - other)) : 0);
  }

  private static double pulled(double squares, int degrees, double unit) {
    return (squares / unit / unit + PRIOR_ROWS) / (degrees + PRIOR_ROWS);
  }

  private double[] controlMeans(Centred column) {
    return arms.controlSets().stream().mapToDouble(set -> arms.mean(set, column.means())).toArray();
  }

  private double difference(List<Stratum> own, Centred column, double[] usual) {
    double sum = 0;
    for (Stratum stratum : own) {
      sum += stratum.weight * (arms.mean(stratum.arms, column.means()) - usual[stratum.controls]);
    }
    return sum;
  }

  private record Spread(double squares, double degrees) {}

  /**
   * Pools the arms that do not aim at the variable. Pairs and single rows have no spread within
   * arms, so the differences between them stand in.
   */
  private Spread spread(int variable, Centred column, double[] squares, double[] usual) {
    double sum = 0;
    double degrees = -covariates.size();
    for (int arm = 0; arm < squares.length; arm++) {
      if (!targets.get(arm).get(variable)) {
        sum += squares[arm];
        degrees += arms.rows(arm) - 1;
      }
    }
    if (degrees >= ENOUGH_DEGREES) {
      return new Spread(sum, degrees);
    }
    for (int i = 0; i < contrasts.size(); i++) {
      double overall = difference(strata.get(i), column, usual);
      for (Stratum stratum :
          contrasts.get(i).watches(variable) ? strata.get(i) : List.<Stratum>of()) {
        sum +=
            Math.pow(arms.mean(stratum.arms, column.means()) - usual[stratum.controls] - overall, 2)
                / (1.0 / stratum.rows + 1.0 / arms.rows(arms.controlSets().get(stratum.controls)));
        degrees += 1 - stratum.weight;
      }
    }
    for (int[] batch : singleRows) {
      double[] rows =
          Arrays.stream(batch)
              .filter(arm -> !targets.get(arm).get(variable))
              .mapToDouble(arm -> column.means()[arm])
              .toArray();
      double sd = RobustSpread.sd(RobustSpread.distances(rows));
      if (sd > 0) {
        sum += MAD_EFFICIENCY * rows.length * sd * sd;
        degrees += MAD_EFFICIENCY * rows.length;
      }
    }
    return degrees > 0.5
        ? new Spread(sum, degrees)
        : new Spread(Arrays.stream(squares).sum(), column.rows().length - squares.length);
  }
}
