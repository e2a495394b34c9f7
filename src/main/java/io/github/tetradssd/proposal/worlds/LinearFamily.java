package io.github.tetradssd.proposal.worlds;

import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** A continuous variable as a linear function of its parents, with normal noise. */
final class LinearFamily implements FamilyModel {
  private final StudyModel model;
  private final int variable;
  private final int[] parents;
  private final FamilyFit fit;
  private final List<CodedArm> arms;
  private final double intercept;

  LinearFamily(StudyModel model, int variable, int[] parents) {
    CodedStudy study = model.study();
    this.model = model;
    this.variable = variable;
    this.parents = Arrays.stream(parents).filter(node -> node < study.nodes()).toArray();
    fit = model.fit(variable, parents);
    arms = study.armsOfMechanism(variable);
    intercept = residuals(fit).mean();
  }

  @Override
  public Mechanism draw(RandomGenerator random) {
    FamilyFit drawn = fit.drawn(random);
    Summary residuals = residuals(drawn);
    double sd =
        model.study().isAlwaysDosed(variable)
            ? Math.sqrt(residuals.squares() / residuals.n())
            : drawn.residualSd();
    double base = residuals.mean() + sd * random.nextGaussian() / Math.sqrt(residuals.n());
    return (columns, drift, own) -> {
      double[] values = explained(drawn, columns);
      Arrays.setAll(values, row -> values[row] + base + sd * (drift + own.nextGaussian()));
      return values;
    };
  }

  @Override
  public double meanLogDensity(double[][] columns, boolean treated) {
    Summary left = unexplained(fit, columns);
    double offset = treated ? 0 : left.mean() - intercept;
    double sd = fit.residualSd();
    return -Math.log(sd) - (left.squares() / left.n() + offset * offset) / (2 * sd * sd);
  }

  /** Summarises what the parents and treatments leave of the variable in the fitted rows. */
  private Summary residuals(FamilyFit slopes) {
    int size = model.study().size();
    Summary all = Summary.EMPTY;
    for (CodedArm arm : arms) {
      double treatments =
          Arrays.stream(parents)
              .filter(node -> node >= size && arm.treatments().get(node - size))
              .mapToDouble(node -> slopes.slopes(0, node)[0])
              .sum();
      all = all.plus(unexplained(slopes, arm.values()).moved(-treatments));
    }
    return all;
  }

  private Summary unexplained(FamilyFit slopes, double[][] columns) {
    double[] left = explained(slopes, columns);
    Arrays.setAll(left, row -> columns[variable][row] - left[row]);
    return Summary.of(left);
  }

  private double[] explained(FamilyFit slopes, double[][] columns) {
    double[] sums = new double[columns[variable].length];
    for (int parent : parents) {
      if (parent < columns.length) {
        double[] own = slopes.slopes(0, parent);
        double[] values = columns[parent];
        boolean discrete = model.study().levels(parent) > 0;
        for (int row = 0; row < sums.length; row++) {
          sums[row] +=
              !discrete ? own[0] * values[row] : values[row] == 0 ? 0 : own[(int) values[row] - 1];
        }
      }
    }
    return sums;
  }
}
