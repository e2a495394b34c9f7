package io.github.tetradssd.proposal.design;

import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.world.PlannedArm;
import io.github.tetradssd.world.World;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * How much one new row is expected to favour a world over each rival way of having some open edges:
 * the mean log likelihood ratio, with the rival fitted to the world's observations. It is measured
 * family by family on simulated rows, for untreated units and for each single target.
 */
final class RowEvidence {
  private static final int ROWS = 400;

  private final OpenPart part;

  /** By rival, by variable, and by the place of the target or last for none. */
  private final double[][][] ratios;

  private RowEvidence(OpenPart part, double[][][] ratios) {
    this.part = part;
    this.ratios = ratios;
  }

  /** Returns the arm of each single target that {@link #in} needs. */
  static Map<Integer, PlannedArm> arms(List<OpenPart> parts, Laboratory laboratory) {
    return parts.stream()
        .flatMap(part -> part.variables().stream())
        .distinct()
        .filter(laboratory.targets()::contains)
        .collect(
            Collectors.toMap(target -> target, target -> laboratory.arm(List.of(target), ROWS)));
  }

  /** Measures it for each part in one world. */
  static List<RowEvidence> in(
      World world,
      CodedStudy study,
      List<OpenPart> parts,
      Map<Integer, PlannedArm> arms,
      RandomGenerator random) {
    double[][] untreated = world.run(ROWS, PlannedArm.untreated(ROWS), random);
    CodedStudy observed =
        new CodedStudy(
            study.variables(),
            List.of(),
            List.of(
                new CodedArm(
                    0, new BitSet(), new BitSet(), untreated, CodedArm.Provenance.SIMULATED)));
    FittedFamilies fits =
        new FittedFamilies(new StudyModel(new ArmMoments(observed), BackgroundKnowledge.NONE, 0));
    List<RowEvidence> all = new ArrayList<>();
    for (OpenPart part : parts) {
      List<Integer> variables = part.variables();
      List<double[][]> conditions =
          Stream.concat(
                  variables.stream()
                      .map(
                          target ->
                              arms.containsKey(target)
                                  ? world.rerun(untreated, target, arms.get(target), random)
                                  : untreated),
                  Stream.<double[][]>of(untreated))
              .toList();
      double[][][] ratios = new double[part.ways().size()][variables.size()][];
      for (int i = 0; i < variables.size(); i++) {
        int variable = variables.get(i);
        int own = i;
        Function<int[], double[]> densities =
            parents ->
                IntStream.range(0, conditions.size())
                    .mapToDouble(
                        condition ->
                            fits.of(variable, parents)
                                .meanLogDensity(conditions.get(condition), condition == own))
                    .toArray();
        double[] truth = densities.apply(measured(world.dag(), variable).toArray());
        Map<IntBuffer, double[]> known = new HashMap<>();
        for (int rival = 0; rival < ratios.length; rival++) {
          int[] parents =
              rivalParents(part, world.dag(), part.ways().get(rival).example(), variable);
          ratios[rival][i] =
              known.computeIfAbsent(
                  IntBuffer.wrap(parents),
                  key -> MathArrays.ebeSubtract(truth, densities.apply(parents)));
        }
      }
      all.add(new RowEvidence(part, ratios));
    }
    return all;
  }

  /**
   * Returns the evidence against each rival from one row of an experiment. The effects of several
   * targets are taken to add up.
   */
  double[] of(List<Integer> targets, boolean treated) {
    int none = part.variables().size();
    int[] places = targets.stream().mapToInt(part.variables()::indexOf).toArray();
    double[] sums = new double[ratios.length];
    for (int variable = 0; variable < none; variable++) {
      if (treated || !targets.contains(part.variables().get(variable))) {
        for (int rival = 0; rival < sums.length; rival++) {
          double[] family = ratios[rival][variable];
          sums[rival] += family[none];
          for (int place : places) {
            sums[rival] += family[place] - family[none];
          }
        }
      }
    }
    Arrays.setAll(sums, rival -> Math.max(0, sums[rival]));
    return sums;
  }

  /**
   * A rival keeps the world's edges that are not open, so that only the open ones tell them apart.
   */
  private static int[] rivalParents(OpenPart part, Dag world, Dag rival, int variable) {
    return IntStream.concat(
            measured(rival, variable),
            measured(world, variable)
                .filter(parent -> !part.joins(parent, variable) && !rival.has(variable, parent)))
        .distinct()
        .sorted()
        .toArray();
  }

  private static IntStream measured(Dag dag, int variable) {
    return Arrays.stream(dag.parents(variable)).filter(parent -> parent < dag.size());
  }
}
