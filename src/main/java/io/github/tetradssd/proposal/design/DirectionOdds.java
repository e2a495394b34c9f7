package io.github.tetradssd.proposal.design;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.learning.fit.Verdicts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The odds that one part's open edges get their true directions, as experiments are added. In each
 * drawn world, the other ways of directing those edges are its rivals. A rival's weight is its
 * share of today's draws times exp(-T), where T is the evidence against it. With L and L' the log
 * odds for the truth before and after, the chance of passing a threshold c is taken as Phi((L' - c)
 * / sqrt(2 (L' - L) + 1/4)).
 */
final class DirectionOdds implements ExpectedGain {
  /** The chance that each edge is a real edge, and not a hidden cause. */
  private final double[] real;

  private final OpenPart part;
  private final List<RowEvidence> worlds;
  private final double threshold;
  private final int[][] states;

  /**
   * How much a direction's log odds must rise from today's. Odds that come only from counting DAGs
   * must rise, however high they are.
   */
  private final double[] counted;

  private final double[][][] oddsToday;
  private final Map<List<Object>, double[][]> rates = new HashMap<>();

  /** Each rival's weight in each world, after the experiments so far. */
  private final double[][] weights;

  private double settled;

  /** Starts from today's posterior; gamma is the share that a direction needs. */
  DirectionOdds(
      OpenPart part,
      List<RowEvidence> worlds,
      double gamma,
      Set<Verdicts.Pair> uncompelled,
      EdgesToSettle toSettle) {
    real = part.edges().stream().mapToDouble(edge -> 1 - toSettle.hiddenChance(edge)).toArray();
    counted =
        part.edges().stream()
            .mapToDouble(edge -> uncompelled.contains(edge) ? 1 : Double.NEGATIVE_INFINITY)
            .toArray();
    this.part = part;
    this.worlds = worlds;
    threshold = Math.log(gamma / (1 - gamma));
    states =
        part.ways().stream()
            .map(way -> way.states().stream().mapToInt(state -> state).toArray())
            .toArray(int[][]::new);
    weights = new double[worlds.size()][];
    oddsToday = new double[worlds.size()][][];
    for (int world = 0; world < weights.length; world++) {
      weights[world] = part.ways().stream().mapToDouble(OpenPart.Way::draws).toArray();
      oddsToday[world] = logOdds(world, weights[world]);
    }
    settled = won(weights);
  }

  OpenPart part() {
    return part;
  }

  @Override
  public List<Integer> variables() {
    return part.variables();
  }

  @Override
  public double settled() {
    return settled;
  }

  /** Returns each edge's chance of being settled, if it is no hidden cause. */
  double[] chances() {
    return chances(weights);
  }

  @Override
  public double gain(List<Integer> targets, boolean treated, Block block) {
    return won(after(targets, treated, block)) - settled;
  }

  @Override
  public void add(List<Integer> targets, boolean treated, Block block) {
    System.arraycopy(after(targets, treated, block), 0, weights, 0, weights.length);
    settled = won(weights);
  }

  private double[][] after(List<Integer> targets, boolean treated, Block block) {
    List<Integer> own = targets.stream().filter(part.variables()::contains).toList();
    double[][] perRow =
        rates.computeIfAbsent(
            List.of(own, treated),
            key -> worlds.stream().map(world -> world.of(own, treated)).toArray(double[][]::new));
    double[][] changed = new double[weights.length][states.length];
    for (int world = 0; world < changed.length; world++) {
      for (int rival = 0; rival < states.length; rival++) {
        changed[world][rival] =
            weights[world][rival]
                * (rival == part.wayOfWorld()[world]
                    ? 1
                    : block.factor().applyAsDouble(perRow[world][rival]));
      }
    }
    return changed;
  }

  private double[] chances(double[][] all) {
    double[] chances = new double[part.edges().size()];
    for (int world = 0; world < all.length; world++) {
      double[][] odds = logOdds(world, all[world]);
      for (int edge = 0; edge < chances.length; edge++) {
        chances[edge] +=
            passes(oddsToday[world][0][edge], odds[0][edge], 0)
                * passes(
                    oddsToday[world][1][edge],
                    odds[1][edge],
                    Math.max(threshold, oddsToday[world][1][edge] + counted[edge]))
                / all.length;
      }
    }
    return chances;
  }

  /**
   * Returns each edge's log odds for being there or not as in the world, and then for pointing as
   * it does there.
   */
  private double[][] logOdds(int world, double[] own) {
    int[] truth = states[part.wayOfWorld()[world]];
    double[][] byState = new double[3][truth.length];
    for (int rival = 0; rival < states.length; rival++) {
      for (int edge = 0; edge < truth.length; edge++) {
        byState[states[rival][edge]][edge] += own[rival];
      }
    }
    double[][] odds = new double[2][truth.length];
    for (int edge = 0; edge < truth.length; edge++) {
      double present =
          Math.log((byState[1][edge] + byState[2][edge]) / byState[OpenPart.ABSENT][edge]);
      boolean absent = truth[edge] == OpenPart.ABSENT;
      odds[0][edge] = absent ? -present : present;
      odds[1][edge] =
          absent
              ? Double.POSITIVE_INFINITY
              : Math.log(byState[truth[edge]][edge] / byState[3 - truth[edge]][edge]);
    }
    return odds;
  }

  private static double passes(double today, double after, double needed) {
    return after == Double.POSITIVE_INFINITY
        ? 1
        : ExpectedGain.chance((after - needed) / Math.sqrt(2 * Math.abs(after - today) + 0.25));
  }

  private double won(double[][] all) {
    return LeastSquares.dot(real, chances(all), real.length);
  }
}
