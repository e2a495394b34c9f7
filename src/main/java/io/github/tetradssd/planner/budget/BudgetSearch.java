package io.github.tetradssd.planner.budget;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A knapsack over a {@link BudgetChain}: each state keeps its best plan in each bucket of cost.
 *
 * <p>If every bucket holds just one possible cost, the search is exact. Otherwise plans in a bucket
 * are compared by their value less their cost at a shadow price, which keeps the best plan of the
 * Lagrangian relaxation alive, so the result is never worse than that one.
 */
final class BudgetSearch {
  /** A plan for the stages so far: its last experiment, and the plan before that. */
  record Spending(double cost, double value, int stage, int size, @Nullable Spending before) {
    static final Spending NOTHING = new Spending(0, 0, -1, 0, null);

    int[] sizes(int stages) {
      int[] sizes = new int[stages];
      for (Spending s = this; s != null && s.stage >= 0; s = s.before) {
        sizes[s.stage] = s.size;
      }
      return sizes;
    }
  }

  /** Sums of costs may pass the limit by this share, so that rounding never rules out a plan. */
  private static final double SLACK = 1e-12;

  private final List<BudgetChain.Stage> stages;
  private final List<SizeOptions> options;
  private final Progress progress;

  BudgetSearch(List<BudgetChain.Stage> stages, List<SizeOptions> options, Progress progress) {
    this.stages = stages;
    this.options = options;
    this.progress = progress;
  }

  /** Returns the plan of the largest value less its cost at a shadow price, whatever it costs. */
  Spending atPrice(double shadowPrice) {
    return frontier(Double.POSITIVE_INFINITY, 0, shadowPrice).get(0);
  }

  /** Returns ever dearer and better plans within a limit. */
  List<Spending> frontier(double limit, int buckets, double shadowPrice) {
    Map<Integer, List<Spending>> states = Map.of(0, List.of(Spending.NOTHING));
    for (int index = 0; index < stages.size(); index++) {
      progress.checkCancelled();
      BudgetChain.Stage stage = stages.get(index);
      int own = 0;
      for (int slot : stage.slots()) {
        own |= slot >= 0 ? 1 << slot : 0;
      }
      Map<Integer, BestPerBucket> next = new TreeMap<>();
      for (Map.Entry<Integer, List<Spending>> state : states.entrySet()) {
        for (int opened = stage.opening(); ; opened = (opened - 1) & stage.opening()) {
          int taken = opened | (own & ~stage.opening() & ~state.getKey());
          next.computeIfAbsent(
                  state.getKey() & ~own | opened,
                  key -> new BestPerBucket(limit, buckets, shadowPrice))
              .enter(
                  state.getValue(), options.get(index), values(stage, options.get(index), taken));
          if (opened == 0) {
            break;
          }
        }
      }
      states = new TreeMap<>();
      for (Map.Entry<Integer, BestPerBucket> best : next.entrySet()) {
        states.put(best.getKey(), best.getValue().winners(index));
      }
    }
    return requireNonNull(states.get(0));
  }

  private static double[] values(BudgetChain.Stage stage, SizeOptions choices, int taken) {
    double[] values = new double[choices.sizes().length];
    for (int e = 0; e < stage.slots().length; e++) {
      int slot = stage.slots()[e];
      if (slot == BudgetChain.ALWAYS || (slot >= 0 && (taken >> slot & 1) == 1)) {
        for (int i = 0; i < values.length; i++) {
          values[i] += choices.gains()[e][i];
        }
      }
    }
    return values;
  }

  /** The best entry so far in each bucket, kept in arrays so that losers allocate nothing. */
  private static final class BestPerBucket {
    private final double limit;
    private final double bucketsPerCost;
    private final double shadowPrice;
    private final double[] score;
    private final double[] cost;
    private final int[] size;
    private final Spending[] before;

    BestPerBucket(double limit, int buckets, double shadowPrice) {
      this.limit = limit * (1 + SLACK);
      this.shadowPrice = shadowPrice;
      bucketsPerCost = buckets == 0 ? 0 : buckets / limit;
      score = new double[buckets + 1];
      cost = new double[buckets + 1];
      size = new int[buckets + 1];
      before = new Spending[buckets + 1];
      Arrays.fill(score, Double.NEGATIVE_INFINITY);
    }

    void enter(List<Spending> plans, SizeOptions choices, double[] values) {
      double[] costs = new double[plans.size()];
      double[] scores = new double[plans.size()];
      for (int p = 0; p < costs.length; p++) {
        costs[p] = plans.get(p).cost();
        scores[p] = plans.get(p).value() - shadowPrice * costs[p];
      }
      double bestValue = -1;
      for (int i = 0; i < values.length; i++) {
        if (values[i] <= bestValue) {
          continue;
        }
        bestValue = values[i];
        double price = choices.costs()[i];
        double gain = values[i] - shadowPrice * price;
        for (int p = 0; p < costs.length && costs[p] + price <= limit; p++) {
          int bucket = (int) ((costs[p] + price) * bucketsPerCost + 0.5);
          if (scores[p] + gain > score[bucket]) {
            score[bucket] = scores[p] + gain;
            cost[bucket] = costs[p] + price;
            size[bucket] = choices.sizes()[i];
            before[bucket] = plans.get(p);
          }
        }
      }
    }

    List<Spending> winners(int stage) {
      List<Spending> winners = new ArrayList<>();
      double best = -1;
      for (int i = 0; i < score.length; i++) {
        double value = score[i] + shadowPrice * cost[i];
        if (value > best) {
          best = value;
          winners.add(
              size[i] == 0 ? before[i] : new Spending(cost[i], value, stage, size[i], before[i]));
        }
      }
      return winners;
    }
  }
}
