package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.score.HiddenScores;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The responses that a fitted DAG predicts: each target's own change times its total effect. */
@Internal
public final class Predictions {
  /** A response is missing, or a prediction, if it is under this share of the other. */
  static final double SHARE = 1.0 / 3;

  /** A treatment with more fitted side effects than this has none forgiven. */
  private static final int FEW = 4;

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
    /** The prediction is clear, and the response did not come. */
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
   * @param predicted the prediction in the same SDs, which is NaN if its path has a discrete
   *     variable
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
            .mapToObj(contrast -> new Lazy<>(() -> changes(contrast, new double[dag.size()])))
            .toList();
  }

  /**
   * Returns every response that is predicted, or that is more likely than not.
   *
   * <p>A treatment's fitted side effect is a response that the graph does not explain. Real
   * treatments do have a few, so for every two responses that are borne out, one of them is not
   * held against the graph.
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
   * What the graph passes on from a measured side effect is a true prediction. What it passes on
   * from a hidden node was fitted to these very responses, and so bears nothing out. Nor does the
   * effect of a treatment with no measured target.
   */
  private void check(int contrast, List<Checked> all, List<Integer> forgivable) {
    boolean aimed = !responses.contrasts().get(contrast).targets().isEmpty();
    double[] sideEffects = sideEffects(contrast);
    boolean few = Arrays.stream(sideEffects).filter(effect -> effect != 0).count() <= FEW;
    double[] changes = changes(contrast, sideEffects);
    double[] measured = sideEffects.clone();
    Arrays.stream(model.study().all(StudyLayout.Role.HIDDEN)).forEach(node -> measured[node] = 0);
    double[] withoutHidden =
        Arrays.equals(measured, sideEffects) ? changes : changes(contrast, measured);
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

  private double[] sideEffects(int contrast) {
    Contrast experiment = responses.contrasts().get(contrast);
    int[] nodes =
        model.study().arms().get(experiment.arms()[0]).treatments().stream()
            .filter(treatment -> experiment.dose().isEmpty())
            .map(treatment -> dag.size() + treatment)
            .toArray();
    return IntStream.range(0, dag.size())
        .mapToDouble(
            variable ->
                Arrays.stream(nodes)
                    .filter(node -> dag.has(node, variable) && experiment.watches(variable))
                    .mapToDouble(node -> families.get(variable).prediction(node).applyAsDouble(1))
                    .sum())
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
   * Returns each variable's predicted change in the units that were analysed. Past a discrete
   * variable only its presence is predicted, as NaN.
   */
  double[] changes(int contrast) {
    return withoutSideEffects.get(contrast).get();
  }

  private double[] changes(int contrast, double[] sideEffects) {
    Contrast experiment = responses.contrasts().get(contrast);
    ExperimentRows own = rows.get(contrast);
    double[] changes = new double[dag.size()];
    double[][] byRow = new double[dag.size()][];
    for (int variable : order) {
      int[] moved =
          Arrays.stream(experiment.watches(variable) ? dag.parents(variable) : new int[0])
              .filter(parent -> parent < changes.length && changes[parent] != 0)
              .toArray();
      double direct =
          experiment.targets().contains(variable)
              ? ofTarget(contrast, variable)
              : sideEffects[variable];
      if (moved.length == 0
          && direct == 0
          && experiment.dose().filter(dose -> !dose.isShare()).isPresent()
          && model.study().is(variable, StudyLayout.Role.HIDDEN)) {
        direct =
            HiddenScores.slopeOnDose(model.linear(), variable, experiment.targets().get(0))
                * responses.own(contrast).unit();
      }
      if (moved.length > 0 || direct != 0) {
        byRow[variable] =
            own.changes(
                moved.length > 0 && model.study().levels(variable) > 0 ? Double.NaN : direct);
        for (int parent : moved) {
          own.passOn(families.get(variable), parent, byRow[parent], byRow[variable]);
        }
        changes[variable] = own.response(byRow[variable]);
      }
    }
    return changes;
  }

  private double ofTarget(int contrast, int target) {
    Responses.Response own = responses.of(contrast, target);
    return model.study().levels(target) > 2 ? Double.NaN : own.change() * own.unit();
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
