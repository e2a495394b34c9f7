package io.github.tetradssd.proposal;

import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.intervention.ShiftSize;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** What a study's treatments show that its laboratory can do. */
final class EarlierTreatments {
  private EarlierTreatments() {}

  /**
   * Returns the settings with treatments of the sizes seen so far, or of their median size for a
   * new target, and with shared controls if those were shared. A study with doses, or a user who
   * has said what to do, keeps the settings as they are.
   */
  static Settings repeatedIn(Settings given, Responses responses) {
    StudyLayout study = responses.study();
    Map<String, Double> seen = shifts(responses);
    if (seen.isEmpty()
        || study.arms().stream().anyMatch(arm -> !arm.dosed().isEmpty())
        || Stream.of(Setting.SHIFT, Setting.DESIGN, Setting.INTERVENTION_SD)
            .anyMatch(given::isGiven)) {
      return given;
    }
    double usualWay =
        Math.signum(
            new Percentile(50)
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(seen.values().stream().mapToDouble(size -> size).toArray()));
    double usual =
        new Median()
            .evaluate(
                seen.values().stream()
                    .mapToDouble(size -> size)
                    .filter(size -> size * usualWay > 0)
                    .toArray());
    Map<String, ShiftSize> shifts = new TreeMap<>();
    Arrays.stream(study.all(StudyLayout.Role.MEASURED))
        .filter(variable -> study.levels(variable) == 0)
        .mapToObj(study::name)
        .forEach(
            name ->
                shifts.put(
                    name, new ShiftSize(Words.rounded(seen.getOrDefault(name, usual), 2), false)));
    Settings settings = given.withValue(Setting.SHIFT, shifts);
    return given.isGiven(Setting.CONTROLS) || controlLabel(study).isEmpty()
        ? settings
        : settings.with(Setting.CONTROLS, Controls.SHARED);
  }

  /**
   * Returns the label of the controls in the study's tables of treatments, if they have one of
   * their own.
   */
  static Optional<String> controlLabel(StudyLayout study) {
    return study.arms().stream()
        .filter(
            arm ->
                arm.isUntreated()
                    && !arm.source().origin().observational()
                    && !study.treatments().isEmpty())
        .map(arm -> arm.source().label())
        .filter(
            label ->
                !label.isEmpty() && !label.equals(Arm.CONTROL) && !label.equals(TargetLabels.NONE))
        .findFirst();
  }

  /** Returns the largest clear change of each continuous target, in SDs. */
  private static Map<String, Double> shifts(Responses responses) {
    Map<String, Double> shifts = new TreeMap<>();
    responses
        .byTarget()
        .forEach(
            (target, own) ->
                own.stream()
                    .map(responses::own)
                    .filter(
                        change ->
                            !change.reading().isShare() && change.strength() > Responses.CLEAR - 1)
                    .map(Responses.Response::change)
                    .max(Comparator.comparingDouble(Math::abs))
                    .ifPresent(size -> shifts.put(responses.study().name(target), size)));
    return shifts;
  }
}
