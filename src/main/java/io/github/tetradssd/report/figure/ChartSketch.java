package io.github.tetradssd.report.figure;

import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a {@link Chart} at some size. */
final class ChartSketch {
  private static final int GRID = 0xE4E7EB;
  private static final double FONT = 11;
  private final Chart chart;
  private final double width;
  private final double height;
  private final double left;
  private final double right;
  private final double bottom;
  private double top = 24;
  private final List<Sketch.Shape> shapes = new ArrayList<>();

  ChartSketch(Chart chart, double width, double height) {
    this.chart = chart;
    this.width = width;
    this.height = height;
    left =
        26
            + Arrays.stream(ticks(chart.y(), height))
                .map(tick -> Sketch.widthOf(label(tick)))
                .max()
                .orElse(0);
    right = width - 16;
    bottom = height - 38;
  }

  Sketch draw() {
    String title = chart.title();
    int room = (int) Math.max(12, width / 6.8);
    text(
        width / 2,
        15,
        title.length() > room ? title.substring(0, room - 1) + "\u2026" : title,
        12,
        Chart.INK,
        0.5);
    legend();
    chart.bands().stream()
        .filter(band -> band.to() > band.from())
        .forEach(
            band ->
                shapes.add(
                    new Sketch.Patch(
                        x(band.from()),
                        top,
                        x(band.to()) - x(band.from()),
                        bottom - top,
                        0,
                        Chart.paler(band.colour(), band.opacity()),
                        Sketch.NONE)));
    axes();
    chart.lines().forEach(this::curve);
    marks();
    return new Sketch(title, width, height, shapes);
  }

  private void legend() {
    double x = left;
    for (Chart.Curve curve :
        chart.lines().size() > 1
                || Arrays.stream(chart.lines().get(0).errors()).anyMatch(error -> error > 0)
            ? chart.lines()
            : List.<Chart.Curve>of()) {
      double room = 28 + Sketch.widthOf(curve.name()) * FONT / 12;
      if (x == left || x + room > width) {
        x = left;
        top += 14;
      }
      shapes.add(
          curve.joined()
              ? new Sketch.Line(new double[] {x, top - 11, x + 16, top - 11}, curve.colour(), 2, 0)
              : dot(x + 12, top - 11, curve.colour()));
      text(x + 20, top - 7, curve.name(), FONT, Chart.MUTED, 0);
      x += room;
    }
  }

  private void axes() {
    for (double tick : ticks(chart.x(), width / 1.6)) {
      line(x(tick), top, x(tick), bottom, GRID, 0);
      text(x(tick), bottom + 14, label(tick), FONT, Chart.MUTED, 0.5);
    }
    for (double tick : ticks(chart.y(), height)) {
      line(left, y(tick), right, y(tick), GRID, 0);
      text(left - 5, y(tick) + 4, label(tick), FONT, Chart.MUTED, 1);
    }
    text((left + right) / 2, height - 7, chart.x().label(), FONT, Chart.MUTED, 0.5);
    shapes.add(
        new Sketch.Label(13, (top + bottom) / 2, chart.y().label(), FONT, Chart.MUTED, 0.5, true));
  }

  /** A label goes where the first curve is not. */
  private void marks() {
    double[] first = chart.lines().get(0).y();
    boolean falls =
        chart.bands().isEmpty() && first.length > 1 && first[0] > first[first.length - 1];
    for (Chart.Mark mark : chart.x().marks()) {
      boolean toLeft = chart.x().isLabelledLeft(mark);
      line(x(mark.value()), top, x(mark.value()), bottom, Chart.MUTED, 5);
      text(
          x(mark.value()) + (toLeft ? -4 : 4),
          falls ? top + 12 : bottom - 6,
          mark.label(),
          FONT,
          Chart.INK,
          toLeft ? 1 : 0);
    }
    for (Chart.Mark mark : chart.y().marks()) {
      line(left, y(mark.value()), right, y(mark.value()), Chart.MUTED, 5);
      text(left + 4, y(mark.value()) - 3, mark.label(), FONT, Chart.INK, 0);
    }
  }

  private void curve(Chart.Curve curve) {
    if (curve.joined()) {
      shapes.add(
          new Sketch.Line(
              IntStream.range(0, 2 * curve.x().length)
                  .mapToDouble(i -> i % 2 == 0 ? x(curve.x()[i / 2]) : y(curve.y()[i / 2]))
                  .toArray(),
              curve.colour(),
              2,
              0));
    }
    for (int i = 0; i < curve.errors().length; i++) {
      double x = x(curve.x()[i]);
      double low = y(curve.y()[i] - curve.errors()[i]);
      double high = y(curve.y()[i] + curve.errors()[i]);
      shapes.add(dot(x, y(curve.y()[i]), curve.colour()));
      if (curve.errors()[i] > 0) {
        shapes.add(
            new Sketch.Line(
                new double[] {x - 4, low, x + 4, low, x, low, x, high, x - 4, high, x + 4, high},
                Chart.INK,
                1,
                0));
      }
    }
  }

  private static Sketch.Shape dot(double x, double y, int colour) {
    return new Sketch.Patch(x - 2.5, y - 2.5, 5, 5, 2.5, colour, Sketch.NONE);
  }

  private void line(double x1, double y1, double x2, double y2, int colour, double dash) {
    shapes.add(new Sketch.Line(new double[] {x1, y1, x2, y2}, colour, 1, dash));
  }

  private void text(double x, double y, String text, double size, int colour, double anchor) {
    shapes.add(new Sketch.Label(x, y, text, size, colour, anchor, false));
  }

  private double x(double value) {
    return left + (right - left) * share(chart.x(), value);
  }

  private double y(double value) {
    return bottom + (top - bottom) * share(chart.y(), value);
  }

  private static double share(Chart.Axis axis, double value) {
    DoubleUnaryOperator scale = axis.logarithmic() ? Math::log : DoubleUnaryOperator.identity();
    double start = scale.applyAsDouble(axis.min());
    return Math.max(
        0,
        Math.min(
            1, (scale.applyAsDouble(value) - start) / (scale.applyAsDouble(axis.max()) - start)));
  }

  private static String label(double tick) {
    return Math.abs(tick - Math.rint(100 * tick) / 100) > 1e-9 * Math.abs(tick)
        ? Words.plain(Words.rounded(tick, 10))
        : Words.amount(tick);
  }

  /** Returns as many round numbers as fit in some pixels. */
  private static double[] ticks(Chart.Axis axis, double room) {
    if (axis.logarithmic() && axis.max() > 8 * axis.min()) {
      double[] multiples =
          axis.max() > 300 * axis.min() ? new double[] {1} : new double[] {1, 2, 5};
      return DoubleStream.iterate(1, power -> power <= axis.max(), power -> 10 * power)
          .flatMap(power -> Arrays.stream(multiples).map(multiple -> multiple * power))
          .filter(tick -> tick >= axis.min() && tick <= axis.max())
          .toArray();
    }
    double rough =
        (axis.max() > axis.min() ? axis.max() - axis.min() : 1)
            / Math.max(3, Math.min(7, room / 42));
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * DoubleStream.of(1, 2, 5).filter(m -> m * power >= rough).findFirst().orElse(10);
    return DoubleStream.iterate(
            Math.ceil(axis.min() / step), i -> i * step <= axis.max(), i -> i + 1)
        .map(i -> i * step)
        .toArray();
  }
}
