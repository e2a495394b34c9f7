package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Finds what makes a table of responses mislead. */
@Internal
public final class ScreenChecks {
  /**
   * By chance alone, half the responses pass 0.67 standard errors. If the median is under this, the
   * arms' means must have been made equal.
   */
  private static final double TOO_EVEN = 0.1;

  private static final int FEWEST_CELLS = 12;
  private static final int FEWEST_EXPERIMENTS = 3;

  /**
   * An experiment whose errors are at most this many SDs is precise enough that some response would
   * be expected.
   */
  private static final double PRECISE = 0.2;

  /** Under this many standard errors, a target did not move. */
  private static final double UNMOVED = 2;

  private ScreenChecks() {}

  /** Returns whether the values were processed so that arms cannot be compared. If so, it warns. */
  public static boolean cannotCompareArms(Responses responses, List<Warning> notes) {
    int[] compared =
        responses
            .experiments()
            .filter(i -> responses.contrasts().get(i).dose().isEmpty())
            .toArray();
    double[] strengths =
        Arrays.stream(compared)
            .limit(FEWEST_CELLS)
            .boxed()
            .flatMap(responses::to)
            .filter(response -> !response.reading().isShare())
            .mapToDouble(Responses.Response::strength)
            .toArray();
    if (strengths.length > 0 && responses.hasFlatControls()) {
      notes.add(
          WarningCode.CONSTANT_CONTROLS.saying(
              "The controls all have the same value, as fold changes do. That hides their noise, so"
                  + " no arrow is drawn. Give the values as they were measured."));
      return true;
    }
    if (strengths.length >= FEWEST_CELLS && new Percentile(90).evaluate(strengths) < TOO_EVEN) {
      notes.add(
          WarningCode.SCALED_BY_ARM.saying(
              "Every arm has the same means as its controls, so each seems to have been centred or"
                  + " scaled on its own. That erases the responses, so no arrow is drawn. Give the"
                  + " values as they were measured."));
      return true;
    }
    return false;
  }

  /**
   * If several precise experiments moved nothing at all, warns and returns their targets. The
   * experiments may have failed, so a lack of response must not direct any arrow.
   */
  public static Set<Integer> targetsThatMovedNothing(Responses responses, List<Warning> notes) {
    long precise =
        responses
            .experiments()
            .filter(
                i ->
                    !responses.contrasts().get(i).targets().isEmpty()
                        && responses.to(i).anyMatch(response -> response.error() < PRECISE))
            .count();
    if (precise < 2
        || responses
            .experiments()
            .boxed()
            .flatMap(responses::to)
            .anyMatch(response -> response.probability() > 0.5)
        || hasManySmallResponses(responses)
        || CurvedResponses.existIn(responses)) {
      return Set.of();
    }
    boolean several = precise >= FEWEST_EXPERIMENTS;
    notes.add(
        WarningCode.NO_RESPONSE.saying(
            "No experiment moved any variable but its own target, so "
                + (several
                    ? "no arrow is drawn into a target"
                    : "any arrow into a target rests on that lack of response")
                + ". Check that the doses or treatments were really given, and that each row has"
                + " the right label."));
    return several ? responses.byTarget().keySet() : Set.of();
  }

  /**
   * Returns the treatments whose target's own reading does not account for their responses. A
   * knock-out can leave the gene's RNA as it was.
   */
  public static List<Integer> weak(Responses responses) {
    return treatments(responses).filter(responses::isWeak).toList();
  }

  private static Stream<Integer> treatments(Responses responses) {
    return responses
        .experiments()
        .filter(
            i -> responses.contrasts().get(i).isSingle() && !responses.contrasts().get(i).sets())
        .boxed();
  }

  /**
   * Warns of those treatments, and of any that moved nothing.
   *
   * @param causes the variables that the graph has an arrow out of
   */
  public static void ofTreatments(Responses responses, Set<String> causes, List<Warning> notes) {
    List<Integer> weak = weak(responses);
    List<String> names = targets(responses, weak.stream());
    if (!weak.isEmpty()) {
      notes.add(
          WarningCode.WEAK_INTERVENTION.about(
              names,
              "The treatments of "
                  + Words.list(names)
                  + " moved other variables far more than their own targets, as when a knock-out"
                  + " leaves the gene's RNA as it was. Their responses are taken for effects of the"
                  + " target. Arrows around them may be indirect, or side effects."));
    }
    List<String> idle =
        targets(
            responses,
            treatments(responses)
                .filter(
                    i ->
                        !causes.contains(responses.contrasts().get(i).target())
                            && responses.own(i).strength() < UNMOVED
                            && responses.own(i).error() < 2 * PRECISE
                            && responses.to(i).noneMatch(Responses.Response::isShown)));
    if (!idle.isEmpty()) {
      notes.add(
          WarningCode.WEAK_INTERVENTION.about(
              idle,
              "The treatments of "
                  + Words.list(idle)
                  + " moved neither their targets nor anything else. They may not have worked, so"
                  + " they do not show that those targets cause nothing."));
    }
  }

  private static List<String> targets(Responses responses, Stream<Integer> contrasts) {
    return contrasts.map(i -> responses.contrasts().get(i).target()).distinct().toList();
  }

  /** Warns of each of some covariates that an experiment moved. */
  public static void ofCovariates(Responses responses, Set<String> named, List<Warning> notes) {
    for (int covariate : responses.study().all(StudyLayout.Role.COVARIATE)) {
      String name = responses.study().name(covariate);
      List<String> movers =
          responses
              .experiments()
              .filter(
                  i ->
                      named.contains(name)
                          && responses.of(i, covariate).strength() > Responses.CLEAR)
              .mapToObj(i -> responses.contrasts().get(i).label())
              .distinct()
              .toList();
      if (!movers.isEmpty()) {
        notes.add(
            WarningCode.MOVED_COVARIATE.about(
                List.of(name),
                "The covariate "
                    + Words.quote(name)
                    + " was moved by "
                    + Words.list(movers)
                    + ". Adjusting for it removes the part of each effect that passes through it."
                    + " If that matters, make it a variable."));
      }
    }
  }

  /**
   * Returns whether the responses together are larger than chance would make them, although no
   * single one is.
   */
  private static boolean hasManySmallResponses(Responses responses) {
    DoubleSummaryStatistics squares =
        responses
            .experiments()
            .boxed()
            .flatMap(responses::to)
            .mapToDouble(response -> response.strength() * response.strength())
            .summaryStatistics();
    return squares.getAverage() > 1 + 2 * Math.sqrt(2.0 / squares.getCount());
  }
}
