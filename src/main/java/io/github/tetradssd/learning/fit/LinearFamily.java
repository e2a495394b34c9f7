package io.github.tetradssd.learning.fit;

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

/** A continuous variable as a linear function of its parents, with normal noise. */
final class LinearFamily extends Family {
  private final int[] measured;
  private final Lazy<Double> intercept = new Lazy<>(() -> residuals(fit()).mean());

  LinearFamily(StudyModel model, int variable, int[] parents, FamilyFit fit) {
    super(model, variable, parents, fit);
    measured = Arrays.stream(parents).filter(node -> node < model.study().size()).toArray();
  }

  @Override
  public Mechanism draw(RandomGenerator random) {
    FamilyFit drawn = fit().drawn(random);
    Summary residuals = residuals(drawn);
    double sd =
        model.study().isAlwaysDosed(variable)
            ? Math.sqrt(residuals.squares() / residuals.n())
            : drawn.residualSd();
    double base = residuals.mean() + sd * random.nextGaussian() / Math.sqrt(residuals.n());
    List<DoubleUnaryOperator> terms = terms(drawn);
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
  public double meanLogDensity(double[][] columns, boolean treated) {
    Summary left = unexplained(terms(fit()), columns);
    double offset = treated ? 0 : left.mean() - intercept.get();
    double sd = fit().residualSd();
    return -Math.log(sd) - (left.squares() / left.n() + offset * offset) / (2 * sd * sd);
  }

  /** Summarises what the parents and treatments leave of the variable in the fitted rows. */
  private Summary residuals(FamilyFit slopes) {
    CodedStudy study = model.study();
    List<DoubleUnaryOperator> terms = terms(slopes);
    Summary all = Summary.EMPTY;
    List<CodedArm> arms = study.armsOfMechanism(variable);
    for (CodedArm arm :
        arms.stream().anyMatch(CodedArm::centred)
            ? arms.stream().filter(CodedArm::centred).toList()
            : arms) {
      double treatments =
          Arrays.stream(parents)
              .filter(node -> node >= study.size() && arm.treatments().get(node - study.size()))
              .mapToDouble(node -> slopes.slopes(0, node)[0])
              .sum();
      all = all.plus(unexplained(terms, arm.values()).moved(-treatments));
    }
    return all;
  }

  private Summary unexplained(List<DoubleUnaryOperator> terms, double[][] columns) {
    double[] left = columns[variable].clone();
    for (int i = 0; i < measured.length; i++) {
      for (int row = 0; row < left.length; row++) {
        left[row] -= terms.get(i).applyAsDouble(columns[measured[i]][row]);
      }
    }
    return Summary.of(left);
  }

  /**
   * Returns what each measured parent adds at any of its values. A discrete one adds nothing at its
   * first level.
   */
  private List<DoubleUnaryOperator> terms(FamilyFit slopes) {
    return Arrays.stream(measured)
        .<DoubleUnaryOperator>mapToObj(
            parent -> {
              double[] own = slopes.slopes(0, parent);
              return model.study().levels(parent) == 0
                  ? value -> own[0] * value
                  : level -> level == 0 ? 0 : own[(int) level - 1];
            })
        .toList();
  }
}
