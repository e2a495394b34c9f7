package io.github.tetradssd.learning.checks;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.PushedDoses;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.checks.ShiftedNotSet;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the experiments that were given as doses, but that shifted their targets and left their
 * causes acting.
 */
@Internal
public final class ShiftedDoses {
  private ShiftedDoses() {}

  /**
   * Returns the targets whose doses are presumed to be treatments, and warns of them. That is so if
   * most moved their means under labels such as those of drugs, or if most look pushed and no
   * untreated rows could show otherwise.
   */
  public static Set<String> presumed(StudyLayout study, List<Warning> notes) {
    boolean controlled = study.arms().stream().anyMatch(ArmLayout::isUntreated);
    boolean drugs =
        study.arms().stream()
            .filter(arm -> !arm.dosed().isEmpty())
            .allMatch(
                arm ->
                    arm.dosed().stream()
                        .mapToObj(study::name)
                        .noneMatch(
                            name ->
                                arm.source().label().equals(name)
                                    || List.of(arm.source().label().split("\\+")).contains(name)));
    SortedMap<String, PushedDoses.Look> pushed =
        controlled && !drugs ? new TreeMap<>() : PushedDoses.in(study);
    if (2
            * pushed.values().stream()
                .filter(
                    look ->
                        look == PushedDoses.Look.PUSHED
                            || (drugs && look == PushedDoses.Look.MOVED))
                .count()
        <= pushed.size()) {
      return Set.of();
    }
    List<String> targets = List.copyOf(pushed.keySet());
    notes.add(
        controlled
            ? WarningCode.NOT_RANDOMISED.about(
                targets,
                "The experiments have names of their own, as drugs do, and they moved their"
                    + " targets' means. So they were read as treatments, and compared with the"
                    + " untreated rows.")
            : WarningCode.NO_CONTROLS.about(
                targets,
                "The experiments look like treatments, since they moved their targets' means, but"
                    + " no row is untreated. They were read as treatments and compared with each"
                    + " other, so no response can be shown. Add the controls, and name them with"
                    + " --control-label."));
    return pushed.keySet();
  }

  /**
   * Returns the targets that still follow their causes, and warns of them. Only a target with
   * causes can show that, so where half of those that look pushed do, the others go with them.
   *
   * @param found a model that takes them for doses, whose DAG tells their neighbours
   */
  public static Set<String> in(
      StudyTable table, StudyModel.Searched found, Drift drift, List<Warning> notes) {
    SortedSet<String> shifted = new TreeSet<>(followingCauses(table, found, drift.sd()));
    if (shifted.size() > 1) {
      SortedMap<String, PushedDoses.Look> alike = PushedDoses.in(found.model().study());
      alike.values().removeIf(look -> look != PushedDoses.Look.PUSHED);
      shifted.addAll(2 * shifted.size() >= alike.size() ? alike.keySet() : Set.of());
    }
    if (!shifted.isEmpty()) {
      notes.add(warning(shifted));
    }
    return shifted;
  }

  private static List<String> followingCauses(
      StudyTable table, StudyModel.Searched found, double drift) {
    CodedStudy study = found.model().study();
    Dag dag = found.dag();
    StudyTable untreated = table.where(Handling::isUntreated);
    List<String> names = study.names();
    SortedMap<String, StudyTable> doses =
        table.where(handling -> handling.treated().isEmpty()).byOnlyTarget();
    List<String> targets =
        doses.keySet().stream()
            .filter(
                name -> names.contains(name) && !study.armsDosing(names.indexOf(name)).isEmpty())
            .toList();
    List<Boolean> shifted =
        Parallel.map(
            targets,
            target -> {
              int own = names.indexOf(target);
              List<String> neighbors =
                  IntStream.range(0, study.size())
                      .filter(
                          other ->
                              (dag.has(own, other) || dag.has(other, own))
                                  && study.levels(other) == 0
                                  && study.levels(own) == 0)
                      .mapToObj(study::name)
                      .toList();
              return !neighbors.isEmpty()
                  && isShifted(
                      target, neighbors, requireNonNull(doses.get(target)), untreated, drift);
            });
    return IntStream.range(0, targets.size()).filter(shifted::get).mapToObj(targets::get).toList();
  }

  private static Warning warning(Collection<String> shifted) {
    return WarningCode.NOT_RANDOMISED.about(
        List.copyOf(shifted),
        "Some experiments seem to have shifted their targets, not set them at random, so they were"
            + " read as treatments: those on "
            + Words.list(shifted)
            + ". Their means have moved, and targets still vary with neighbours that did not move"
            + " with them. If the study is one of treatments, say so: name the untreated rows with"
            + " --control-label.");
  }

  /** Only batches that hold untreated rows too can tell, since any other may differ by itself. */
  private static boolean isShifted(
      String target, List<String> neighbors, StudyTable dosed, StudyTable untreated, double drift) {
    List<String> shared =
        dosed.byBatch().keySet().stream().filter(untreated.byBatch()::containsKey).toList();
    if (shared.isEmpty()) {
      return false;
    }
    List<String> variables = Stream.concat(Stream.of(target), neighbors.stream()).toList();
    StudyTable before = within(untreated, shared);
    return ShiftedNotSet.check(
        new ExperimentData(
            target,
            neighbors,
            within(dosed, shared),
            before,
            new MatchedData(before.values(variables), variables, "the untreated rows"),
            new ArrayList<>()),
        drift);
  }

  private static StudyTable within(StudyTable table, List<String> batches) {
    return StudyTable.concat(batches.stream().map(table.byBatch()::get).toList());
  }
}
