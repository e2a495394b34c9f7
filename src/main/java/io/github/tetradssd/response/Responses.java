package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * What each experiment did to each variable, in the variable's SDs within arms. Every check of an
 * experiment reads this table. Immutable.
 *
 * <p>Its cost is rows times variables, and it holds one variable's rows at a time on each thread.
 */
@Internal
public final class Responses {
  /** A response is clear when it passes this many standard errors. */
  public static final double CLEAR = 4;

  /**
   * No error is given more degrees of freedom than this, since real noise is never quite normal.
   */
  public static final int MOST_DEGREES = 30;

  /**
   * A response counts as larger than its target's own change if it exceeds it by this many standard
   * errors.
   */
  private static final double LARGER_THAN_TARGET = 2.5;

  private final StudyLayout study;
  private final List<Contrast> contrasts;
  private final List<Reading> readings;

  /** The place of each variable's first reading. */
  private final int[] firstReading;

  private final List<Differences.Result> columns;
  private final double gamma;
  private final EffectMixture mixture;
  private final List<float[]> probabilities;
  private final Map<Integer, List<Integer>> byTarget;
  private final Drift drift;
  private final Differences differences;
  private final double[] drifting;
  private final double degrees;

  /** One cell of the table. */
  public final class Response {
    private final int contrast;
    private final int reading;

    private Response(int contrast, int reading) {
      this.contrast = contrast;
      this.reading = reading;
    }

    /** Returns the experiment. */
    public Contrast contrast() {
      return contrasts.get(contrast);
    }

    /** Returns what responded. */
    public Reading reading() {
      return readings.get(reading);
    }

    /**
     * Returns the change, or for a dose the change for one SD of it. It is NaN if nothing can be
     * said.
     */
    public double change() {
      return columns.get(reading).changes()[contrast];
    }

    /** Returns its standard error, with any drift. */
    public double error() {
      double own = errorWithoutDrift();
      return Math.sqrt(own * own + drifting[contrast] * drift.sd() * drift.sd());
    }

    /** Returns the standard error that more rows would lessen. */
    public double errorWithoutDrift() {
      return columns.get(reading).errors()[contrast];
    }

    /**
     * Returns the probability and the expected size of another change in the same cell, such as the
     * direct part of this response.
     */
    EffectMixture.Verdict judge(double change, double error) {
      return mixture.of(change, error, degrees(contrast));
    }

    /** Returns the size of the change in standard errors. */
    public double strength() {
      return Double.isNaN(change()) ? 0 : Math.abs(change()) / error();
    }

    private double withoutDrift() {
      return Double.isNaN(change()) ? 0 : Math.abs(change()) / errorWithoutDrift();
    }

    /** Returns the probability that the true change is not 0. */
    public double probability() {
      return probabilities.get(reading)[contrast];
    }

    /** Returns whether that probability passes gamma. */
    public boolean isShown() {
      return probability() >= gamma;
    }

    /** Returns whether it is shown and passes {@link #CLEAR} standard errors. */
    public boolean isClear() {
      return isShown() && strength() > CLEAR;
    }

    /** Returns one SD in the units that were analysed. */
    public double unit() {
      return columns.get(reading).unit();
    }
  }

  /**
   * Measures the responses.
   *
   * @param known the study's drift, or nothing to estimate it
   * @param gamma the probability at which a response is shown
   * @param notes receives what the guides say
   */
  public Responses(
      StudyLayout study,
      Optional<Drift> known,
      double gamma,
      List<Warning> notes,
      Progress progress) {
    this.study = study;
    this.gamma = gamma;
    ArmTable arms = new ArmTable(study);
    contrasts = Contrasts.in(study, arms);
    byTarget =
        experiments()
            .filter(i -> contrasts.get(i).isSingle())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> contrasts.get(i).targets().get(0), TreeMap::new, Collectors.toList()));
    readings =
        IntStream.range(0, study.size())
            .filter(variable -> !study.is(variable, StudyLayout.Role.HIDDEN))
            .boxed()
            .flatMap(variable -> Reading.of(study, variable).stream())
            .toList();
    firstReading = new int[study.size() + 1];
    readings.forEach(reading -> firstReading[reading.variable() + 1]++);
    Arrays.parallelPrefix(firstReading, Integer::sum);
    Guides guides = new Guides(study, arms, contrasts);
    differences = new Differences(study, arms, contrasts, guides);
    drifting = experiments().mapToDouble(differences::drifting).toArray();
    ProgressStage stage = new ProgressStage(progress, "Measuring the responses", readings.size());
    columns =
        Parallel.map(
            readings,
            reading -> {
              stage.advance(1);
              return differences.of(
                  reading,
                  reading.values(study),
                  study.is(reading.variable(), StudyLayout.Role.MEASURED));
            });
    scaleToDoses();
    List<Differences.Result> measured = columns.subList(0, firstReading[study.measured().size()]);
    degrees =
        new Median().evaluate(columns.stream().mapToDouble(Differences.Result::degrees).toArray());
    Optional<Drift> direct =
        known
            .or(() -> Drift.between(guides.amongControls(measured)))
            .or(
                () ->
                    Drift.between(
                        measured.stream()
                            .map(Differences.Result::batches)
                            .reduce(Drift.Scatter.NONE, Drift.Scatter::plus)));
    guides.compare(
        contrasts,
        measured,
        reading -> study.name(readings.get(reading).variable()),
        Math.pow(direct.map(Drift::sd).orElse(0.0), 2),
        notes);
    drift = direct.orElseGet(() -> amongTreatments(measured));
    mixture =
        new EffectMixture(EffectMixture.chosen(() -> cells(measured)), drift.sd() * drift.sd());
    probabilities =
        Parallel.map(
            IntStream.range(0, readings.size()).boxed().toList(),
            reading -> {
              float[] own = new float[contrasts.size()];
              for (int contrast = 0; contrast < own.length; contrast++) {
                Response response = new Response(contrast, reading);
                own[contrast] =
                    response.error() == 0
                        ? 1
                        : (float) response.judge(response.change(), response.error()).probability();
              }
              return own;
            });
  }

  /**
   * Turns slopes for one unit of a dose into slopes for one SD of it. The dose itself then changes
   * by exactly 1.
   */
  private void scaleToDoses() {
    for (int contrast = 0; contrast < contrasts.size(); contrast++) {
      if (contrasts.get(contrast).dose().isPresent()) {
        Differences.Result dose =
            columns.get(readings.indexOf(contrasts.get(contrast).dose().get()));
        for (Differences.Result column : columns) {
          column.changes()[contrast] *= dose.unit();
          column.errors()[contrast] *= dose.unit();
        }
        dose.errors()[contrast] = 0;
      }
    }
  }

  private Stream<EffectMixture.Cell> cells(List<Differences.Result> measured) {
    return IntStream.range(0, measured.size())
        .boxed()
        .flatMap(
            reading -> {
              Differences.Result column = measured.get(reading);
              return IntStream.range(0, contrasts.size())
                  .filter(
                      i ->
                          column.errors()[i] > 0
                              && contrasts.get(i).watches(readings.get(reading).variable()))
                  .mapToObj(
                      i ->
                          new EffectMixture.Cell(
                              column.changes()[i],
                              column.errors()[i] * column.errors()[i],
                              drifting[i],
                              degrees(i),
                              1));
            });
  }

  /** Returns the study. */
  public StudyLayout study() {
    return study;
  }

  /** Returns the experiments, in the order of their labels. */
  public List<Contrast> contrasts() {
    return contrasts;
  }

  /** Returns the places of the experiments. */
  public IntStream experiments() {
    return IntStream.range(0, contrasts.size());
  }

  /** Returns the probability at which a response is shown. */
  public double gamma() {
    return gamma;
  }

  /** Returns the sizes that responses tend to have. */
  public EffectMixture mixture() {
    return mixture;
  }

  /** Returns the drift that the errors allow for. */
  public Drift drift() {
    return drift;
  }

  /**
   * Returns the variance of an arm's noise as a multiple of the usual one. It is 1 for doses, whose
   * effects may widen every variable.
   */
  public double noise(int arm) {
    return study.arms().get(arm).dosed().isEmpty() ? differences.noise().ifNoisy(arm) : 1;
  }

  /** Returns whether most targets have only a row or two, and there are few controls. */
  public boolean hasSingleRows() {
    return differences.hasSingleRows();
  }

  /** Returns the degrees of freedom of a typical variable's SD. */
  public double degrees() {
    return degrees;
  }

  private double degrees(int contrast) {
    return Math.max(1, Math.min(degrees, differences.degrees(contrast)));
  }

  /**
   * Returns a variable's response to an experiment. Of several levels, it is that of the dose or
   * else the one that responded most clearly.
   */
  public Response of(int contrast, int variable) {
    Response best = new Response(contrast, firstReading[variable]);
    for (int reading = firstReading[variable] + 1;
        reading < firstReading[variable + 1];
        reading++) {
      Response other = new Response(contrast, reading);
      best = other.withoutDrift() > best.withoutDrift() ? other : best;
    }
    return best;
  }

  /** Returns the response to an experiment of the same reading as another response's. */
  Response beside(int contrast, Response other) {
    return new Response(contrast, other.reading);
  }

  /** Returns the change of the only target of an experiment. */
  public Response own(int contrast) {
    return of(contrast, contrasts.get(contrast).targets().get(0));
  }

  /** Returns the responses of the measured variables that were free to respond to an experiment. */
  public Stream<Response> to(int contrast) {
    return IntStream.range(0, study.size())
        .filter(
            variable ->
                study.is(variable, StudyLayout.Role.MEASURED)
                    && contrasts.get(contrast).watches(variable))
        .mapToObj(variable -> of(contrast, variable))
        .filter(response -> !Double.isNaN(response.change()));
  }

  /** Returns the places of the experiments that aim at just one variable, by that variable. */
  public Map<Integer, List<Integer>> byTarget() {
    return Collections.unmodifiableMap(byTarget);
  }

  /**
   * Returns whether nearly every variable has one value in all the controls, while other rows vary.
   */
  boolean hasFlatControls() {
    return columns.stream().filter(column -> column.flatControls() && column.unit() > 0).count()
        > 0.9 * study.measured().size();
  }

  /**
   * Returns whether a treatment moved some variable far more than its only target. Measured in SDs,
   * an effect cannot change more than its cause, so the target's reading must understate the
   * treatment.
   */
  boolean isWeak(int contrast) {
    Response own = own(contrast);
    return !contrasts.get(contrast).sets()
        && to(contrast)
            .filter(Response::isShown)
            .anyMatch(
                response -> {
                  double excess = Math.abs(response.change()) - Math.abs(own.change());
                  return excess > Math.abs(own.change())
                      && excess > LARGER_THAN_TARGET * Math.hypot(response.error(), own.error());
                });
  }

  /**
   * Estimates the drift from the treatments. It must show against the controls and also among the
   * treatments, because one error in the controls would otherwise count once for each treatment. A
   * pooled scale comes from the arms themselves, and so includes any drift already.
   */
  private Drift amongTreatments(List<Differences.Result> measured) {
    int[] treatments = experiments().filter(i -> contrasts.get(i).dose().isEmpty()).toArray();
    if (treatments.length < Drift.FEWEST_TREATMENTS || hasSingleRows()) {
      return hasSingleRows() ? new Drift(0, Drift.Source.TREATMENTS) : Drift.UNKNOWN;
    }
    BiPredicate<Integer, Integer> counts =
        (contrast, reading) ->
            measured.get(reading).errors()[contrast] > 0
                && contrasts.get(contrast).watches(readings.get(reading).variable());
    double[] medians =
        IntStream.range(0, measured.size())
            .mapToDouble(
                reading ->
                    new Median()
                        .evaluate(
                            Arrays.stream(treatments)
                                .filter(i -> counts.test(i, reading))
                                .mapToDouble(i -> measured.get(reading).changes()[i])
                                .toArray()))
            .toArray();
    Function<Boolean, Drift> estimate =
        amongThemselves ->
            Drift.among(
                Arrays.stream(treatments)
                    .<Supplier<Stream<EffectMixture.Cell>>>mapToObj(
                        i ->
                            () ->
                                IntStream.range(0, measured.size())
                                    .filter(
                                        reading ->
                                            counts.test(i, reading)
                                                && !(amongThemselves
                                                    && measured.get(reading).changes()[i]
                                                        == medians[reading]))
                                    .mapToObj(
                                        reading -> {
                                          Differences.Result column = measured.get(reading);
                                          double variance = column.errors()[i] * column.errors()[i];
                                          return amongThemselves
                                              ? new EffectMixture.Cell(
                                                  column.changes()[i] - medians[reading],
                                                  Math.max(
                                                      variance - column.shared(), variance / 100),
                                                  drifting[i] / 2,
                                                  degrees(i),
                                                  1)
                                              : new EffectMixture.Cell(
                                                  column.changes()[i],
                                                  variance,
                                                  drifting[i],
                                                  degrees(i),
                                                  1);
                                        }))
                    .toList());
    Drift first = estimate.apply(true);
    return first.sd() == 0
        ? first
        : new Drift(Math.min(first.sd(), estimate.apply(false).sd()), first.source());
  }

  /**
   * Returns the error of a response to an experiment with one target, in a variable whose noise is
   * 1 SD.
   */
  public double usualError(int contrast) {
    return contrasts.get(contrast).dose().isPresent()
        ? own(contrast).unit() / Math.sqrt(contrasts.get(contrast).doseSquares())
        : own(contrast).error();
  }

  /** Returns the places of the experiments on one variable in which another was free to respond. */
  public IntStream on(int target, int watched) {
    return byTarget.getOrDefault(target, List.of()).stream()
        .mapToInt(i -> i)
        .filter(
            i -> study.is(watched, StudyLayout.Role.MEASURED) && contrasts.get(i).watches(watched));
  }

  /** Returns whether an experiment moved one variable and another responded. */
  public boolean shows(int tail, int head) {
    return on(tail, head).anyMatch(i -> of(i, head).isShown());
  }
}
