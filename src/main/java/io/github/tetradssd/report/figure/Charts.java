package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.EvidenceBand;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.checks.Predictions;
import io.github.tetradssd.plan.BudgetUse;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.figure.Chart.Axis;
import io.github.tetradssd.report.figure.Chart.Curve;
import io.github.tetradssd.report.figure.Chart.Mark;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The paper's plots for one edge, and the plot of a budget. */
@Internal
public final class Charts {
  private static final int POINTS = 32;
  private static final int BINS = 60;
  private static final int MOST_POINTS = 1000;
  private static final double LOG_10 = Math.log(10);

  private Charts() {}

  /** Returns p0, p1 and their average against n; {@code planned} is 0 if nothing is planned. */
  public static Chart chances(ComponentPlan component, EdgePlan edge, int planned) {
    double assurance = component.assurance();
    PowerCurve test = component.curve(edge);
    int own = edge.n().orElse(0);
    int last =
        Math.max(own, planned) == 0 ? 1000 : (int) Math.max(100, 1.6 * Math.max(own, planned));
    // p0 leaves zero steeply at its floor, so the points crowd there and at the start.
    int floor = test.floor(last).orElse(last);
    double[] n =
        IntStream.concat(
                IntStream.rangeClosed(1, POINTS)
                    .map(i -> (int) Math.round(last * Math.pow(i / (double) POINTS, 1.5))),
                IntStream.of(
                    floor - 1, floor, floor + 1 + floor / 30, floor + floor / 10, own, planned))
            .filter(size -> size > test.fewestRows() && size <= last)
            .sorted()
            .distinct()
            .asDoubleStream()
            .toArray();
    double[] p0 = Arrays.stream(n).map(size -> test.p0((int) size)).toArray();
    double[] p1 = Arrays.stream(n).map(size -> test.p1((int) size)).toArray();
    double[] overall =
        IntStream.range(0, n.length)
            .mapToDouble(i -> Criterion.OVERALL.value(test.priorH0(), p0[i], p1[i]))
            .toArray();
    List<Mark> marks = new ArrayList<>();
    if (own > 0) {
      marks.add(new Mark(own, "n* = " + Words.whole(own)));
    }
    if (planned > 0 && planned != own) {
      marks.add(new Mark(planned, "planned " + Words.whole(planned)));
    }
    return new Chart(
        title(component, edge),
        new Axis("Samples", 0, last, false, marks),
        new Axis(
            "Chance decisive and correct",
            0,
            1.02,
            false,
            List.of(new Mark(assurance, "assurance"))),
        List.of(
            new Curve("p0 (no response)", Chart.BLUE, n, p0),
            new Curve("p1 (response)", Chart.ORANGE, n, p1),
            new Curve("overall", Chart.INK, n, overall)),
        List.of());
  }

  /** Returns n* against the assurance for k = 3, 6 and 10. */
  public static Chart sizes(ComponentPlan component, EdgePlan edge) {
    Settings settings = component.settings();
    double assurance = component.assurance();
    List<Curve> curves = new ArrayList<>();
    int[] colours = {Chart.BLUE, Chart.INK, Chart.ORANGE};
    for (int k : new int[] {3, 6, 10}) {
      PowerCurve test = component.curve(edge).with(new Thresholds(k, k));
      double[] n =
          IntStream.rangeClosed(50, 97)
              .parallel()
              .mapToDouble(
                  z -> test.sampleSize(settings.criterion(), z / 100.0, settings.maxN()).orElse(0))
              .filter(size -> size > 0)
              .toArray();
      curves.add(
          new Curve(
              "k = " + k,
              colours[curves.size()],
              IntStream.range(0, n.length).mapToDouble(i -> 0.5 + i / 100.0).toArray(),
              n));
    }
    DoubleSummaryStatistics range =
        curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.y())).summaryStatistics();
    return new Chart(
        title(component, edge),
        new Axis("Assurance", 0.5, 1, false, List.of(new Mark(assurance, "chosen"))),
        new Axis(
            "Samples needed (n*)",
            range.getCount() == 0 ? 1 : 0.8 * range.getMin(),
            range.getCount() == 0 ? settings.maxN() : 1.25 * range.getMax(),
            true,
            List.of()),
        curves,
        List.of());
  }

  /** Returns the distribution of log10 BF01 from n rows, as a histogram over the evidence bands. */
  public static Chart evidence(ComponentPlan component, EdgePlan edge, Hypothesis truth, int n) {
    PowerCurve test = component.curve(edge);

    double low = -2.5;
    while (test.chanceAbove(truth, n, low * LOG_10) < 0.98 && low > -1e5) {
      low *= 1.25;
    }
    double high = Math.max(Math.max(2.5, -0.25 * low), test.logCeiling(n) / LOG_10 + 0.2);
    double width = (high - low) / BINS;
    double start = low;
    double[] above =
        IntStream.rangeClosed(0, BINS)
            .mapToDouble(i -> test.chanceAbove(truth, n, (start + i * width) * LOG_10))
            .toArray();
    double[] x =
        IntStream.range(0, 2 * BINS).mapToDouble(i -> start + (i + 1) / 2 * width).toArray();
    double[] y =
        IntStream.range(0, 2 * BINS)
            .mapToDouble(i -> Math.max(0, above[i / 2] - above[i / 2 + 1]) / width)
            .toArray();
    List<Chart.Band> bands =
        Arrays.stream(EvidenceBand.values())
            .map(
                band ->
                    new Chart.Band(
                        Math.max(start, band.logLower() / LOG_10),
                        Math.min(high, band.logUpper() / LOG_10),
                        colour(band.favours()),
                        0.05 * (Math.abs(band.ordinal() - 4.5) - 0.2)))
            .toList();
    return new Chart(
        "If "
            + (truth == Hypothesis.H0
                ? new Arrow(edge.neighbor(), edge.target())
                : new Arrow(edge.target(), edge.neighbor()))
            + " ("
            + truth
            + ")",
        new Axis(
            "log10 BF01 (n = " + Words.whole(n) + ")",
            low,
            high,
            false,
            List.of(
                new Mark(-Math.log10(test.thresholds().k1()), "1/k1"),
                new Mark(Math.log10(test.thresholds().k0()), "k0"))),
        new Axis("Density", 0, 1.1 * Arrays.stream(y).max().orElseThrow() + 1e-9, false, List.of()),
        List.of(new Curve("Density", colour(truth), x, y)),
        bands);
  }

  /** Returns the expected number of edges against the budget. */
  public static Chart budget(Plan plan, BudgetUse use) {
    return new Chart(
        "Expected edges with decisive and correct evidence",
        new Axis(
            plan.settings().isGiven(Setting.COSTS) ? "Budget" : "Budget (samples)",
            0,
            2 * use.budget(),
            false,
            List.of(new Mark(use.budget(), "your budget"))),
        new Axis(
            "Expected edges",
            0,
            Math.max(1, 1.1 * use.curve().get(use.curve().size() - 1).expectedEdges()),
            false,
            List.of()),
        List.of(
            new Curve(
                "Best plan found",
                Chart.BLUE,
                use.curve().stream().mapToDouble(BudgetUse.Point::cost).toArray(),
                use.curve().stream().mapToDouble(BudgetUse.Point::expectedEdges).toArray())),
        List.of());
  }

  private static int colour(Hypothesis hypothesis) {
    return hypothesis == Hypothesis.H0 ? Chart.BLUE : Chart.ORANGE;
  }

  private static String title(ComponentPlan component, EdgePlan edge) {
    return component.target(edge.target()).intervention().wording().verb()
        + " "
        + edge.target()
        + (component.counted(edge).isEmpty()
            ? ", measure " + edge.neighbor()
            : ", count " + edge.neighbor() + " = " + String.join(" or ", component.counted(edge)));
  }

  /**
   * Returns the responses against the model's predictions, if it made any. Of many it has the
   * largest.
   */
  public static Optional<Chart> agreement(LearnedGraph result) {
    ToDoubleFunction<Predictions.Checked> size =
        each -> Math.max(Math.abs(each.predicted()), Math.abs(each.response().change()));
    List<Predictions.Checked> points =
        result.measured().predicted().orElse(List.of()).stream()
            .filter(each -> Double.isFinite(each.predicted()))
            .sorted(Comparator.comparingDouble(size).reversed())
            .limit(MOST_POINTS)
            .toList();
    return points.stream()
        .findFirst()
        .map(
            largest -> {
              double end = 1.1 * Math.max(0.5, size.applyAsDouble(largest));
              return new Chart(
                  "Does the model predict the responses?",
                  new Axis("Predicted change (SDs)", -end, end, false, List.of()),
                  new Axis("Observed change (SDs)", -end, end, false, List.of()),
                  List.of(
                      new Curve(
                          "equal", 0xA3AEB9, new double[] {-end, end}, new double[] {-end, end}),
                      points("unclear", 0xC5CDD5, points, Predictions.Outcome.UNCLEAR),
                      points("explained", Chart.BLUE, points, Predictions.Outcome.BORNE_OUT),
                      points(
                          "missed",
                          Chart.ORANGE,
                          points,
                          Predictions.Outcome.FAILED,
                          Predictions.Outcome.UNEXPLAINED)),
                  List.of());
            });
  }

  private static Curve points(
      String name, int colour, List<Predictions.Checked> all, Predictions.Outcome... outcomes) {
    List<Predictions.Checked> own =
        all.stream().filter(each -> List.of(outcomes).contains(each.outcome())).toList();
    return new Curve(
        name,
        colour,
        own.stream().mapToDouble(Predictions.Checked::predicted).toArray(),
        own.stream().mapToDouble(each -> each.response().change()).toArray(),
        false,
        new double[own.size()]);
  }
}
