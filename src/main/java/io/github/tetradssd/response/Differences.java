package io.github.tetradssd.response;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.support.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Works out how far each experiment moved one reading. It takes a few passes over the rows. Safe to
 * share between threads.
 */
final class Differences {
  /**
   * An arm's variance is shrunk toward its value in the other variables, with the weight of this
   * many rows.
   */
  private static final int PRIOR_ROWS = 10;

  /**
   * With fewer degrees of freedom within arms than this, the spread between arms also goes into the
   * variable's SD.
   */
  static final int ENOUGH_DEGREES = 30;

  private final StudyLayout study;
  private final ArmTable arms;
  private final List<Contrast> contrasts;
  private final List<Centred> covariates;
  private final Guides guides;
  private final List<BitSet> targets;
  private final Optional<PooledScale> singleRows;

  /** For each contrast, its arms that share controls, in a column with no empty cell. */
  private final List<List<Stratum>> strata;

  /** For each difference, the squared error that the covariates' slopes add. */
  private final double[] covariateShares;

  /** The variance in a typical variable of each contrast's arms, and of each set of controls. */
  private final double[] ownNoise;

  private final double[] controlNoise;
  private final ArmNoise noise;
  private final double[] degrees;
  private final Map<Reading, double[]> doses = new HashMap<>();

  /** Some arms with their controls. Its weight is its share of the contrast's precision. */
  private record Stratum(int[] arms, int rows, int controls, int controlRows, double weight) {}

  /**
   * One reading's responses, in its own SDs. Slopes are for one unit of the dose.
   *
   * @param changes the response to each contrast, or NaN if there is none
   * @param errors their standard errors
   * @param byGuide the response to each guide
   * @param unit the SD within arms
   * @param degrees its degrees of freedom
   * @param flatControls whether the untreated rows all have one value, while others vary
   * @param shared the part of a difference's squared error that comes from its controls, on average
   * @param batches how far each treatment's responses differ between its batches
   */
  record Result(
      double[] changes,
      double[] errors,
      Guides.Means byGuide,
      double unit,
      double degrees,
      boolean flatControls,
      double shared,
      Drift.Scatter batches) {}

  /**
   * One reading with each contrast's strata, its arms' sums of squares, its usual levels and its
   * SD.
   */
  private record Measured(
      Centred column,
      List<List<Stratum>> strata,
      double[] squares,
      double[] usual,
      double unit,
      double degrees) {}

  Differences(StudyLayout study, ArmTable arms, List<Contrast> contrasts, Guides guides) {
    this.study = study;
    this.arms = arms;
    this.contrasts = contrasts;
    this.guides = guides;
    Centred full = Centred.of(new double[study.rows()], arms);
    covariates = Centred.covariatesOf(study, OptionalInt.empty(), arms, full.rows());
    targets = study.arms().stream().map(study::targetsOf).toList();
    singleRows = PooledScale.of(arms, contrasts);
    strata = strataOf(full);
    List<double[]> usual = covariates.stream().map(this::controlMeans).toList();
    covariateShares =
        strata.stream()
            .mapToDouble(
                own ->
                    IntStream.range(0, covariates.size())
                        .mapToDouble(
                            i -> Math.pow(difference(own, covariates.get(i), usual.get(i)), 2))
                        .sum())
            .toArray();
    noise =
        new ArmNoise(
            study,
            arms,
            reading ->
                contrasts.isEmpty()
                    ? Optional.empty()
                    : standardised(measure(reading, reading.values(study), true)));
    ownNoise =
        contrasts.stream()
            .mapToDouble(each -> each.dose().isPresent() ? 1 : noise.variance(each.arms()))
            .toArray();
    controlNoise = arms.controlSets().stream().mapToDouble(noise::variance).toArray();
    Lazy<Double> tails = new Lazy<>(noise::tails);
    degrees = IntStream.range(0, contrasts.size()).mapToDouble(i -> degreesOf(i, tails)).toArray();
    contrasts.forEach(
        contrast ->
            contrast
                .dose()
                .ifPresent(
                    dose ->
                        doses.computeIfAbsent(
                            dose, key -> Centred.of(dose.values(study), arms).rows())));
  }

  /**
   * An error has the degrees of freedom of the smaller of the two groups. A group of one or two
   * rows takes them from the tails of the controls.
   */
  private double degreesOf(int place, Supplier<Double> tails) {
    int own = arms.rows(contrasts.get(place).arms());
    int controls = strata.get(place).stream().mapToInt(Stratum::controlRows).sum();
    int smaller = strata.get(place).isEmpty() ? own : Math.min(own, controls);
    return smaller <= PooledScale.MOST_ROWS
        ? tails.get()
        : Math.min(Responses.MOST_DEGREES, smaller - 1 + PRIOR_ROWS);
  }

  /** Returns the degrees of freedom of the errors of a contrast's responses. */
  double degrees(int contrast) {
    return degrees[contrast];
  }

  /**
   * Returns how much a squared drift of 1 adds to a contrast's squared errors. It is less with
   * several batches, over which drift averages out.
   */
  double drifting(int contrast) {
    return 2 * strata.get(contrast).stream().mapToDouble(each -> each.weight * each.weight).sum();
  }

  /** Returns whether the study has only a row or two for most targets, and few controls. */
  boolean hasSingleRows() {
    return singleRows.isPresent();
  }

  ArmNoise noise() {
    return noise;
  }

  private Optional<ArmNoise.Standardised> standardised(Measured read) {
    return Double.isNaN(read.unit)
        ? Optional.empty()
        : Optional.of(
            new ArmNoise.Standardised(
                IntStream.range(0, arms.size())
                    .mapToDouble(arm -> squaresIfComplete(arm, read))
                    .toArray(),
                Arrays.stream(arms.controls())
                    .boxed()
                    .flatMapToDouble(
                        arm ->
                            Arrays.stream(arms.values(new int[] {arm}, read.column))
                                .map(
                                    value ->
                                        (value - read.usual[arms.controlSet(arm)]) / read.unit))
                    .filter(gap -> gap != 0)
                    .toArray()));
  }

  /**
   * Returns an arm's sum of squares in squared SDs, with what its empty cells would be expected to
   * add.
   */
  private double squaresIfComplete(int arm, Measured read) {
    int degrees = read.column.sizes()[arm] - 1;
    return (arms.rows(arm) - 1)
        * (degrees < 1 ? 1 : read.squares[arm] / read.unit / read.unit / degrees);
  }

  private List<List<Stratum>> strataOf(Centred column) {
    return contrasts.stream()
        .map(
            contrast ->
                contrast.dose().isPresent()
                    ? List.<Stratum>of()
                    : strataOf(contrast.arms(), column))
        .toList();
  }

  /** A stratum needs values on both its sides. */
  private List<Stratum> strataOf(int[] own, Centred column) {
    List<Stratum> unscaled = new ArrayList<>();
    for (int[] places : Grouping.of(own.length, i -> arms.controlSet(own[i])).members()) {
      int[] some = Arrays.stream(places).map(i -> own[i]).toArray();
      int controls = arms.controlSet(some[0]);
      int rows = column.size(some);
      int controlRows = column.size(arms.controlSets().get(controls));
      if (rows > 0 && controlRows > 0) {
        unscaled.add(
            new Stratum(some, rows, controls, controlRows, 1 / (1.0 / rows + 1.0 / controlRows)));
      }
    }
    double precision = unscaled.stream().mapToDouble(Stratum::weight).sum();
    return unscaled.stream()
        .map(
            each ->
                new Stratum(
                    each.arms, each.rows, each.controls, each.controlRows, each.weight / precision))
        .toList();
  }

  /** Takes the reading's values, and changes them. A covariate is not adjusted for the others. */
  Result of(Reading reading, double[] values, boolean adjusted) {
    boolean flat = !reading.isShare() && arms.hasFlatControls(values);
    Measured read = measure(reading, values, adjusted);
    double[] changes = new double[contrasts.size()];
    double[] errors = new double[contrasts.size()];
    double[] controlVariances =
        IntStream.range(0, controlNoise.length)
            .mapToDouble(set -> variance(arms.controlSets().get(set), controlNoise[set], read))
            .toArray();
    double[] shared = new double[contrasts.size()];
    Drift.Scatter batches = Drift.Scatter.NONE;
    for (int i = 0; i < changes.length; i++) {
      Contrast contrast = contrasts.get(i);
      Estimate found =
          contrast.held().get(reading.variable())
                  || (contrast.dose().isEmpty() && read.strata.get(i).isEmpty())
              ? Estimate.NONE
              : contrast.dose().isPresent()
                  ? slope(contrast, read)
                  : compare(i, read, controlVariances, reading.isShare());
      changes[i] = found.change;
      errors[i] = found.error;
      shared[i] = found.shared;
      // A real effect may well differ between batches.
      if (read.strata.get(i).size() > 1
          && !reading.isShare()
          && contrast.watches(reading.variable())
          && Math.abs(found.change) < Responses.CLEAR * found.error) {
        batches = batches.plus(betweenBatches(i, read, controlVariances));
      }
    }
    return new Result(
        changes,
        errors,
        guides.responses(read.column, read.usual, read.unit),
        read.unit,
        read.degrees,
        flat,
        Summary.of(shared).mean(),
        batches);
  }

  private Measured measure(Reading reading, double[] values, boolean adjusted) {
    Summary all = Summary.of(values);
    double scale = Math.sqrt(all.squares() / all.n());
    Centred column = Centred.of(values, arms);
    boolean complete = all.n() == values.length;
    List<List<Stratum>> own = complete ? strata : strataOf(column);
    if (adjusted) {
      OptionalInt baseline = study.variables().get(reading.variable()).baseline();
      (complete && baseline.isEmpty()
              ? covariates
              : Centred.covariatesOf(study, baseline, arms, values))
          .forEach(column::adjustFor);
    }
    double[] squares = new double[arms.size()];
    Arrays.setAll(squares, arm -> arms.products(arm, values, values));
    ResponseScale responseScale =
        singleRows
            .filter(screen -> !reading.isShare())
            .map(screen -> screen.measure(column, arm -> targets.get(arm).get(reading.variable())))
            .orElseGet(() -> withinArms(reading.variable(), column, own, squares));
    return new Measured(
        column,
        own,
        squares,
        responseScale.usual(),
        responseScale.sd() > LeastSquares.COLLINEAR * scale ? responseScale.sd() : Double.NaN,
        responseScale.degrees());
  }

  private record Estimate(double change, double error, double shared) {
    static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);
  }

  /** Uses the rows that have both the dose and the reading. */
  private Estimate slope(Contrast contrast, Measured read) {
    double[] dose = requireNonNull(doses.get(contrast.dose().orElseThrow()));
    int[] rows = arms.places(contrast.arms());
    LineFit line =
        LineFit.of(
            new Column.Numbers(dose).select(rows).values(),
            new Column.Numbers(read.column.rows()).select(rows).values(),
            arms.grouping(contrast.arms()));
    double squares = line.sums().uu();
    return squares > LeastSquares.COLLINEAR * contrast.doseSquares()
        ? new Estimate(
            line.slope() / read.unit,
            Math.sqrt(
                pulled(line.residualSquares(), line.residualDegrees(), 1, read.unit) / squares),
            Double.NaN)
        : Estimate.NONE;
  }

  private Estimate compare(int place, Measured read, double[] controlVariances, boolean isShare) {
    double ownShare = 0;
    double controlShare = covariateShares[place];
    double ofControls = controlShare;
    double level = 0;
    for (Stratum stratum : read.strata.get(place)) {
      double square = stratum.weight * stratum.weight;
      double share =
          square
              * (singleRows.isPresent() && !isShare
                  ? singleRows.get().squaredError(stratum.controls)
                  : 1.0 / stratum.controlRows);
      ownShare += square / stratum.rows;
      controlShare += share;
      ofControls += share * controlVariances[stratum.controls];
      level += stratum.weight * read.usual[stratum.controls];
    }
    double change = difference(read.strata.get(place), read.column, read.usual);
    return new Estimate(
        change / read.unit,
        Math.max(
            Math.sqrt(
                ownShare * variance(contrasts.get(place).arms(), ownNoise[place], read)
                    + ofControls),
            isShare ? errorOfShares(level, change, 1 / controlShare, 1 / ownShare) / read.unit : 0),
        ofControls);
  }

  /**
   * Returns the variance of some arms in squared SDs. It is never taken to be below the usual one.
   */
  private double variance(int[] some, double typical, Measured read) {
    double squares = 0;
    for (int arm : some) {
      squares += read.squares[arm];
    }
    return Math.max(1, pulled(squares, read.column.degrees(some), typical, read.unit));
  }

  private Drift.Scatter betweenBatches(int place, Measured read, double[] controlVariances) {
    List<Stratum> own = read.strata.get(place);
    double variance = variance(contrasts.get(place).arms(), ownNoise[place], read);
    double[] changes = new double[own.size()];
    double[] weights = new double[own.size()];
    for (int i = 0; i < changes.length; i++) {
      Stratum stratum = own.get(i);
      changes[i] = (read.column.mean(stratum.arms) - read.usual[stratum.controls]) / read.unit;
      weights[i] =
          1 / (variance / stratum.rows + controlVariances[stratum.controls] / stratum.controlRows);
    }
    return Drift.Scatter.of(changes, weights, 2);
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

  private static double pulled(double squares, int degrees, double typical, double unit) {
    return (squares / unit / unit + PRIOR_ROWS * typical) / (degrees + PRIOR_ROWS);
  }

  private double[] controlMeans(Centred column) {
    return arms.controlSets().stream().mapToDouble(set -> column.mean(set)).toArray();
  }

  private double difference(List<Stratum> own, Centred column, double[] usual) {
    double sum = 0;
    for (Stratum stratum : own) {
      sum += stratum.weight * (column.mean(stratum.arms) - usual[stratum.controls]);
    }
    return sum;
  }

  /**
   * Pools the variance of the arms that do not aim at the variable. A paired design has one row in
   * each arm, so the differences between pairs are used instead.
   */
  private ResponseScale withinArms(
      int variable, Centred column, List<List<Stratum>> own, double[] squares) {
    double[] usual = controlMeans(column);
    double sum = 0;
    double free = -covariates.size();
    for (int arm = 0; arm < squares.length; arm++) {
      if (!targets.get(arm).get(variable)) {
        sum += squares[arm];
        free += Math.max(0, column.sizes()[arm] - 1);
      }
    }
    if (free >= ENOUGH_DEGREES) {
      return new ResponseScale(usual, Math.sqrt(sum / free), free);
    }
    for (int i = 0; i < contrasts.size(); i++) {
      double overall = difference(own.get(i), column, usual);
      for (Stratum stratum : contrasts.get(i).watches(variable) ? own.get(i) : List.<Stratum>of()) {
        sum +=
            Math.pow(column.mean(stratum.arms) - usual[stratum.controls] - overall, 2)
                / (1.0 / stratum.rows + 1.0 / stratum.controlRows);
        free += 1 - stratum.weight;
      }
    }
    if (free <= 0.5) {
      sum = Arrays.stream(squares).sum();
      free = column.degrees(IntStream.range(0, squares.length).toArray());
    }
    return new ResponseScale(usual, Math.sqrt(sum / free), free);
  }
}
