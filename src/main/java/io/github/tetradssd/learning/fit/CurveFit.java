package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.score.Spline;
import io.github.tetradssd.study.CodedStudy;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * One curved relation, with the rows behind it.
 *
 * @param curve the variable's mean at each value of its parent, with its other parents at their
 *     means
 * @param low the parent's 5% point
 * @param high its 95% point
 * @param parentValues the parent's value in each row that has both, and in which the variable was
 *     not set
 * @param values the variable's value in those rows, less what its other parents, treatments and
 *     batch add
 */
@Internal
public record CurveFit(
    DoubleUnaryOperator curve, double low, double high, double[] parentValues, double[] values) {
  /** Fits the relation in the commonest of the drawn families in which it is curved. */
  public static Optional<CurveFit> of(StudyModel model, List<Dag> draws, int parent, int variable) {
    return Grouping.of(draws.size(), i -> IntBuffer.wrap(draws.get(i).parents(variable)))
        .members()
        .stream()
        .sorted(Comparator.comparingInt(alike -> -alike.length))
        .map(alike -> model.family(variable, draws.get(alike[0]).parents(variable)))
        .filter(family -> family.isCurved(parent))
        .findFirst()
        .map(family -> of(family, parent));
  }

  private static CurveFit of(Family family, int parent) {
    CodedStudy study = family.model.study();
    double[] residuals = family.residualsWithinBatches();
    double[] causes = study.values(parent);
    double[] measured = study.values(family.variable);
    int[] rows =
        IntStream.range(0, causes.length)
            .filter(row -> !Double.isNaN(residuals[row] + causes[row] + measured[row]))
            .toArray();
    DoubleUnaryOperator term = family.prediction(parent);
    double level =
        Arrays.stream(rows)
            .mapToDouble(row -> measured[row] - term.applyAsDouble(causes[row]))
            .average()
            .orElse(0);
    DoubleUnaryOperator curve = value -> level + term.applyAsDouble(value);
    Spline spline = family.model.curves().spline(parent);
    return new CurveFit(
        curve,
        spline.low(),
        spline.high(),
        Arrays.stream(rows).mapToDouble(row -> causes[row]).toArray(),
        Arrays.stream(rows)
            .mapToDouble(row -> curve.applyAsDouble(causes[row]) + residuals[row])
            .toArray());
  }
}
