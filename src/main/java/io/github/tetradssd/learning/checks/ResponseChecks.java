package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Compares what each edge predicts with what happened when an experiment moved one of its ends. */
@Internal
public final class ResponseChecks {
  private final StudyModel model;
  private final CodedStudy study;
  private final Dag dag;
  private final Responses responses;
  private final Predictions predictions;

  /** Takes a probable DAG, with the responses that its fit predicts. */
  public ResponseChecks(StudyModel model, Dag dag, Responses responses, Predictions predictions) {
    this.model = model;
    this.dag = dag;
    this.responses = responses;
    study = model.study();
    this.predictions = predictions;
  }

  /**
   * Returns whether an arrow's head responded far less than it predicts, when its tail was moved.
   */
  public boolean hasFailed(Verdicts.Pair arrow) {
    return dag.has(arrow.tail(), arrow.head())
        && responses
            .on(arrow.tail(), arrow.head())
            .anyMatch(i -> fails(i, arrow.tail(), arrow.head()));
  }

  /** Returns whether an arrow's tail clearly responded when its head was moved. */
  public boolean isContradicted(Verdicts.Pair arrow) {
    return responses
        .on(arrow.head(), arrow.tail())
        .anyMatch(i -> responses.of(i, arrow.tail()).isClear());
  }

  /**
   * Returns whether both ends of an edge were moved, and neither moved the other as an arrow
   * between them would have.
   */
  public boolean isConfounded(Verdicts.Pair edge) {
    Dag rest = dag.without(List.of(new int[] {edge.tail(), edge.head()}));
    return lacksEffect(edge.tail(), edge.head(), rest)
        && lacksEffect(edge.head(), edge.tail(), rest);
  }

  private boolean lacksEffect(int tail, int head, Dag rest) {
    if (study.levels(tail) > 0 || study.levels(head) > 0) {
      return false;
    }
    int[] causes =
        Arrays.stream(NodeSets.union(rest.parents(tail), rest.parents(head)))
            .filter(node -> node < study.size() && node != tail && node != head)
            .toArray();
    return responses
            .on(tail, head)
            .allMatch(i -> responses.of(i, head).probability() < Verdicts.PRESENT)
        && responses.on(tail, head).anyMatch(i -> lacksEffect(i, tail, head, causes, rest));
  }

  /**
   * Returns whether one end did not respond to the other. What their other causes explain is first
   * subtracted from both changes, which makes the test far more precise.
   */
  private boolean lacksEffect(int contrast, int tail, int head, int[] causes, Dag rest) {
    int[] read =
        Arrays.stream(causes)
            .filter(
                node ->
                    study.is(node, StudyLayout.Role.MEASURED)
                        && study.levels(node) == 0
                        && !Double.isNaN(responses.of(contrast, node).change()))
            .toArray();
    IntToDoubleFunction change =
        variable ->
            responses.of(contrast, variable).change() * responses.of(contrast, variable).unit();
    IntFunction<int[]> treatments =
        variable ->
            Arrays.stream(rest.parents(variable)).filter(node -> node >= study.size()).toArray();
    ExperimentRows rows = predictions.rows(contrast);
    IntToDoubleFunction adjusted =
        variable -> {
          Family family = model.family(variable, NodeSets.union(read, treatments.apply(variable)));
          return change.applyAsDouble(variable)
              - Arrays.stream(read)
                  .mapToDouble(cause -> rows.passedOn(family, cause, change.applyAsDouble(cause)))
                  .sum();
        };
    Family direct =
        model.family(head, NodeSets.union(rest.parents(head), NodeSets.with(causes, tail)));
    double moved = adjusted.applyAsDouble(tail);
    double predicted = rows.passedOn(direct, tail, moved);
    double noise =
        model
            .family(head, NodeSets.union(NodeSets.with(read, tail), treatments.apply(head)))
            .noise();
    double drift =
        responses.contrasts().get(contrast).dose().isPresent() ? 0 : Math.sqrt(2) * model.drift();
    double error =
        Math.hypot(
            noise * Math.hypot(responses.usualError(contrast), drift),
            Math.sqrt(direct.effect(tail).variance()) * moved);
    double shortfall = Math.abs(predicted) - adjusted.applyAsDouble(head) * Math.signum(predicted);
    return shortfall > (1 - Predictions.SHARE) * Math.abs(predicted)
        && shortfall > (Responses.CLEAR - 1) * error;
  }

  /**
   * Returns whether moving a variable clearly moved another against the sign of a stated effect,
   * and no other path explains that. If so, it warns.
   */
  public boolean opposes(int tail, int head, double effect, List<Warning> notes) {
    OptionalDouble seen =
        responses
            .on(tail, head)
            .filter(
                i ->
                    study.levels(tail) <= 2
                        && study.levels(head) == 0
                        && responses.own(i).strength() > Responses.CLEAR
                        && responses.of(i, head).strength() > Responses.CLEAR
                        && !(dag.has(tail, head)
                            && predictions.changes(i)[head] * responses.of(i, head).change() > 0))
            .mapToDouble(
                i -> responses.of(i, head).change() * responses.of(i, head).unit() / moved(i))
            .filter(slope -> slope * effect < 0)
            .findFirst();
    seen.ifPresent(
        slope ->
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
                        + Words.measure(slope)
                        + ". It may have a side effect, or the relation may be far from linear.")));
    return seen.isPresent();
  }

  /**
   * A treatment that clearly moves the head the other way has a side effect on it, which the graph
   * allows for.
   */
  private boolean fails(int contrast, int tail, int head) {
    Responses.Response response = responses.of(contrast, head);
    double predicted = predictions.changes(contrast)[head] / response.unit();
    double error =
        Math.hypot(
            error(contrast, response, predicted),
            Math.sqrt(predictions.family(head).effect(tail).variance())
                * moved(contrast)
                / response.unit());
    boolean opposed =
        !response.contrast().sets()
            && -response.change() * Math.signum(predicted)
                > Math.max(Predictions.SHARE * Math.abs(predicted), Responses.CLEAR * error);
    return !opposed && Predictions.fallsShort(response.change(), predicted, error);
  }

  /** Returns the change of an experiment's target in the units that were analysed. */
  private double moved(int contrast) {
    return responses.own(contrast).change() * responses.own(contrast).unit();
  }

  /**
   * Returns the error of a response's distance from a right prediction. It comes only from what the
   * target does not pass on, and that varies as it does in all the rows.
   */
  private double error(int contrast, Responses.Response response, double predicted) {
    Responses.Response own = responses.own(contrast);
    int target = own.reading().variable();
    double plain = predictions.error(contrast, response, predicted);
    if (predicted == 0 || Double.isNaN(predicted)) {
      return plain;
    }
    Family alone = model.family(response.reading().variable(), new int[] {target});
    return Math.min(
        plain,
        responses.usualError(contrast)
            * Math.hypot(
                alone.noise() / response.unit(),
                predictions.rows(contrast).passedOn(alone, target, moved(contrast))
                        / own.change()
                        / response.unit()
                    - predicted / own.change()));
  }
}
