package io.github.tetradssd.proposal.design;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Builds ever larger designs, each time adding the block of rows that settles most for its cost.
 */
@Internal
public final class DesignPath {
  /**
   * The sizes that are tried for a new experiment. The chance of settling an edge is S-shaped, so a
   * large block may beat a small one.
   */
  private static final int[] FIRST_SIZES = {Laboratory.FEWEST_ROWS, 12, 30, 100, 400};

  /** The shares by which an experiment may grow in one step. */
  private static final double[] GROWTH = {0.2, 1, 4};

  /**
   * The path ends when doubling its cost at the present rate would settle less than this share of
   * the edges.
   */
  private static final double LEAST_GAIN = 0.005;

  private final ExpectedEvidence expectedEvidence;
  private final Laboratory laboratory;
  private final Settings settings;
  private final double budget;
  private final List<ExpectedGain> possibleGains;
  private final Map<Integer, List<ExpectedGain>> gainsAt = new TreeMap<>();
  private final int edges;

  /** This step's gains, by part, by the targets that lie in it, and by the block. */
  private final Map<List<Object>, Double> gains = new HashMap<>();

  private StudyDesign design = StudyDesign.NONE;
  private double spent;
  private int samples;
  private int untreated;

  /**
   * One design on the path.
   *
   * @param design the experiments
   * @param cost their cost
   * @param guess a quick estimate of the share of open edges that they settle
   */
  public record Step(StudyDesign design, double cost, double guess) {}

  private record Offer(List<Integer> targets, int rows, double gainPerCost) {}

  private DesignPath(
      ExpectedEvidence expectedEvidence, Laboratory laboratory, Settings settings, double budget) {
    this.expectedEvidence = expectedEvidence;
    this.laboratory = laboratory;
    this.settings = settings;
    this.budget = budget;
    possibleGains = expectedEvidence.possibleGains();
    edges = expectedEvidence.edges();
    possibleGains.forEach(
        part ->
            part.variables().stream()
                .filter(laboratory.targets()::contains)
                .forEach(
                    target -> gainsAt.computeIfAbsent(target, key -> new ArrayList<>()).add(part)));
  }

  /** Returns the designs up to a budget, or up to where more is of little use. */
  public static List<Step> of(
      ExpectedEvidence expectedEvidence,
      Laboratory laboratory,
      Settings settings,
      double budget,
      Progress progress) {
    DesignPath path = new DesignPath(expectedEvidence, laboratory, settings, budget);
    List<Step> steps = new ArrayList<>();
    while (path.grow()) {
      double guess =
          path.possibleGains.stream().mapToDouble(ExpectedGain::settled).sum() / path.edges;
      steps.add(new Step(path.design, path.spent, guess));
      progress.update("Choosing experiments", guess);
      progress.checkCancelled();
    }
    return steps;
  }

  private boolean grow() {
    gains.clear();
    List<Offer> offers = new ArrayList<>();
    design
        .sizes()
        .forEach(
            (targets, rows) ->
                Arrays.stream(GROWTH)
                    .forEach(share -> offers.add(offer(targets, (int) Math.ceil(share * rows)))));
    for (int rows : FIRST_SIZES) {
      offers.add(offer(List.of(), rows));
      offers.add(newExperiment(rows));
    }
    Offer best = best(offers.stream());
    if (best.gainPerCost
            * (design.sizes().isEmpty()
                ? Limits.PROPOSED_SAMPLES
                    * Math.max(1, laboratory.cost(design.plus(best.targets, best.rows)))
                : Math.max(spent, 1))
        <= LEAST_GAIN * edges) {
      return false;
    }
    ExpectedGain.Block block =
        expectedEvidence.block(best.targets, design.rows(best.targets), best.rows);
    possibleGains.forEach(part -> part.add(best.targets, laboratory.treats(best.targets), block));
    design = design.plus(best.targets, best.rows);
    spent = laboratory.cost(design);
    samples = laboratory.samples(design);
    untreated = design.rows(List.of()) + laboratory.controls(design);
    return true;
  }

  /** Adds one target after another, while that settles more for the cost. */
  private Offer newExperiment(int rows) {
    Offer chosen = new Offer(List.of(), rows, 0);
    while (chosen.targets.size() < settings.together()) {
      List<Integer> taken = chosen.targets;
      Offer wider =
          best(
              gainsAt.keySet().stream()
                  .filter(
                      target ->
                          !taken.contains(target)
                              && (taken.isEmpty()
                                  || laboratory.treats(taken)
                                      == laboratory.treats(List.of(target))))
                  .map(
                      target ->
                          offer(
                              Stream.concat(taken.stream(), Stream.of(target)).sorted().toList(),
                              rows)));
      if (wider.gainPerCost <= chosen.gainPerCost * (1 + LEAST_GAIN)) {
        break;
      }
      chosen = wider;
    }
    return chosen;
  }

  /** Every row is an observation of the parts that it does not touch. */
  private Offer offer(List<Integer> targets, int wanted) {
    int before = design.rows(targets);
    int rows = Math.min(wanted, settings.maxN() - before);
    int controls = laboratory.moreControls(design, targets, rows);
    double cost =
        spent
            + extraCost(targets, targets.isEmpty() ? untreated : before, rows)
            + extraCost(List.of(), untreated, controls);
    if (rows <= 0
        || before + rows < Laboratory.FEWEST_ROWS
        || cost > budget
        || samples + rows + controls > Limits.PROPOSED_SAMPLES) {
      return new Offer(targets, rows, 0);
    }
    double gain = gain(possibleGains, List.of(), 0, rows);
    for (ExpectedGain touched :
        targets.stream()
            .flatMap(target -> requireNonNull(gainsAt.get(target)).stream())
            .distinct()
            .toList()) {
      gain +=
          gain(
                  List.of(touched),
                  targets.stream().filter(touched.variables()::contains).toList(),
                  before,
                  rows)
              - gain(List.of(touched), List.of(), 0, rows);
    }
    // Samples that cost nothing still take time, so of equal offers the smaller wins.
    return new Offer(targets, rows, gain / (Math.max(0, cost - spent) + 1e-6 * rows));
  }

  private double gain(List<ExpectedGain> among, List<Integer> targets, int before, int rows) {
    return gains.computeIfAbsent(
        List.of(among.size() == 1 ? among.get(0) : "all", targets, before, rows),
        key ->
            among.stream()
                .mapToDouble(
                    part ->
                        part.gain(
                            targets,
                            laboratory.treats(targets),
                            expectedEvidence.block(targets, before, rows)))
                .sum());
  }

  private static Offer best(Stream<Offer> offers) {
    return offers.reduce(
        new Offer(List.of(), 0, 0),
        (first, second) -> second.gainPerCost > first.gainPerCost ? second : first);
  }

  private double extraCost(List<Integer> targets, int before, int more) {
    return more == 0
        ? 0
        : laboratory.cost(targets, before + more) - laboratory.cost(targets, before);
  }
}
