package io.github.tetradssd.proposal.screen;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Reads from the rows so far what a screen's targets are, and how well each has been measured. */
@Internal
public final class Pilot {
  /** A variable's SD needs this many degrees of freedom to be a unit for responses. */
  private static final int FEWEST_DEGREES = 8;

  /** The usual error of an experiment is that of at most this many variables. */
  private static final int MOST_VARIABLES = 200;

  /** What a rehearsal takes a treatment to do, in SDs, where the pilot does not say. */
  private static final double USUAL_SHIFT = -2;

  private final Responses responses;
  private final StudyLayout study;
  private final Set<String> logged;

  private Pilot(LearnedGraph today) {
    responses = today.measured().responses();
    study = responses.study();
    logged = today.logged();
  }

  /**
   * Returns the targets that the settings name, or else the pilot's own, or else every variable.
   *
   * @throws InputException if the pilot is too small to estimate the noise
   */
  public static List<ScreenTarget> targets(
      LearnedGraph today, Settings settings, List<Warning> notes) {
    Pilot pilot = new Pilot(today);
    if (!(pilot.responses.degrees() >= FEWEST_DEGREES)) {
      throw new InputException(
          "The pilot has too few rows to estimate how much the variables vary. Add untreated rows"
              + " until there are at least "
              + (FEWEST_DEGREES + 2)
              + "; 30 or more are better.");
    }
    Map<String, ScreenTarget> known = new TreeMap<>();
    pilot
        .responses
        .experiments()
        .mapToObj(pilot::target)
        .forEach(
            target ->
                known.merge(target.label(), target, (a, b) -> a.today() >= b.today() ? a : b));
    List<String> wanted =
        !settings.targets().isEmpty()
            ? settings.targets()
            : known.isEmpty() ? pilot.study.measured() : List.copyOf(known.keySet());
    Set<String> measured = Set.copyOf(pilot.study.measured());
    List<String> strangers =
        wanted.stream()
            .filter(name -> !known.containsKey(name) && !measured.contains(name))
            .toList();
    if (!strangers.isEmpty()) {
      notes.add(
          WarningCode.UNMEASURED_TARGET.about(
              strangers,
              "These targets are neither in the pilot nor measured, and were sized as new"
                  + " treatments: "
                  + Words.quoted(strangers)
                  + ". Check their spelling."));
    }
    if (known.isEmpty() && settings.targets().isEmpty()) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The pilot has only untreated rows, so every variable was taken for a target. Name"
                  + " the screen's targets with --targets."));
    }
    Set<String> barred = Set.copyOf(settings.cannotIntervene());
    return wanted.stream()
        .distinct()
        .map(
            name ->
                known.containsKey(name)
                    ? requireNonNull(known.get(name))
                    : new ScreenTarget(name, List.of(name), 0, 0, treatment(USUAL_SHIFT)))
        .filter(target -> target.names().stream().noneMatch(barred::contains))
        .toList();
  }

  private ScreenTarget target(int place) {
    Contrast contrast = responses.contrasts().get(place);
    boolean dosed = contrast.dose().isPresent();
    double[] squares =
        responses
            .to(place)
            .limit(MOST_VARIABLES)
            .mapToDouble(response -> Math.pow(response.errorWithoutDrift(), 2))
            .filter(square -> square > 0)
            .toArray();
    double today = squares.length == 0 ? 0 : 1 / new Median().evaluate(squares);
    String label = dosed ? contrast.target() : contrast.label();
    List<String> names =
        contrast.targets().size() > 1 ? List.of(label.split("\\+")) : List.of(label);
    if (!contrast.sets() || !contrast.isSingle()) {
      double own = contrast.isSingle() ? responses.own(place).change() : Double.NaN;
      return new ScreenTarget(
          label, names, today, 0, treatment(Double.isFinite(own) && own != 0 ? own : USUAL_SHIFT));
    }
    List<Assignment> doses = doses(contrast);
    return new ScreenTarget(label, names, today, dosed ? today / doses.size() : 0, doses);
  }

  private static List<Assignment> treatment(double shift) {
    return List.of(Assignment.shifted(Arm.TREATED, shift));
  }

  /**
   * Returns the values that an experiment gave its target, in a random order, so that the screen
   * can repeat them.
   */
  private List<Assignment> doses(Contrast contrast) {
    int target = contrast.targets().get(0);
    double[] values = study.values(target);
    List<String> levels = study.variables().get(target).levels();
    List<Assignment> doses = new ArrayList<>();
    int row = 0;
    for (int arm = 0; arm < study.arms().size(); arm++) {
      int rows = study.arms().get(arm).rows();
      if (NodeSets.has(contrast.arms(), arm)) {
        Arrays.stream(values, row, row + rows)
            .filter(Double::isFinite)
            .mapToObj(
                value ->
                    levels.isEmpty()
                        ? Assignment.dose(
                            Words.plain(
                                Words.rounded(
                                    logged.contains(study.name(target))
                                        ? StrictMath.exp(value)
                                        : value,
                                    6)))
                        : Assignment.level(levels.get((int) value)))
            .forEach(doses::add);
      }
      row += rows;
    }
    Collections.shuffle(doses, new Random(target));
    return doses;
  }
}
