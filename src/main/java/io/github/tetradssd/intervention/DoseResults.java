package io.github.tetradssd.intervention;

import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.BayesFactor;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.DoseBatches;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.arms.LevelNames;
import io.github.tetradssd.study.checks.ShiftedNotSet;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The data of a real dose, and checks that it was what the method assumes. */
final class DoseResults implements Results {
  /** Evidence of dependence on a parent must pass this, times the number of parents. */
  private static final double SUSPICIOUS = 10;

  private final String target;
  private final MatchedData observed;
  private final ExperimentData data;
  private final Dose dose;
  private final LevelNames names;
  private final boolean usable;

  DoseResults(Dose dose, ExperimentData given) {
    this.dose = dose;
    target = given.target();
    observed = given.observed();
    given.rows().require(target);
    Optional<StudyTable> arranged = arranged(given, dose.scale());
    data = arranged.map(given::with).orElse(given);
    names = new LevelNames(data);
    usable = arranged.isPresent() && !checkRepeats() && !ShiftedNotSet.check(data);
  }

  @Override
  public boolean isUsable() {
    return usable;
  }

  @Override
  public Trial trial(String neighbor, EdgeQuestion edge) {
    if (!data.rows().has(neighbor)) {
      throw new UnusableData("its data have no column for " + neighbor);
    }
    double[] values = names.outcome(data.rows(), neighbor, dose.counted(edge));
    return edge.readout()
        .ofDoses(dose, data, neighbor, edge, DoseBatches.rows(data.rows(), target, values));
  }

  /**
   * Warns if the target still depends on any of its parents, which randomising it would prevent.
   */
  @Override
  public void check(CausalGraph oriented) {
    List<String> parents = oriented.parents(target);

    List<String> linked =
        parents.stream()
            .filter(
                p ->
                    usable
                        && data.rows().has(p)
                        && logBfOfIndependence(p) < -Math.log(SUSPICIOUS * parents.size()))
            .toList();
    if (!linked.isEmpty()) {
      data.warn(
          WarningCode.NOT_RANDOMISED,
          linked,
          "does not look randomised: "
              + target
              + " still depends on its known "
              + (linked.size() == 1 ? "cause " : "causes ")
              + Words.list(linked)
              + ". Either the graph has that backward, or arrows out of "
              + target
              + " from this experiment may be wrong. If it was a treatment, give its untreated"
              + " units with --control.");
    }
  }

  /** Returns whether the observational data were given by mistake, and warns if so. */
  private boolean checkRepeats() {
    boolean repeats = data.neighbors().stream().filter(data.rows()::has).anyMatch(this::repeats);
    if (repeats) {
      data.warn(
          WarningCode.NOT_RANDOMISED,
          List.of(),
          "has the very rows of the observational data, so no arrow is drawn from it. Give the"
              + " experiment's own data.");
    }
    return repeats;
  }

  private boolean repeats(String neighbor) {
    List<String> ends = List.of(target, neighbor);
    Collection<StudyTable> files = data.rows().byOrigin().values();
    try {
      if (observed.isDiscrete(neighbor)) {
        return files.stream()
            .anyMatch(rows -> Arrays.equals(rows.numbers(target), observed.numbers(target)));
      }
      Moments before = observed.moments(ends, List.of());
      return moments(files, ends, List.of())
          .anyMatch(
              now ->
                  before.rows() == now.rows()
                      && Math.abs(before.correlation(0, 1) - now.correlation(0, 1)) < 1e-12);
    } catch (UnusableData e) {
      return false;
    }
  }

  /** Returns the rows in their batches, or warns why they test nothing. */
  private static Optional<StudyTable> arranged(ExperimentData data, Scale scale) {
    List<String> target = List.of(data.target());
    try {
      data.rows().matrices().forEach(matrix -> matrix.data().moments(target, List.of()));
      data.rows()
          .byOrigin()
          .values()
          .forEach(rows -> rows.values(target).moments(target, List.of()));
      return Optional.of(DoseBatches.arrange(data, scale.sd()));
    } catch (UnusableData e) {
      if (e.isConstant()) {
        data.warn(
            WarningCode.CONSTANT_TARGET,
            List.of(),
            "held it constant, so it tests nothing. The test asks whether a neighbour follows the"
                + " target, which needs at least two levels: give each unit a level at random and"
                + " record it, or give untreated units with --control.");
      } else {
        data.warn(WarningCode.NOT_TESTED, List.of(), "tests nothing: " + e.getMessage() + ".");
      }
      return Optional.empty();
    }
  }

  /** For a discrete parent, this is the strongest evidence from any one of its categories. */
  private double logBfOfIndependence(String parent) {
    List<StudyTable> batches =
        data.rows().byOrigin().values().stream()
            .flatMap(file -> file.byBatch().values().stream())
            .toList();
    return moments(batches, List.of(target), List.of(parent))
        .mapToDouble(
            moments ->
                Arrays.stream(moments.columns(1))
                    .mapToDouble(
                        c ->
                            BayesFactor.log(
                                moments.rows() - 1,
                                new Scatter(1, moments.correlation(0, c), 1).correlation()))
                    .min()
                    .orElse(0))
        .sum();
  }

  /** Returns the moments of each of some sets of rows and of each matrix, if it has any. */
  private Stream<Moments> moments(
      Collection<StudyTable> sets, List<String> measured, List<String> covariates) {
    List<String> all = Stream.concat(measured.stream(), covariates.stream()).toList();
    return Stream.concat(
            sets.stream()
                .<Supplier<Moments>>map(
                    rows -> () -> rows.values(all).moments(measured, covariates)),
            data.rows().matrices().stream()
                .<Supplier<Moments>>map(
                    matrix -> () -> matrix.data().moments(measured, covariates)))
        .flatMap(
            moments -> {
              try {
                return Stream.of(moments.get());
              } catch (UnusableData e) {
                return Stream.empty();
              }
            });
  }
}
