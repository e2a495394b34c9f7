package io.github.tetradssd.planner.budget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.plan.BudgetUse;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.budget.BudgetChain.Stage;
import io.github.tetradssd.planner.budget.BudgetSearch.Spending;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Spends a budget across all components on as many expected edges as it can: exactly where trying
 * every size is affordable, and otherwise on a geometric grid of sizes.
 */
@Internal
public final class BudgetPlanner {
  /**
   * The components with their share of the budget, how it was spent, and why if it buys nothing.
   */
  public record Result(List<ComponentPlan> components, BudgetUse use, Optional<String> tooSmall) {}

  /** Limits on the exact search: evaluations of p1, and steps of the knapsack. */
  private static final double MOST_EVALUATIONS = 1e5;

  private static final double MOST_EXACT_STEPS = 1.5e9;

  /** States times buckets in the search on a grid. */
  private static final double GRID_CELLS = 2e6;

  /** Up to this many edges a plan gets more slots and a finer grid. */
  private static final int SMALL = 40;

  private static final int CURVE_POINTS = 40;

  private final List<ComponentPlan> components;
  private final Settings settings;
  private final Progress progress;

  /** What shared controls cost, and what that leaves for the experiments. */
  private final double reserved;

  private final double budget;
  private final boolean small;
  private final BudgetChain chain;
  private final List<Stage> stages;

  /** Prepares to spend the budget in the settings. */
  public BudgetPlanner(List<ComponentPlan> components, Settings settings, Progress progress) {
    this.components = components;
    this.settings = settings;
    this.progress = progress;
    reserved = settings.costOfControls();
    budget = Math.max(1e-9, settings.budget().orElseThrow() - reserved);
    small = components.stream().mapToInt(c -> c.model().component().links().size()).sum() <= SMALL;
    Set<String> barred = Set.copyOf(settings.cannotIntervene());
    Set<String> only = Set.copyOf(settings.targets());
    chain =
        new BudgetChain(
            components,
            v -> !barred.contains(v) && (only.isEmpty() || only.contains(v)),
            small ? 11 : 6);
    stages = chain.stages();
  }

  /** Returns the best plan found. */
  public Result spend() {
    return spend(exactBuckets());
  }

  /** Searches exactly with the given number of buckets, or else on the grid. */
  Result spend(OptionalInt exactBuckets) {
    BudgetSearch grid = search(2 * budget, small ? 1.03 : 1.1);
    List<Spending> found = new ArrayList<>();
    double shadowPrice = shadowPrice(grid, found);
    long transitions = Math.max(1, stages.stream().mapToLong(Stage::transitions).sum());
    int buckets = (int) Math.max(50, Math.min(4000, GRID_CELLS / transitions));
    List<Spending> within =
        exactBuckets.isPresent()
            ? search(exactBuckets.getAsInt() * unit().orElseThrow(), 1)
                .frontier(
                    exactBuckets.getAsInt() * unit().orElseThrow(), exactBuckets.getAsInt(), 0)
            : grid.frontier(budget, buckets, shadowPrice);
    Spending best = within.get(within.size() - 1);

    int[] sizes = best.sizes(stages.size());
    if (exactBuckets.isEmpty()) {
      spendTheRest(sizes, budget - best.cost());
    }
    Map<String, Integer> byName = byName(sizes);
    List<ComponentPlan> resized = Parallel.map(components, c -> c.withSizes(byName));
    found.addAll(within);
    if (small) {
      found.addAll(grid.frontier(2 * budget, buckets, shadowPrice));
    }
    return new Result(
        resized,
        new BudgetUse(
            settings.budget().orElseThrow(),
            (exactBuckets.isPresent() && reserved == 0) || stages.isEmpty(),
            curve(found)),
        best.value() == 0 ? whyTooSmall() : Optional.empty());
  }

  private BudgetSearch search(double limit, double ratio) {
    ProgressStage work = new ProgressStage(progress, "Spending the budget", stages.size());
    return new BudgetSearch(
        stages,
        Parallel.map(
            stages,
            stage -> {
              work.advance(1);
              return SizeOptions.of(stage, price(stage), largest(stage, limit), ratio);
            }),
        progress);
  }

  /** Finds the price of spending at which the relaxed problem just keeps to the budget. */
  private double shadowPrice(BudgetSearch grid, List<Spending> found) {
    // The prices run from one edge for 10,000 budgets to 100 edges for the cheapest sample.
    double cheapest =
        stages.stream().mapToDouble(s -> price(s).of(1)).filter(c -> c > 0).min().orElse(1);
    double low = Math.min(1e-4 / budget, 1 / cheapest);
    double high = 100 / cheapest;
    for (int i = 0; i < 16; i++) {
      double middle = Math.sqrt(low * high);
      if (grid.atPrice(middle).cost() > budget) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double price = high;
    found.addAll(
        Parallel.map(
            IntStream.rangeClosed(-12, 12).boxed().toList(),
            i -> grid.atPrice(price * Math.exp(i * Math.abs(i) / 40.0))));
    return price;
  }

  /** Returns the budget in units that divide every cost, if an exact search is affordable. */
  private OptionalInt exactBuckets() {
    OptionalDouble unit = unit();
    if (unit.isEmpty() || !chain.isComplete()) {
      return OptionalInt.empty();
    }
    double buckets = Math.floor(budget / unit.getAsDouble() + 1e-9);
    double evaluations = 0;
    double steps = 0;
    for (Stage stage : stages) {
      double sizes = largest(stage, budget);
      evaluations += sizes * stage.curves().stream().mapToInt(PowerCurve::terms).sum();
      steps += stage.transitions() * buckets * (sizes / 2 + 50);
    }
    return evaluations <= MOST_EVALUATIONS && steps <= MOST_EXACT_STEPS && buckets <= 1e5
        ? OptionalInt.of((int) buckets)
        : OptionalInt.empty();
  }

  /** Returns the greatest common divisor of the costs, if they have at most four decimals. */
  private OptionalDouble unit() {
    BigInteger divisor = BigInteger.ZERO;
    for (Stage stage : stages) {
      for (double cost : new double[] {price(stage).setup(), price(stage).perSample()}) {
        BigDecimal scaled = BigDecimal.valueOf(cost).movePointRight(4).stripTrailingZeros();
        if (scaled.scale() > 0) {
          return OptionalDouble.empty();
        }
        divisor = divisor.gcd(scaled.toBigInteger());
      }
    }
    return divisor.signum() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(divisor.doubleValue() / 1e4);
  }

  /** Gives what the grid left over to the one experiment that gains most from it. */
  private void spendTheRest(int[] sizes, double rest) {
    Map<String, Integer> byName = byName(sizes);
    int bestStage = -1;
    int bestSize = 0;
    double bestGain = 0;
    for (int i = 0; i < sizes.length; i++) {
      Stage stage = stages.get(i);
      int size = sizes[i] == 0 ? 0 : largest(stage, price(stage).of(sizes[i]) + rest);
      double gain = 0;
      for (EdgePlan edge : size > sizes[i] ? stage.edges() : List.<EdgePlan>of()) {
        PowerCurve curve = stage.component().curve(edge);
        double fromOtherEnd =
            !stage.component().model().component().isTarget(edge.neighbor())
                ? 0
                : SizeOptions.gain(
                    stage.component().curve(stage.component().edge(edge.neighbor(), edge.target())),
                    byName.getOrDefault(edge.neighbor(), 0));
        gain +=
            Math.max(fromOtherEnd, SizeOptions.gain(curve, size))
                - Math.max(fromOtherEnd, SizeOptions.gain(curve, sizes[i]));
      }
      if (gain > bestGain) {
        bestGain = gain;
        bestStage = i;
        bestSize = size;
      }
    }
    if (bestStage >= 0) {
      sizes[bestStage] = bestSize;
    }
  }

  private Optional<String> whyTooSmall() {
    ToIntFunction<Stage> useful =
        stage ->
            stage.curves().stream()
                .mapToInt(curve -> SizeOptions.firstUseful(curve, settings.maxN()))
                .min()
                .orElseThrow();
    return stages.stream()
        .filter(stage -> useful.applyAsInt(stage) <= settings.maxN())
        .map(stage -> Map.entry(stage, price(stage).of(useful.applyAsInt(stage))))
        .min(Map.Entry.comparingByValue())
        .map(
            cheapest ->
                "A budget of "
                    + Words.amount(settings.budget().orElseThrow())
                    + " is too small for any useful experiment. The cheapest, "
                    + Words.count(useful.applyAsInt(cheapest.getKey()), "sample")
                    + " on "
                    + cheapest.getKey().variable()
                    + ", needs a budget of "
                    + Words.amount(cheapest.getValue() + reserved)
                    + ".");
  }

  /** Keeps, for each of some evenly spaced budgets, the best plan found within it. */
  private List<BudgetUse.Point> curve(List<Spending> found) {
    return IntStream.rangeClosed(0, 2 * CURVE_POINTS)
        .mapToObj(
            i ->
                found.stream()
                    .filter(s -> s.cost() <= budget * i / CURVE_POINTS)
                    .max(Comparator.comparingDouble(Spending::value))
                    .orElse(Spending.NOTHING))
        .map(
            best ->
                new BudgetUse.Point(best.cost() + (best.value() > 0 ? reserved : 0), best.value()))
        .distinct()
        .toList();
  }

  private Map<String, Integer> byName(int[] sizes) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .collect(Collectors.toMap(i -> stages.get(i).variable(), i -> sizes[i]));
  }

  private Costs.Price price(Stage stage) {
    return settings.costs().of(stage.variable());
  }

  private int largest(Stage stage, double limit) {
    Costs.Price price = price(stage);
    double affordable =
        price.perSample() == 0
            ? Double.POSITIVE_INFINITY
            : (limit - price.setup()) / price.perSample() + 1e-9;
    return limit < price.setup()
        ? 0
        : (int) Math.min(settings.maxN(), affordable) / stage.step() * stage.step();
  }
}
