package io.github.tetradssd.response.comparison;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.response.ArmTable;
import io.github.tetradssd.response.Contrasts;
import io.github.tetradssd.response.PushedDoses;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jgrapht.alg.util.UnionFind;

/**
 * Compares each treatment with its controls, and regresses on each dose, in the values as they were
 * measured.
 */
@Internal
public final class Comparisons {
  /** Up to this many pairs of an experiment and a variable, all are compared. */
  public static final int MOST_LISTED = 200;

  private static final double CONFIDENCE = 0.95;

  private final StudyLayout study;
  private final ArmTable arms;
  private final List<double[]> covariates;
  private final List<Experiment> experiments = new ArrayList<>();

  /** The contrast and variable of each response that is shown. */
  private final Set<List<?>> shown;

  /**
   * One term to estimate for every variable.
   *
   * @param label its label in the table of responses
   * @param name the treatment, or the variable that was set
   * @param setTo the level that it was set to
   * @param against what it is compared with
   * @param targets the variables that it aims at
   * @param isDose whether it compares the doses of one arm with each other
   * @param design its regression
   * @param term its place in that
   */
  private record Experiment(
      String label,
      String name,
      Optional<String> setTo,
      Optional<String> against,
      BitSet targets,
      boolean isDose,
      Design design,
      int term) {}

  /**
   * Prepares the comparisons.
   *
   * @param study the rows as they were measured, in which a value may be missing
   * @param responses the responses of the same variables
   */
  public Comparisons(StudyLayout study, Responses responses) {
    this.study = study;
    arms = new ArmTable(study);
    covariates =
        Arrays.stream(study.all(StudyLayout.Role.COVARIATE))
            .boxed()
            .flatMap(this::indicators)
            .map(reading -> reading.values(study))
            .toList();
    shown =
        responses
            .experiments()
            .boxed()
            .flatMap(responses::to)
            .filter(Responses.Response::isShown)
            .map(
                each ->
                    key(
                        each.contrast().label(),
                        each.contrast().dose().isPresent() ? each.contrast().target() : "",
                        each.reading().variable()))
            .collect(Collectors.toSet());
    List<int[]> alike =
        Contrasts.alike(study).stream()
            .filter(
                own ->
                    !study.arms().get(own[0]).isUntreated() && !study.arms().get(own[0]).centred())
            .toList();
    alike.forEach(this::addDoses);
    addDifferences(
        alike.stream()
            .filter(this::isCompared)
            .map(own -> Arrays.stream(own).filter(arm -> arms.controlsOf(arm).length > 0).toArray())
            .filter(own -> own.length > 0)
            .toList());
    experiments.sort(Comparator.comparing(Experiment::name));
  }

  /**
   * Returns the comparisons, by experiment and then in the order of the variables. All those of an
   * outcome are listed.
   */
  public List<TreatmentComparison> all(OptionalInt outcome) {
    List<Integer> variables = Arrays.stream(study.all(StudyLayout.Role.MEASURED)).boxed().toList();
    boolean few =
        experiments.stream().map(Experiment::name).distinct().count() * variables.size()
            <= MOST_LISTED;
    return Parallel.map(
            variables,
            variable ->
                of(
                    variable,
                    Reading.of(study, variable),
                    few || outcome.equals(OptionalInt.of(variable))))
        .stream()
        .flatMap(List::stream)
        .map(ExperimentComparison::comparison)
        .sorted(Comparator.comparing(TreatmentComparison::treatment))
        .toList();
  }

  /** Returns what each experiment did to one variable. */
  public List<ExperimentComparison> of(int variable) {
    return of(variable, Reading.of(study, variable), true);
  }

  /**
   * Returns what each experiment that did not aim at the outcome did to it, adjusted for some
   * further variables.
   */
  public List<ExperimentComparison> on(
      int outcome, Optional<String> level, Set<Integer> heldStill) {
    return of(
            outcome,
            List.of(reading(outcome, level)),
            true,
            heldStill.stream()
                .flatMap(this::indicators)
                .map(reading -> reading.values(study))
                .toList())
        .stream()
        .filter(test -> !test.targets().contains(outcome) && test.comparison().standardError() > 0)
        .toList();
  }

  private Reading reading(int variable, Optional<String> level) {
    return new Reading(
        variable, level.map(study.variables().get(variable).levels()::indexOf).orElse(-1));
  }

  /** Returns how much the outcome varies, in the rows in which it was not set. */
  public OutcomeSpread spreadOf(int outcome, Optional<String> level) {
    double[] values = reading(outcome, level).values(study);
    int[] used =
        IntStream.range(0, study.arms().size())
            .filter(arm -> !study.arms().get(arm).dosed().get(outcome))
            .toArray();
    int[] untreated =
        Arrays.stream(used).filter(arm -> study.arms().get(arm).isUntreated()).toArray();
    int[] rows = arms.places(used);
    int[] handling =
        Grouping.of(study.arms().size(), arm -> Contrasts.label(study, study.arms().get(arm)))
            .codes();
    Design plain =
        new Design(
            rows,
            byRow(used, arm -> handling[arm]),
            byRow(used, arm -> study.arms().get(arm).batch()),
            List.of(),
            List.of());
    Summary within = plain.residuals(values);
    Summary adjusted =
        plain.adjustedFor(covariates).adjustedFor(baselineOf(outcome)).residuals(values);
    double[] own = Design.select(values, rows);
    return new OutcomeSpread(
        Summary.of(untreated.length > 0 ? Design.select(values, arms.places(untreated)) : own)
            .mean(),
        Math.sqrt(within.squares() / within.n()),
        Math.sqrt(adjusted.squares() / adjusted.n()),
        adjusted.n(),
        Arrays.stream(own).allMatch(value -> value == 0 || value == 1 || Double.isNaN(value)),
        1 - Summary.of(own).n() / (double) own.length);
  }

  private List<double[]> baselineOf(int variable) {
    return study.variables().get(variable).baseline().stream()
        .boxed()
        .flatMap(this::indicators)
        .map(reading -> reading.values(study))
        .toList();
  }

  private List<ExperimentComparison> of(int variable, List<Reading> readings, boolean every) {
    return of(variable, readings, every, List.of());
  }

  private List<ExperimentComparison> of(
      int variable, List<Reading> readings, boolean every, List<double[]> further) {
    List<Experiment> wanted =
        experiments.stream()
            .filter(
                each ->
                    every
                        ? !(each.isDose && each.targets.get(variable))
                        : status(each, variable) == TreatmentComparison.Status.SHOWN)
            .toList();
    List<double[]> baseline = baselineOf(variable);
    List<ExperimentComparison> found = new ArrayList<>();
    for (Reading reading :
        wanted.isEmpty() || study.variables().get(variable).isBaseline()
            ? List.<Reading>of()
            : readings) {
      double[] values = reading.values(study);
      Map<Design, IntFunction<Optional<Design.Result>>> fits = new HashMap<>();
      wanted.forEach(
          each ->
              fits.computeIfAbsent(
                      each.design,
                      design -> design.adjustedFor(baseline).adjustedFor(further).fit(values))
                  .apply(each.term)
                  .map(
                      result ->
                          each.targets.get(variable) ? result : result.withErrorIfSeparated(values))
                  .ifPresent(
                      result ->
                          found.add(
                              new ExperimentComparison(
                                  comparison(each, reading, result),
                                  each.label,
                                  each.targets.stream()
                                      .filter(
                                          target ->
                                              !each.isDose || study.name(target).equals(each.name))
                                      .boxed()
                                      .toList(),
                                  result.estimate().degrees(),
                                  result.weight()))));
    }
    return found;
  }

  /**
   * Without a standard error there is no interval. That of a difference of proportions stays
   * between -1 and 1.
   */
  private TreatmentComparison comparison(
      Experiment experiment, Reading reading, Design.Result result) {
    GroupedRegression.Estimate estimate = result.estimate();
    double error =
        estimate.error() > LeastSquares.COLLINEAR * Math.abs(estimate.value())
            ? estimate.error()
            : Double.NaN;
    boolean known = !Double.isNaN(error);
    double most =
        reading.isShare() && !(experiment.isDose && experiment.setTo.isEmpty())
            ? 1
            : Double.POSITIVE_INFINITY;
    double margin =
        known
            ? error
                * new TDistribution(null, estimate.degrees())
                    .inverseCumulativeProbability((1 + CONFIDENCE) / 2)
            : Double.NaN;
    return new TreatmentComparison(
        experiment.name,
        experiment.setTo,
        experiment.against,
        study.name(reading.variable()),
        reading.levelName(study),
        estimate.value(),
        error,
        Math.max(-most, estimate.value() - margin),
        Math.min(most, estimate.value() + margin),
        known ? Student.twoSided(estimate.value() / error, estimate.degrees()) : Double.NaN,
        result.rows(),
        status(experiment, reading.variable()));
  }

  private TreatmentComparison.Status status(Experiment experiment, int variable) {
    return experiment.targets.get(variable)
        ? TreatmentComparison.Status.OWN_TARGET
        : shown.contains(key(experiment.label, experiment.isDose ? experiment.name : "", variable))
            ? TreatmentComparison.Status.SHOWN
            : TreatmentComparison.Status.NOT_SHOWN;
  }

  private static List<?> key(String label, String dose, int variable) {
    return List.of(label, dose, variable);
  }

  /** Variables that were set in the same rows are adjusted for each other. */
  private void addDoses(int[] alike) {
    ArmLayout first = study.arms().get(alike[0]);
    List<Reading> doses = first.dosed().stream().boxed().flatMap(this::indicators).toList();
    if (doses.isEmpty()) {
      return;
    }
    int[] rows = arms.places(alike);
    Design design =
        new Design(
            rows,
            Grouping.whole(rows.length),
            byRow(alike, arm -> arm),
            doses.stream().map(dose -> Design.select(dose.values(study), rows)).toList(),
            covariatesOf(rows));
    for (Reading dose : doses) {
      experiments.add(
          new Experiment(
              Contrasts.label(study, first),
              study.name(dose.variable()),
              dose.levelName(study),
              study.variables().get(dose.variable()).levels().stream().findFirst(),
              first.dosed(),
              true,
              design,
              doses.indexOf(dose)));
    }
  }

  /**
   * Doses are compared with the untreated rows only if they moved their target's mean, or held it
   * at one level.
   */
  private boolean isCompared(int[] alike) {
    ArmLayout first = study.arms().get(alike[0]);
    return !first.treatments().isEmpty()
        || first.dosed().stream()
            .anyMatch(
                target -> {
                  double[] values = study.values(target);
                  Summary own = Summary.of(Design.select(values, arms.places(alike)));
                  return study.levels(target) > 0
                      ? own.squares() == 0
                      : PushedDoses.hasMoved(
                          own, Summary.of(Design.select(values, arms.places(controlsOf(alike)))));
                });
  }

  /** An arm and its controls are in one batch of the regression, whichever files they came in. */
  private void addDifferences(List<int[]> treated) {
    int[] controls = controlsOf(treated.stream().flatMapToInt(Arrays::stream).toArray());
    int[] used =
        Stream.concat(Stream.of(controls), treated.stream()).flatMapToInt(Arrays::stream).toArray();
    UnionFind<Integer> batches =
        new UnionFind<>(Arrays.stream(used).boxed().collect(Collectors.toSet()));
    int[] treatment = new int[study.arms().size()];
    for (int i = 0; i < treated.size(); i++) {
      for (int arm : treated.get(i)) {
        treatment[arm] = i + 1;
        Arrays.stream(arms.controlsOf(arm)).forEach(control -> batches.union(arm, control));
      }
    }
    int[] rows = arms.places(used);
    Design design =
        new Design(
            rows,
            byRow(used, arm -> treatment[arm]),
            byRow(used, batches::find),
            List.of(),
            covariatesOf(rows));
    for (int[] own : treated) {
      ArmLayout first = study.arms().get(own[0]);
      String label = Contrasts.label(study, first);
      experiments.add(
          new Experiment(
              label,
              label,
              Optional.empty(),
              Optional.of(study.arms().get(arms.controlsOf(own[0])[0]).source().nameAsControls()),
              study.targetsOf(first),
              false,
              design,
              treatment[own[0]]));
    }
  }

  private int[] controlsOf(int[] some) {
    return Arrays.stream(some)
        .flatMap(arm -> Arrays.stream(arms.controlsOf(arm)))
        .distinct()
        .toArray();
  }

  private Grouping byRow(int[] some, IntUnaryOperator ofArm) {
    int[] keys =
        Arrays.stream(some)
            .flatMap(
                arm ->
                    Arrays.stream(new int[study.arms().get(arm).rows()])
                        .map(row -> ofArm.applyAsInt(arm)))
            .toArray();
    return Grouping.of(keys.length, row -> keys[row]);
  }

  private List<double[]> covariatesOf(int[] rows) {
    return covariates.stream().map(column -> Design.select(column, rows)).toList();
  }

  /** A discrete cause has a column for each level but its first. */
  private Stream<Reading> indicators(int variable) {
    return Reading.of(study, variable).stream().filter(reading -> reading.level() != 0);
  }
}
