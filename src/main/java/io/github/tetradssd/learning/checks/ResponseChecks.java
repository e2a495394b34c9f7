package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Compares what each arrow predicts with what happened when an experiment moved one of its ends.
 */
@Internal
public final class ResponseChecks {
  private static final double SHARE = 1.0 / 3;
  private static final double STANDARD_ERRORS = 4;

  /** With this many such arrows, the whole graph is in doubt. */
  private static final int SEVERAL = 3;

  private static final int FEWEST_UNTREATED = 20;

  private final CodedStudy study;
  private final double drift;
  private final Dag dag;
  private final int[] order;
  private final List<FamilyFit> fits;
  private final Map<Integer, List<CodedArm>> armsByOnlyTarget = new HashMap<>();

  /** Takes a probable DAG, whose fit predicts the responses. */
  public ResponseChecks(StudyModel model, Dag dag) {
    study = model.study();
    drift = model.drift();
    this.dag = dag;
    order = dag.order();
    fits =
        IntStream.range(0, dag.size())
            .mapToObj(variable -> model.family(variable, dag.parents(variable)).fit())
            .toList();
    for (CodedArm arm : study.arms()) {
      List<Integer> targets =
          Stream.concat(
                  arm.dosed().stream().boxed(),
                  arm.treatments().stream()
                      .boxed()
                      .flatMap(treatment -> study.treatments().get(treatment).targets().stream()))
              .distinct()
              .toList();
      if (targets.size() == 1) {
        armsByOnlyTarget.computeIfAbsent(targets.get(0), key -> new ArrayList<>()).add(arm);
      }
    }
  }

  /**
   * Returns the arrows whose head hardly responded when the tail was moved, and warns that
   * something else may drive both.
   */
  public List<Verdicts.Pair> withHiddenCauses(
      Collection<Verdicts.Pair> arrows, List<Warning> notes) {
    List<Verdicts.Pair> failed =
        arrows.stream().filter(arrow -> fallsShort(arrow.tail(), arrow.head())).toList();
    if (failed.size() >= SEVERAL) {
      notes.add(
          WarningCode.HIDDEN_CAUSE.saying(
              Words.whole(failed.size())
                  + " arrows show signs of hidden common causes. This check finds only some of"
                  + " them, so the whole graph is in doubt."));
    }
    for (Verdicts.Pair arrow : failed) {
      String tail = study.name(arrow.tail());
      String head = study.name(arrow.head());
      notes.add(
          WarningCode.HIDDEN_CAUSE.about(
              List.of(tail, head),
              "When "
                  + tail
                  + " was moved, "
                  + head
                  + " responded far less than the graph predicts. They may share a hidden common"
                  + " cause, so no arrow is drawn between them."));
    }
    return failed;
  }

  /** Returns the arrows whose tail clearly responded when the head was set, and warns of them. */
  public List<Verdicts.Pair> contradicted(Collection<Verdicts.Pair> arrows, List<Warning> notes) {
    List<Verdicts.Pair> failed =
        arrows.stream().filter(arrow -> respondsToDose(arrow.head(), arrow.tail())).toList();
    for (Verdicts.Pair arrow : failed) {
      String tail = study.name(arrow.tail());
      String head = study.name(arrow.head());
      notes.add(
          WarningCode.CONTRADICTED_ARROW.about(
              List.of(tail, head),
              "The best fit is "
                  + new Arrow(tail, head)
                  + ", yet "
                  + tail
                  + " responded when "
                  + head
                  + " was set, so no arrow is drawn between them. They may form a loop, their"
                  + " relation may be far from linear, or the dose may have side effects."));
    }
    return failed;
  }

  /**
   * Returns whether moving a variable clearly moved another against the sign of a stated effect,
   * and no other path explains that. If so, it warns.
   */
  public boolean opposes(int tail, int head, double effect, List<Warning> notes) {
    if (!armsByOnlyTarget.containsKey(tail) || study.levels(tail) > 2 || study.levels(head) > 0) {
      return false;
    }
    Excess seen = excessOver(0, armsByOnlyTarget.get(tail), tail, head, true);
    boolean opposed =
        -seen.slope * Math.signum(effect) > STANDARD_ERRORS * Math.sqrt(seen.variance)
            && !(dag.has(tail, head) && totalEffect(tail, head) * seen.slope > 0);
    if (opposed) {
      notes.add(
          WarningCode.CONTRADICTED_EFFECT.about(
              List.of(study.name(tail), study.name(head)),
              "No effect of "
                  + study.name(tail)
                  + " on "
                  + study.name(head)
                  + " is stated. The fit gives "
                  + Words.measure(effect)
                  + " for each unit, but the experiment on "
                  + study.name(tail)
                  + " gave "
                  + Words.measure(seen.slope)
                  + ". It may have a side effect, or the relation may be far from linear."));
    }
    return opposed;
  }

  /**
   * A cause of the target does not follow its doses. Where they moved its mean, though, it may have
   * been pushed and not set, and may then vary with its cause within the arm as much as it does in
   * untreated rows.
   */
  private boolean respondsToDose(int target, int other) {
    if (study.levels(target) > 2 || study.levels(other) > 0) {
      return false;
    }
    List<CodedArm> arms =
        armsByOnlyTarget.getOrDefault(target, List.of()).stream()
            .filter(arm -> arm.dosed().get(target))
            .toList();
    boolean pushed = arms.stream().anyMatch(arm -> movesMean(arm, target));
    Excess excess = excessOver(0, arms, target, other, !pushed);
    return Math.abs(excess.slope) > STANDARD_ERRORS * Math.sqrt(excess.variance)
        || (pushed && fitsNoPush(arms, target, other));
  }

  /**
   * Returns whether the slope within some arms lies clearly outside the range from 0 to that of the
   * untreated rows.
   */
  private boolean fitsNoPush(List<CodedArm> arms, int target, int other) {
    LineFit now = withinArms(arms, target, other);
    LineFit before =
        withinArms(study.arms().stream().filter(CodedArm::isUntreated).toList(), target, other);
    double outside =
        Math.max(
            now.slope() - Math.max(0, before.slope()), Math.min(0, before.slope()) - now.slope());
    return outside
        > STANDARD_ERRORS * Math.hypot(now.slopeError(), before.slopeError())
            + Math.abs(before.slope());
  }

  private static LineFit withinArms(List<CodedArm> arms, int x, int y) {
    return LineFit.of(CodedArm.joined(arms, x), CodedArm.joined(arms, y), CodedArm.grouping(arms));
  }

  private boolean movesMean(CodedArm arm, int target) {
    Summary own = Summary.of(arm.values()[target]);
    Summary before = untreated(arm, other -> other.values()[target]);
    return Math.abs(own.mean() - before.mean())
        > STANDARD_ERRORS
            * Math.sqrt(
                own.squares() / own.n() / own.n() + before.squares() / before.n() / before.n());
  }

  /** Summarises some values of the untreated rows in an arm's batch. */
  private Summary untreated(CodedArm arm, Function<CodedArm, double[]> values) {
    return study.arms().stream()
        .filter(other -> other.batch() == arm.batch() && other.isUntreated())
        .map(values)
        .map(Summary::of)
        .reduce(Summary.EMPTY, Summary::plus);
  }

  /**
   * How much more one variable responded to a unit of another than was predicted, and the variance
   * of that.
   */
  private record Excess(double slope, double variance) {}

  private Excess excessOver(
      double predicted, List<CodedArm> arms, int moved, int watched, boolean withinArms) {
    double information = 0;
    double sum = 0;
    for (CodedArm arm : arms) {
      for (Response response : responses(arm, moved, watched, predicted, withinArms)) {
        information += response.move * response.move / response.variance;
        sum += response.move * response.excess / response.variance;
      }
    }
    return new Excess(sum / information, 1 / information);
  }

  private boolean fallsShort(int tail, int head) {
    if (!armsByOnlyTarget.containsKey(tail)
        || !dag.has(tail, head)
        || study.levels(tail) > 2
        || study.levels(head) > 0) {
      return false;
    }
    double predicted = totalEffect(tail, head);
    Excess excess = excessOver(predicted, armsByOnlyTarget.get(tail), tail, head, true);
    double shortfall = -excess.slope * Math.signum(predicted);
    double error = Math.sqrt(excess.variance + fits.get(head).slopeVariance(tail));
    // A treatment that clearly moves the head the other way has a side effect on it, which the
    // graph allows for.
    boolean opposed =
        study.armsDosing(tail).isEmpty()
            && shortfall - Math.abs(predicted)
                > Math.max(SHARE * Math.abs(predicted), STANDARD_ERRORS * error);
    return !opposed
        && shortfall > (1 - SHARE) * Math.abs(predicted)
        && shortfall > STANDARD_ERRORS * error;
  }

  /**
   * How far the tail was moved, how far the head went past the prediction, and the variance of
   * that.
   */
  private record Response(double move, double excess, double variance) {}

  /**
   * An arm is compared with its batch's untreated rows. The doses within it may be compared with
   * each other too.
   */
  private List<Response> responses(
      CodedArm arm, int tail, int head, double predicted, boolean withinArms) {
    double[] moved = arm.values()[tail];
    double[] excess = excess(arm, tail, head, predicted);
    Summary own = Summary.of(excess);
    Summary tailBefore = untreated(arm, other -> other.values()[tail]);
    Summary before = untreated(arm, other -> excess(other, tail, head, predicted));
    // If the graph is right, the excess varies in this arm just as it does in the untreated rows.
    Summary usual = before.n() >= FEWEST_UNTREATED ? before : own;
    double noise =
        Math.max(
            Math.pow(fits.get(head).residualSd(), 2), usual.squares() / Math.max(1, usual.n() - 1));
    Summary doses = Summary.of(moved);
    List<Response> responses = new ArrayList<>();
    if (before.n() > 0) {
      responses.add(
          new Response(
              doses.mean() - tailBefore.mean(),
              own.mean() - before.mean(),
              noise * (1.0 / own.n() + 1.0 / before.n() + 2 * drift * drift)));
    }
    for (int row = 0; row < moved.length && withinArms && arm.dosed().get(tail); row++) {
      responses.add(new Response(moved[row] - doses.mean(), excess[row] - own.mean(), noise));
    }
    return responses;
  }

  private static double[] excess(CodedArm arm, int tail, int head, double predicted) {
    return IntStream.range(0, arm.rows())
        .mapToDouble(row -> arm.values()[head][row] - predicted * arm.values()[tail][row])
        .toArray();
  }

  /** Returns the change of the head for a unit of the tail, along every path. */
  private double totalEffect(int tail, int head) {
    Map<Integer, double[]> changes = new HashMap<>(Map.of(tail, new double[] {1}));
    for (int i = 0; !changes.containsKey(head); i++) {
      int variable = order[i];
      for (int parent : dag.parents(variable)) {
        double[] cause = changes.get(parent);
        if (cause != null) {
          FamilyFit fit = fits.get(variable);
          double[] change = changes.computeIfAbsent(variable, key -> new double[fit.width()]);
          Arrays.setAll(
              change,
              column ->
                  change[column] + MathArrays.linearCombination(fit.slopes(column, parent), cause));
        }
      }
    }
    return changes.get(head)[0];
  }
}
