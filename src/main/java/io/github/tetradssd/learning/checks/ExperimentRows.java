package io.github.tetradssd.learning.checks;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The rows of one experiment, for predicting its responses. The target is moved back to its usual
 * value in each row, and the model passes that change on. The predicted responses are those changes
 * with the opposite sign.
 */
final class ExperimentRows {
  private final List<CodedArm> arms;

  /**
   * How far a response of 1 moves each row: by 1 for a treatment, and by the row's dose in SDs
   * otherwise.
   */
  private final double[] pattern;

  private final double squares;
  private final IntUnaryOperator levels;
  private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();

  ExperimentRows(CodedStudy study, Responses responses, int contrast) {
    levels = study::levels;
    Contrast experiment = responses.contrasts().get(contrast);
    arms = Arrays.stream(experiment.arms()).mapToObj(study.arms()::get).toList();
    pattern =
        arms.stream()
            .flatMapToDouble(
                arm -> {
                  if (experiment.dose().isEmpty()) {
                    return DoubleStream.generate(() -> 1).limit(arm.rows());
                  }
                  double[] doses = arm.completed()[experiment.targets().get(0)];
                  double mean = Summary.of(doses).mean();
                  double sd = responses.own(contrast).unit();
                  return Arrays.stream(doses).map(dose -> (dose - mean) / sd);
                })
            .toArray();
    squares = LeastSquares.dot(pattern, pattern, pattern.length);
  }

  /** Returns a variable's values in these rows. */
  double[] values(int variable) {
    return columns.computeIfAbsent(
        variable,
        key ->
            MathArrays.concatenate(
                arms.stream().map(arm -> arm.completed()[variable]).toArray(double[][]::new)));
  }

  /** Returns the changes of the rows that undo a response, in the variable's own units. */
  double[] undoing(double response) {
    return MathArrays.scale(-response, pattern);
  }

  /**
   * Returns the response that some changes of the rows undo: by their mean, or by their slope on
   * the doses.
   */
  double undoneBy(double[] changes) {
    return -LeastSquares.dot(pattern, changes, pattern.length) / squares;
  }

  /**
   * Returns the response that a variable gets from that of a parent, or NaN if that has more than
   * two levels.
   */
  double passedOn(Family family, int parent, double response) {
    double[][] changes = new double[family.width()][pattern.length];
    double[][] ofParent = new double[Math.max(1, levels.applyAsInt(parent) - 1)][];
    Arrays.fill(ofParent, undoing(ofParent.length > 1 ? Double.NaN : response));
    family.passOn(parent, values(parent), ofParent, changes);
    return undoneBy(changes[0]);
  }
}
