package io.github.tetradssd.planner;

import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Chooses the number of controls that all treatments share. More of them make every treated arm
 * smaller, so the total has a broad minimum, on which whole numbers of units leave small teeth.
 */
final class SharedControls {
  /** Up to this many terms in all design priors, every number near the minimum is tried. */
  private static final int SMALL = 400;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final IntFunction<Plan> planWith;
  private final Map<Integer, Plan> plans = new HashMap<>();
  private final Comparator<Plan> order;
  private final int most;

  private SharedControls(Settings settings, IntFunction<Plan> planWith) {
    this.planWith = planWith;
    Costs.Price price = settings.costs().of(Costs.CONTROLS);
    double affordable =
        (settings.budget().orElse(Double.POSITIVE_INFINITY) - price.setup()) / price.perSample();
    most = (int) Math.max(Layout.SMALLEST_ARM, Math.min(settings.maxN(), affordable));
    // Too few controls put edges out of reach, which must not count as a saving.
    order =
        (settings.budget().isPresent()
                ? Comparator.comparingDouble((Plan plan) -> -plan.expectedEdges())
                : Comparator.comparingDouble((Plan plan) -> plan.openEdges().size()))
            .thenComparingDouble(Plan::totalCost)
            .thenComparingLong(Plan::totalSamples);
  }

  /** Returns whether some settings leave this number to be chosen. */
  static boolean isOpen(Settings settings) {
    return settings.kinds().sharesControls() && !settings.isGiven(Setting.CONTROL_N);
  }

  /** Returns the best of the plans for each number of controls. */
  static Plan best(Settings settings, IntFunction<Plan> planWith) {
    SharedControls search = new SharedControls(settings, planWith);
    Plan ample =
        search.plan(
            settings.budget().isPresent()
                ? Math.max(Layout.SMALLEST_ARM, search.most / 3)
                : search.most);
    int[] treated =
        ample.groups().stream()
            .flatMap(
                c ->
                    c.experiments().stream()
                        .filter(e -> c.target(e.variable()).intervention().sharedControls() > 0))
            .mapToInt(Experiment::n)
            .toArray();
    // Dunnett's rule, which is the answer for given sizes and a first guess otherwise.
    double guess = Math.sqrt(Arrays.stream(treated).asDoubleStream().map(n -> n * n).sum());
    if (!settings.sizes().isEmpty()) {
      return search.plan(search.clamped(guess));
    }
    boolean small = ample.groups().stream().mapToLong(ComponentPlan::terms).sum() <= SMALL;
    search.narrow(search.clamped(treated.length == 0 ? 0 : guess), small ? 1.02 : 1.25);
    if (small && settings.budget().isEmpty()) {
      search.scan();
    }
    return search.plan(search.best());
  }

  /**
   * Doubles or halves while that helps, and then cuts by golden sections until the range is within
   * a ratio.
   */
  private void narrow(int start, double ratio) {
    int middle = clamped(1.5 * start);
    int hopeless = plan(best()).openEdges().size();
    while (middle < most
        && (isBetter(clamped(2.0 * middle), middle)
            || (plan(middle).budget().isEmpty() && plan(middle).openEdges().size() > hopeless))) {
      middle = clamped(2.0 * middle);
    }
    while (isBetter(clamped(middle / 2.0), middle)) {
      middle = clamped(middle / 2.0);
    }
    double low = middle / 2.0;
    double high = 2.0 * middle;
    while (high / low > ratio) {
      double next =
          high / middle > middle / low
              ? middle * Math.pow(high / middle, 1 - GOLDEN)
              : middle * Math.pow(low / middle, 1 - GOLDEN);
      boolean above = next > middle;
      if (isBetter(clamped(next), middle)) {
        low = above ? middle : low;
        high = above ? high : middle;
        middle = clamped(next);
      } else {
        low = above ? low : next;
        high = above ? next : high;
      }
    }
  }

  /** Tries the numbers within a quarter of the best, in at most 60 even steps. */
  private void scan() {
    int centre = best();
    int step = 1 + centre / 120;
    for (int n = centre - centre / 4 - 2; n <= centre + centre / 4 + 2; n += step) {
      plan(clamped(n));
    }
  }

  private int best() {
    return Collections.min(new TreeSet<>(plans.keySet()), Comparator.comparing(this::plan, order));
  }

  private boolean isBetter(int a, int b) {
    return order.compare(plan(a), plan(b)) < 0;
  }

  private int clamped(double n) {
    return (int) Math.max(Layout.SMALLEST_ARM, Math.min(most, Math.round(n)));
  }

  private Plan plan(int controls) {
    return plans.computeIfAbsent(controls, planWith::apply);
  }
}
