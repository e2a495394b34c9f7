package io.github.tetradssd.learning.fit;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.world.Mechanism;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A continuous variable as the sum of its parents' straight or curved effects, with normal noise.
 */
final class ContinuousFamily extends Family {
  private final int[] measured;
  private final Lazy<Double> intercept = new Lazy<>(() -> ofMechanism(residuals(fit)).mean());

  ContinuousFamily(StudyModel model, int variable, int[] parents, FamilyFit fit) {
    super(model, variable, parents, fit);
    measured = Arrays.stream(parents).filter(node -> node < model.study().size()).toArray();
  }

  @Override
  public Mechanism draw(RandomGenerator random) {
    FamilyFit drawn = fit.drawn(random);
    Summary residuals = ofMechanism(residuals(drawn));
    double sd =
        model.study().isAlwaysDosed(variable)
            ? Math.sqrt(residuals.squares() / residuals.n())
            : drawn.residualSd();
    double base = residuals.mean() + sd * random.nextGaussian() / Math.sqrt(residuals.n());
    List<DoubleUnaryOperator> terms = Arrays.stream(measured).mapToObj(drawn::term).toList();
    return new Mechanism() {
      @Override
      public double draw(double[] unit, RandomGenerator own) {
        double value = base + sd * own.nextGaussian();
        for (int i = 0; i < measured.length; i++) {
          value += terms.get(i).applyAsDouble(unit[measured[i]]);
        }
        return value;
      }

      @Override
      public double noise() {
        return sd;
      }
    };
  }

  @Override
  Likelihood drawLikelihood(RandomGenerator random) {
    FamilyFit drawn = fit.drawn(random);
    double variance = drawn.residualSd() * drawn.residualSd();
    double[] intercepts = drawIntercepts(drawn, random);
    int batch = model.study().nodes();
    List<DoubleUnaryOperator> terms = Arrays.stream(parents).mapToObj(drawn::term).toList();
    return (member, unit, noise, cell) -> {
      double others = intercepts[(int) unit[batch]];
      for (int i = 0; i < parents.length; i++) {
        others += parents[i] == member ? 0 : terms.get(i).applyAsDouble(unit[parents[i]]);
      }
      if (member == variable) {
        cell.addNormal(1, others, noise * variance);
        return;
      }
      DoubleUnaryOperator term = terms.get(Arrays.binarySearch(parents, member));
      double left = unit[variable] - others;
      if (isCurved(member) || model.study().levels(member) > 0) {
        cell.add(value -> -Math.pow(left - term.applyAsDouble(value), 2) / (2 * noise * variance));
      } else {
        cell.addNormal(term.applyAsDouble(1), left, noise * variance);
      }
    };
  }

  /** Draws the intercept of each batch. One in which the variable was always set needs none. */
  private double[] drawIntercepts(FamilyFit drawn, RandomGenerator random) {
    List<CodedArm> arms = model.study().arms();
    double[][] residuals = residuals(drawn);
    return Grouping.of(arms.size(), arm -> arms.get(arm).batch()).members().stream()
        .map(
            batch ->
                Arrays.stream(batch)
                    .filter(arm -> !arms.get(arm).dosed().get(variable))
                    .mapToObj(arm -> Summary.of(residuals[arm]))
                    .reduce(Summary.EMPTY, Summary::plus))
        .mapToDouble(
            own -> own.mean() + drawn.residualSd() * random.nextGaussian() / Math.sqrt(own.n()))
        .toArray();
  }

  @Override
  public double meanLogDensity(double[][] columns, boolean treated) {
    double[] residuals = columns[variable].clone();
    for (int parent : measured) {
      DoubleUnaryOperator term = prediction(parent);
      for (int row = 0; row < residuals.length; row++) {
        residuals[row] -= term.applyAsDouble(columns[parent][row]);
      }
    }
    Summary left = Summary.of(residuals);
    double offset = treated ? 0 : left.mean() - intercept.get();
    double sd = noise();
    return -Math.log(sd) - (left.squares() / left.n() + offset * offset) / (2 * sd * sd);
  }

  /**
   * Summarises the residuals of the arms that show the mechanism. Beside a covariance matrix, only
   * its rows count.
   */
  private Summary ofMechanism(double[][] residuals) {
    CodedStudy study = model.study();
    boolean everyArm = study.isAlwaysDosed(variable);
    boolean matrix = study.hasMatrix();
    return IntStream.range(0, residuals.length)
        .filter(arm -> everyArm || !study.arms().get(arm).dosed().get(variable))
        .filter(arm -> !matrix || study.arms().get(arm).centred())
        .mapToObj(arm -> Summary.of(residuals[arm]))
        .reduce(Summary.EMPTY, Summary::plus);
  }
}
