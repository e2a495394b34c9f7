package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws estimates with their intervals about one line of no change. Each variable has its own
 * units, and so its own scale.
 */
@Internal
public final class ForestPlot {
  /** A plot is readable with up to this many rows. */
  public static final int MOST_ROWS = 30;

  private static final double ROW = 18;
  private static final double GAP = 6;
  private static final double FONT = 11;

  /** The room on each side of the line of no change. */
  private static final double HALF = 130;

  private ForestPlot() {}

  /**
   * One estimate.
   *
   * @param variable what changed
   * @param treatment what was done
   * @param estimate the change
   * @param low the lower end of its interval, or NaN if it has none
   * @param high the upper end
   * @param figures the same in words
   */
  public record Row(
      String variable, String treatment, double estimate, double low, double high, String figures) {
    private double reach() {
      return Double.isNaN(low) ? Math.abs(estimate) : Math.max(Math.abs(low), Math.abs(high));
    }
  }

  /**
   * What stands above the three columns of text.
   *
   * @param variable that of the variables
   * @param treatment that of what was done
   * @param figures that of the estimates
   */
  public record Headings(String variable, String treatment, String figures) {}

  /** Returns the plot, in which the rows of one variable stand together. */
  public static Optional<Sketch> of(Headings headings, List<Row> rows) {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    double treatments = 4 + room(rows, headings.variable, row -> Sketch.shortened(row.variable));
    double zero =
        treatments + room(rows, headings.treatment, row -> Sketch.shortened(row.treatment)) + HALF;
    double figures = zero + HALF + 14;
    String heading = headings.figures;
    List<Sketch.Shape> shapes =
        new ArrayList<>(
            List.of(
                label(4, ROW / 2, headings.variable, Chart.MUTED, 0),
                label(treatments, ROW / 2, headings.treatment, Chart.MUTED, 0),
                label(zero - 8, ROW / 2, "lower", Chart.MUTED, 1),
                label(zero + 8, ROW / 2, "higher", Chart.MUTED, 0),
                label(figures, ROW / 2, heading, Chart.MUTED, 0)));
    double width = figures + room(rows, heading, Row::figures);
    double y = ROW;
    for (List<Row> own :
        rows.stream()
            .collect(Collectors.groupingBy(Row::variable, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      shapes.add(
          new Sketch.Line(new double[] {4, y + GAP / 2, width - 4, y + GAP / 2}, 0xE3E7EB, 1, 0));
      y += GAP;
      shapes.add(label(4, y + ROW / 2, Sketch.shortened(own.get(0).variable), Chart.INK, 0));
      double scale =
          HALF
              / Math.max(
                  Double.MIN_NORMAL * HALF,
                  own.stream().mapToDouble(Row::reach).max().orElseThrow());
      for (Row row : own) {
        double middle = y + ROW / 2;
        int colour = row.low * row.high > 0 ? Chart.BLUE : Chart.MUTED;
        if (!Double.isNaN(row.low)) {
          shapes.add(
              new Sketch.Line(
                  new double[] {zero + scale * row.low, middle, zero + scale * row.high, middle},
                  colour,
                  2,
                  0));
        }
        shapes.add(
            new Sketch.Patch(
                zero + scale * row.estimate - 4, middle - 4, 8, 8, 1, colour, Sketch.NONE));
        shapes.add(label(treatments, middle, Sketch.shortened(row.treatment), Chart.INK, 0));
        shapes.add(label(figures, middle, row.figures, Chart.INK, 0));
        y += ROW;
      }
    }
    shapes.add(new Sketch.Line(new double[] {zero, 2, zero, y + 2}, Chart.INK, 1, 3));
    return Optional.of(new Sketch("A forest plot", width, y + GAP, shapes));
  }

  private static Sketch.Label label(
      double x, double middle, String text, int colour, double anchor) {
    return new Sketch.Label(x, middle + 4, text, FONT, colour, anchor, false);
  }

  private static double room(List<Row> rows, String heading, Function<Row, String> text) {
    return 14
        + Stream.concat(Stream.of(heading), rows.stream().map(text))
                .mapToDouble(Sketch::widthOf)
                .max()
                .orElseThrow()
            * FONT
            / 12;
  }
}
