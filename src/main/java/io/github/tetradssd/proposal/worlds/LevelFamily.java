package io.github.tetradssd.proposal.worlds;

import io.github.tetradssd.model.mixed.DiscreteFamily;
import io.github.tetradssd.posterior.NodeSets;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A discrete variable given its parents. Rows whose treatment bears on it are not fitted, unless
 * there are no others.
 */
final class LevelFamily implements FamilyModel {
  /** The variable, and then the variables among its parents. */
  private final int[] members;

  private final DiscreteFamily fit;
  private final ToDoubleFunction<double[][]> meanLogChance;

  LevelFamily(CodedStudy study, int variable, int[] parents) {
    members =
        IntStream.concat(
                IntStream.of(variable), Arrays.stream(parents).filter(node -> node < study.size()))
            .toArray();
    List<CodedArm> all = study.armsOfMechanism(variable);
    List<CodedArm> untreated =
        all.stream()
            .filter(
                arm ->
                    arm.treatments().stream()
                        .noneMatch(treatment -> NodeSets.has(parents, study.size() + treatment)))
            .toList();
    CodedStudy rows =
        new CodedStudy(study.variables(), List.of(), untreated.isEmpty() ? all : untreated);
    fit =
        new DiscreteFamily(
            Arrays.stream(members).mapToObj(rows::values).toArray(double[][]::new),
            Arrays.stream(members).map(study::levels).toArray());
    meanLogChance = fit.meanLogChance();
  }

  @Override
  public Mechanism draw(RandomGenerator random) {
    BiFunction<double[][], RandomGenerator, double[]> drawn = fit.draw(random);
    return (columns, drift, own) -> drawn.apply(family(columns), own);
  }

  @Override
  public double meanLogDensity(double[][] columns, boolean treated) {
    return meanLogChance.applyAsDouble(family(columns));
  }

  private double[][] family(double[][] columns) {
    return Arrays.stream(members).mapToObj(member -> columns[member]).toArray(double[][]::new);
  }
}
