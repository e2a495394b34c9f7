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
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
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

  /** The chances are those that fit best, with the treatments and any batch among the parents. */
  @Override
  Likelihood drawLikelihood(RandomGenerator random) {
    CodedStudy study = model.study();
    DiscreteFamily inRows =
        fitted(
            parents,
            study.armsOfMechanism(variable),
            member -> member < study.nodes() ? study.levels(member) : study.batches());
    return (member, unit, noise, cell) ->
        cell.add(value -> inRows.logChance(node -> node == member ? value : unit[node]));
  }

  @Override
  public double meanLogDensity(double[][] columns, boolean treated) {
    return chances.get().meanLogChance(columns);
  }

  private DiscreteFamily fitChances() {
    CodedStudy study = model.study();
    List<CodedArm> all = study.armsOfMechanism(variable);
    List<CodedArm> untreated =
        all.stream()
            .filter(
                arm ->
                    arm.treatments().stream()
                        .noneMatch(treatment -> NodeSets.has(parents, study.size() + treatment)))
            .toList();
    return fitted(
        Arrays.stream(parents).filter(node -> node < study.size()).toArray(),
        untreated.isEmpty() ? all : untreated,
        study::levels);
  }

  private DiscreteFamily fitted(int[] given, List<CodedArm> arms, IntUnaryOperator levels) {
    CodedStudy all = model.study();
    CodedStudy some = all.withArms(arms);
    List<Integer> batches = all.arms().stream().map(CodedArm::batch).distinct().toList();
    return new DiscreteFamily(
        IntStream.concat(IntStream.of(variable), Arrays.stream(given)).toArray(),
        member ->
            member < all.nodes()
                ? some.completed(member)
                : arms.stream()
                    .flatMapToDouble(
                        arm ->
                            DoubleStream.generate(() -> batches.indexOf(arm.batch()))
                                .limit(arm.rows()))
                    .toArray(),
        levels);
  }
}
