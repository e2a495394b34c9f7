package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.CurvedEffect;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The sentences and the plots of a graph's curved relations. */
@Internal
public final class CurveWords {
  private static final String KEY =
      "Each point is a row, less what the second variable's other causes add to it. The edge's"
          + " effect is stated over the shaded range, which holds the middle 90% of the first"
          + " variable's values.";

  /** So many curves are plotted. */
  private static final int MOST_PLOTS = 24;

  /** A curve counts as flat where its slope is under this share of its steepest. */
  private static final double FLAT = 1.0 / 3;

  private final LearnedGraph result;

  /** Takes a result. */
  public CurveWords(LearnedGraph result) {
    this.result = result;
  }

  /** Returns a sentence that counts the curved edges, or nothing if there are none. */
  public String summary() {
    int count = result.curves().size();
    return count == 0
        ? ""
        : (count == 1 ? "One relation is" : Words.whole(count) + " relations are") + " curved.";
  }

  /** Returns the effect and the shape of each curve. */
  public List<String> sentences() {
    return result.curves().stream().map(this::sentence).toList();
  }

  private String sentence(CurvedEffect curve) {
    return (result.kind(curve.arrow().link()) == EdgeKind.OPEN
            ? "If the open edge is " + curve.arrow() + ", then as "
            : "As ")
        + name(curve.arrow().from())
        + " goes from "
        + Words.near(curve.low(), curve.high())
        + " to "
        + Words.near(curve.high(), curve.low())
        + ", "
        + name(curve.arrow().to())
        + shape(curve);
  }

  private String shape(CurvedEffect curve) {
    List<CurvedEffect.Point> points =
        curve.points().stream()
            .filter(point -> point.cause() >= curve.low() && point.cause() <= curve.high())
            .toList();
    double[] slopes =
        IntStream.range(1, points.size())
            .mapToDouble(
                i ->
                    (points.get(i).effect() - points.get(i - 1).effect())
                        / (points.get(i).cause() - points.get(i - 1).cause()))
            .map(slope -> Double.isFinite(slope) ? slope : 0)
            .toArray();
    double steepest = Arrays.stream(slopes).map(Math::abs).max().orElse(0);
    int[] steep =
        IntStream.range(0, slopes.length)
            .filter(i -> Math.abs(slopes[i]) >= FLAT * steepest)
            .toArray();
    boolean risesFirst = slopes[steep[0]] > 0;
    Function<CurvedEffect.Point, String> where =
        point ->
            name(curve.arrow().from())
                + " is about "
                + Words.near(point.cause(), point.cause() + curve.high() - curve.low());
    OptionalInt turn = Arrays.stream(steep).filter(i -> slopes[i] > 0 != risesFirst).findFirst();
    if (turn.isPresent()) {
      Comparator<CurvedEffect.Point> height =
          Comparator.comparingDouble(point -> risesFirst ? point.effect() : -point.effect());
      CurvedEffect.Point extreme = Collections.max(points.subList(0, turn.getAsInt() + 1), height);
      return (risesFirst ? " first rises by " : " first falls by ")
          + Words.measure(Math.abs(extreme.effect() - points.get(0).effect()))
          + ", until "
          + where.apply(extreme)
          + ", and then "
          + (risesFirst ? "falls" : "rises")
          + " again.";
    }
    boolean flatStart = steep[0] > slopes.length / 10;
    boolean flatEnd = steep[steep.length - 1] < slopes.length - 1 - slopes.length / 10;
    String start = "It changes little until " + where.apply(points.get(steep[0]));
    String end = "levels off where " + where.apply(points.get(steep[steep.length - 1] + 1)) + ".";
    return (curve.change() > 0 ? " rises by " : " falls by ")
        + Words.measure(Math.abs(curve.change()))
        + ". "
        + (flatStart
            ? start + (flatEnd ? ", and " + end : ".")
            : flatEnd ? "It " + end : "It does so along a curve.");
  }

  private String name(String variable) {
    return result.logged().contains(variable) ? "ln " + variable : variable;
  }

  /** Returns a plot of each curve with its rows. */
  public List<Sketch> plots() {
    return result.curves().stream()
        .limit(MOST_PLOTS)
        .map(curve -> chart(curve).sketch(340, 240))
        .toList();
  }

  /** Returns those plots as one figure, two to a line. */
  public Optional<Sketch> figure() {
    List<Sketch> plots = plots();
    return IntStream.iterate(0, i -> i < plots.size(), i -> i + 2)
        .mapToObj(i -> i + 1 < plots.size() ? plots.get(i).beside(plots.get(i + 1)) : plots.get(i))
        .reduce(Sketch::above);
  }

  /** Returns what the plots show, and whether some are left out. */
  public String key() {
    return KEY
        + (result.curves().size() > MOST_PLOTS
            ? " Only the first " + MOST_PLOTS + " curves are plotted; the JSON has them all."
            : "");
  }

  private Chart chart(CurvedEffect curve) {
    List<CurvedEffect.Point> all =
        Stream.concat(curve.points().stream(), curve.rows().stream()).toList();
    return new Chart(
        curve.arrow().to() + " against " + curve.arrow().from(),
        axis(curve.arrow().from(), values(all, CurvedEffect.Point::cause)),
        axis(curve.arrow().to(), values(all, CurvedEffect.Point::effect)),
        List.of(
            new Chart.Curve(
                "Rows",
                0xA9C4D6,
                values(curve.rows(), CurvedEffect.Point::cause),
                values(curve.rows(), CurvedEffect.Point::effect),
                false,
                new double[curve.rows().size()]),
            new Chart.Curve(
                "Fitted curve",
                Chart.ORANGE,
                values(curve.points(), CurvedEffect.Point::cause),
                values(curve.points(), CurvedEffect.Point::effect))),
        List.of(new Chart.Band(curve.low(), curve.high(), Chart.MUTED, 0.07)));
  }

  private Chart.Axis axis(String variable, double[] values) {
    return new Chart.Axis(
        name(variable), StatUtils.min(values), StatUtils.max(values), false, List.of());
  }

  private static double[] values(
      List<CurvedEffect.Point> points, ToDoubleFunction<CurvedEffect.Point> part) {
    return points.stream().mapToDouble(part).toArray();
  }
}
