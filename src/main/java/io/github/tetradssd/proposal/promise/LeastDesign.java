package io.github.tetradssd.proposal.promise;

import io.github.tetradssd.Internal;
import io.github.tetradssd.proposal.design.DesignPath;
import io.github.tetradssd.proposal.design.StudyDesign;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the smallest design on a path that reaches an assurance. The search tries every design in
 * the same drawn worlds. The reported share comes from fresh worlds, because the runs that chose a
 * size would overstate it.
 */
@Internal
public final class LeastDesign {
  /**
   * The search ends when the design that fails costs at least this share of the one that passes.
   */
  private static final double CLOSE = 0.88;

  /**
   * Where the assurance is out of reach, this much of the best share may be given up for a smaller
   * design.
   */
  private static final double SHARE_GIVEN_UP = 0.03;

  private static final String SIZING = "sizing ";
  private final List<DesignPath.Step> path;
  private final SimulatedStudies studies;
  private final int runs;
  private final SortedMap<Integer, SimulatedStudies.Outcome> tried = new TreeMap<>();

  /**
   * A design with how it did.
   *
   * @param design the design
   * @param outcome its simulated outcome
   */
  public record Tried(StudyDesign design, SimulatedStudies.Outcome outcome) {}

  /**
   * What the search chose.
   *
   * @param design the design
   * @param reached whether it reached the assurance there
   */
  public record Found(StudyDesign design, boolean reached) {}

  /**
   * Takes a path of at least one design, and the number of runs behind a promise. The search uses
   * half as many.
   */
  public LeastDesign(List<DesignPath.Step> path, SimulatedStudies studies, int runs) {
    this.path = path;
    this.studies = studies;
    this.runs = runs;
  }

  /**
   * Returns the least design that reaches an assurance, or else the least that does nearly as well
   * as any.
   */
  public Found reaching(double assurance) {
    int last = path.size() - 1;
    int high =
        IntStream.range(0, last)
            .filter(step -> path.get(step).guess() >= assurance)
            .findFirst()
            .orElse(last);
    while (!passes(high, assurance) && high < last) {
      high = Math.max(high + 1, nearest(1.6 * path.get(high).cost()));
    }
    boolean reachable = passes(high, assurance);
    double best =
        tried.values().stream()
            .mapToDouble(outcome -> outcome.mean() - outcome.standardError())
            .max()
            .orElseThrow();
    return new Found(
        path.get(least(reachable ? assurance : Math.min(assurance, best - SHARE_GIVEN_UP)))
            .design(),
        reachable);
  }

  /** Returns how a design does in worlds that no choice has used. */
  public Tried fresh(StudyDesign design) {
    return new Tried(design, studies.run(design, runs, "promising " + design.sizes()));
  }

  /**
   * Returns the designs that were tried, with more so that they span a quarter to twice some cost.
   * Those choose nothing, and so get fewer runs.
   */
  public List<Tried> curve(double cost) {
    for (double factor : new double[] {0.25, 0.5, 2}) {
      int step = nearest(factor * cost);
      if (tried.keySet().stream()
          .noneMatch(
              other -> Math.abs(Math.log(path.get(other).cost() / path.get(step).cost())) < 0.25)) {
        tried.put(step, studies.run(path.get(step).design(), (runs + 3) / 4, SIZING));
      }
    }
    return tried.entrySet().stream()
        .map(each -> new Tried(path.get(each.getKey()).design(), each.getValue()))
        .toList();
  }

  /**
   * Halves the range of costs between the first design that was seen to pass and the one before it.
   */
  private int least(double share) {
    int high =
        tried.keySet().stream()
            .filter(step -> passes(step, share - 1e-12))
            .findFirst()
            .orElseThrow();
    int low = tried.headMap(high).isEmpty() ? -1 : tried.headMap(high).lastKey();
    while (high - low > 1 && (low < 0 || path.get(low).cost() < CLOSE * path.get(high).cost())) {
      double cost =
          low < 0
              ? 0.7 * path.get(high).cost()
              : Math.sqrt(path.get(low).cost() * path.get(high).cost());
      int middle = Math.max(low + 1, Math.min(high - 1, nearest(cost)));
      if (passes(middle, share)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low < 0 ? high : crossing(low, high, share);
  }

  /** Returns the first step past where a straight line between two steps reaches a share. */
  private int crossing(int low, int high, double share) {
    double part = (share - outcome(low).mean()) / (outcome(high).mean() - outcome(low).mean());
    double cost = path.get(low).cost() + part * (path.get(high).cost() - path.get(low).cost());
    return IntStream.range(low + 1, high)
        .filter(step -> path.get(step).cost() >= cost)
        .findFirst()
        .orElse(high);
  }

  private boolean passes(int step, double share) {
    return outcome(step).mean() >= share;
  }

  private SimulatedStudies.Outcome outcome(int step) {
    return tried.computeIfAbsent(
        step, key -> studies.run(path.get(step).design(), (runs + 1) / 2, SIZING));
  }

  private int nearest(double cost) {
    return IntStream.range(0, path.size())
        .boxed()
        .min(Comparator.comparingDouble(step -> Math.abs(path.get(step).cost() - cost)))
        .orElseThrow();
  }
}
