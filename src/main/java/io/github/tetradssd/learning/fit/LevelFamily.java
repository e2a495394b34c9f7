package io.github.tetradssd.learning.fit;

import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.model.mixed.DiscreteFamily;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.world.Mechanism;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A discrete variable given its parents. Rows whose treatment bears on it are not fitted, unless
 * there are no others.
 */
final class LevelFamily extends Family {
  private final Lazy<DiscreteFamily> chances = new Lazy<>(this::fitChances);

  LevelFamily(StudyModel model, int variable, int[] parents, FamilyFit fit) {
    super(model, variable, parents, fit);
  }

  @Override
  public Mechanism draw(RandomGenerator random) {
    return chances.get().draw(random);
  }

  @Override
  public double meanLogDensity(double[][] columns, boolean treated) {
    return chances.get().meanLogChance(columns);
  }

  private DiscreteFamily fitChances() {
    CodedStudy study = model.study();
    int[] members =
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
    return new DiscreteFamily(
        members,
        member -> CodedArm.joined(untreated.isEmpty() ? all : untreated, member),
        study::levels);
  }
}
