package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.TotalEffects;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.score.HiddenScores;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The responses that a fitted DAG predicts: each target's own change times its total effect. */
@Internal
public final class Predictions {
  /**
   * Of a response and its prediction, one counts as absent if it is under this share of the other.
   */
  static final double SHARE = 1.0 / 3;

  /** If a treatment has more fitted side effects than this, they all count against the graph. */
  private static final int MOST_SIDE_EFFECTS_IGNORED = 4;

  private final StudyModel model;
  private final Dag dag;
  private final Responses responses;
  private final int[] order;
  private final List<Family> families;
  private final List<ExperimentRows> rows;
  private final List<Lazy<double[]>> withoutSideEffects;

  /** How a prediction did. */
  public enum Outcome {
    /** The response is clear, and was predicted. */
    BORNE_OUT,
    /** The prediction is clear, and the response was not seen. */
    FAILED,
    /** The response is clear, and was not predicted. */
    UNEXPLAINED,
    /** Neither is clear. */
    UNCLEAR
  }

  /**
   * One response beside its prediction.
   *
   * @param response the response
   * @param predicted the prediction in the same SDs, which is NaN if the target has more than two
   *     levels
   * @param outcome how it did
   */
  public record Checked(Responses.Response response, double predicted, Outcome outcome) {
    private Checked unclear() {
      return new Checked(response, predicted, Outcome.UNCLEAR);
    }
  }

  /** Fits a probable DAG. */
  public Predictions(StudyModel model, Dag dag, Responses responses) {
    this.model = model;
    this.dag = dag;
    this.responses = responses;
    order = dag.order();
    families =
        IntStream.range(0, responses.contrasts().isEmpty() ? 0 : dag.size())
            .mapToObj(variable -> model.family(variable, dag.parents(variable)))
            .toList();
    rows =
        responses
            .experiments()
            .mapToObj(contrast -> new ExperimentRows(model.study(), responses, contrast))
            .toList();
    withoutSideEffects =
        responses
            .experiments()
            .mapToObj(contrast -> new Lazy<>(() -> changes(contrast, variable -> false)))
            .toList();
  }

  /**
   * Returns every response that is predicted, or that is more likely than not.
   *
   * <p>A treatment's fitted side effect is a response that the graph does not explain. Real
   * treatments do have a few, so for every two responses that are borne out, one of them is not
   * counted against the graph.
   */
  public List<Checked> all() {
    List<Checked> all = new ArrayList<>();
    List<Integer> sideEffects = new ArrayList<>();
    responses.experiments().forEach(contrast -> check(contrast, all, sideEffects));
    sideEffects.stream()
        .limit(all.stream().filter(each -> each.outcome == Outcome.BORNE_OUT).count() / 2)
        .forEach(i -> all.set(i, all.get(i).unclear()));
    return all;
  }

  /**
   * Adds one experiment's responses to a list, and the places of its few side effects to another.
   * What the graph passes on from a measured side effect is a real prediction. What it passes on
   * from a hidden node, or from a treatment with no measured target, was fitted to these same
   * responses, and so does not count for the graph.
   */
  private void check(int contrast, List<Checked> all, List<Integer> forgivable) {
    boolean aimed = !responses.contrasts().get(contrast).targets().isEmpty();
    double[] sideEffects = inReadings(contrast, sideEffects(contrast, variable -> true));
    boolean few =
        Arrays.stream(sideEffects).filter(effect -> effect != 0).count()
            <= MOST_SIDE_EFFECTS_IGNORED;
    double[] changes = changes(contrast, variable -> true);
    IntPredicate measured = variable -> !model.study().is(variable, StudyLayout.Role.HIDDEN);
    double[] withoutHidden =
        IntStream.range(0, dag.size())
                .allMatch(variable -> measured.test(variable) || sideEffects[variable] == 0)
            ? changes
            : changes(contrast, measured);
    responses
        .to(contrast)
        .filter(
            response ->
                changes[response.reading().variable()] != 0
                    || response.probability() > Verdicts.PRESENT)
        .forEach(
            response -> {
              int variable = response.reading().variable();
              double own = aimed ? sideEffects[variable] : 0;
              Checked checked =
                  check(contrast, response, (changes[variable] - own) / response.unit());
              if (checked.outcome == Outcome.BORNE_OUT
                  && check(contrast, response, (withoutHidden[variable] - own) / response.unit())
                          .outcome
                      != Outcome.BORNE_OUT) {
                checked = checked.unclear();
              }
              if (few && own != 0 && checked.outcome == Outcome.UNEXPLAINED) {
                forgivable.add(all.size());
              }
              if (aimed || checked.outcome == Outcome.UNEXPLAINED) {
                all.add(checked);
              }
            });
  }

  /** Returns the changes that undo an experiment's fitted side effects on some variables. */
  private double[][][] sideEffects(int contrast, IntPredicate wanted) {
    Contrast experiment = responses.contrasts().get(contrast);
    double[] undone = rows.get(contrast).undoing(1);
    double[][][] changes = new double[dag.size()][][];
    int[] nodes =
        model.study().arms().get(experiment.arms()[0]).treatments().stream()
            .filter(treatment -> experiment.dose().isEmpty())
            .map(treatment -> dag.size() + treatment)
            .toArray();
    for (int variable = 0; variable < dag.size(); variable++) {
      for (int node : nodes) {
        if (dag.has(node, variable) && experiment.watches(variable) && wanted.test(variable)) {
          Family family = families.get(variable);
          changes[variable] =
              changes[variable] == null
                  ? new double[family.width()][undone.length]
                  : changes[variable];
          family.passOn(node, undone, new double[][] {undone}, changes[variable]);
        }
      }
    }
    return changes;
  }

  /**
   * Returns the response that each variable's changes undo. Of several levels, it is that of the
   * one that responded most.
   */
  private double[] inReadings(int contrast, double[][][] changes) {
    return IntStream.range(0, changes.length)
        .mapToDouble(
            variable ->
                changes[variable] == null
                    ? 0
                    : rows.get(contrast)
                        .undoneBy(
                            changes[variable].length == 1
                                ? changes[variable][0]
                                : TotalEffects.of(
                                    responses.of(contrast, variable).reading(), changes[variable])))
        .toArray();
  }

  private Checked check(int contrast, Responses.Response response, double predicted) {
    double error = error(contrast, response, predicted);
    return new Checked(
        response,
        predicted,
        fallsShort(response.change(), predicted, error)
            ? Outcome.FAILED
            : !response.isClear()
                ? Outcome.UNCLEAR
                : fallsShort(predicted, response.change(), error)
                    ? (mayBeChance(contrast, response) ? Outcome.UNCLEAR : Outcome.UNEXPLAINED)
                    : Outcome.BORNE_OUT);
  }

  /**
   * Returns the error of a response's distance from a prediction, which is as uncertain as the
   * target's own change.
   */
  double error(int contrast, Responses.Response response, double predicted) {
    return Math.hypot(
        response.error(),
        predicted == 0 || response.contrast().targets().isEmpty()
            ? 0
            : predicted / Math.max(1, responses.own(contrast).strength()));
  }

  /**
   * Returns whether one change is under a third of another that is clear, and clearly short of it.
   */
  static boolean fallsShort(double change, double of, double error) {
    double shortfall = Math.abs(of) - change * Math.signum(of);
    return Math.abs(of) > Responses.CLEAR * error
        && shortfall > (1 - SHARE) * Math.abs(of)
        && shortfall > Responses.CLEAR * error;
  }

  /**
   * Returns each variable's predicted change in the units that were analysed. If the target has
   * more than two levels, only the presence of a change is predicted, as NaN.
   */
  double[] changes(int contrast) {
    return withoutSideEffects.get(contrast).get();
  }

  private double[] changes(int contrast, IntPredicate withSideEffect) {
    Contrast experiment = responses.contrasts().get(contrast);
    ExperimentRows own = rows.get(contrast);
    TotalEffects effects = new TotalEffects(dag, order, families::get, own::values);
    double[][][] changes = sideEffects(contrast, withSideEffect);
    for (int target : experiment.targets()) {
      Responses.Response moved = responses.of(contrast, target);
      changes[target] = new double[families.get(target).width()][];
      Arrays.fill(
          changes[target],
          own.undoing(changes[target].length > 1 ? Double.NaN : moved.change() * moved.unit()));
    }
    // A hidden cause that reaches the dose's own reading, as loading does, varies with it.
    for (int node :
        experiment.dose().filter(dose -> !dose.isShare()).isPresent()
            ? model.study().all(StudyLayout.Role.HIDDEN)
            : new int[0]) {
      int target = experiment.targets().get(0);
      if (!dag.ancestors(node).get(target)) {
        changes[node] =
            new double[][] {
              own.undoing(
                  HiddenScores.slopeOnDose(model.linear(), node, target)
                      * responses.own(contrast).unit())
            };
      }
    }
    effects.passOn(changes, experiment::watches);
    return inReadings(contrast, changes);
  }

  /** Returns a variable's family in the DAG. */
  Family family(int variable) {
    return families.get(variable);
  }

  /** Returns an experiment's rows. */
  ExperimentRows rows(int contrast) {
    return rows.get(contrast);
  }

  /**
   * A few doses can line up with a variable by chance, which makes the slope's own error too small.
   * All that variable's effects then seem to respond too.
   */
  private boolean mayBeChance(int contrast, Responses.Response response) {
    return response.contrast().dose().isPresent()
        && Math.abs(response.change()) <= Responses.CLEAR * responses.usualError(contrast);
  }
}
