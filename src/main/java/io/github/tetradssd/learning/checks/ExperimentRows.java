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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The rows of one experiment, along which a change is passed from a cause to its effects. How much
 * a curve passes on depends on where each row lies on it.
 */
final class ExperimentRows {
  private final List<CodedArm> arms;

  /**
   * How far each row is moved by a response of 1: by just that in a treatment, and else by its dose
   * in SDs.
   */
  private final double[] pattern;

  private final double squares;

  ExperimentRows(CodedStudy study, Responses responses, int contrast) {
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

  /** Returns the change in each row of a variable that has some response, in its own units. */
  double[] changes(double response) {
    return MathArrays.scale(response, pattern);
  }

  /**
   * Returns the response that some changes of the rows amount to: their mean, or their slope on the
   * doses.
   */
  double response(double[] changes) {
    return LeastSquares.dot(pattern, changes, pattern.length) / squares;
  }

  /** Adds to a variable's changes what it gets from those of one of its parents. */
  void passOn(Family family, int parent, double[] ofParent, double[] ofVariable) {
    DoubleUnaryOperator prediction = family.prediction(parent);
    int row = 0;
    for (CodedArm arm : arms) {
      for (double value : arm.completed()[parent]) {
        ofVariable[row] +=
            prediction.applyAsDouble(value) - prediction.applyAsDouble(value - ofParent[row]);
        row++;
      }
    }
  }

  /** Returns the response that a variable gets from that of one of its parents. */
  double passedOn(Family family, int parent, double response) {
    double[] changes = new double[pattern.length];
    passOn(family, parent, changes(response), changes);
    return response(changes);
  }
}
