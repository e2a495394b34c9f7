package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line chart, apart from how it is drawn.
 *
 * @param title its title
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param lines the curves
 * @param bands shaded ranges of x
 */
@Internal
public record Chart(String title, Axis x, Axis y, List<Curve> lines, List<Band> bands) {
  /** Blue, from the palette of Okabe and Ito, which colour-blind readers can tell apart. */
  public static final int BLUE = 0x0072B2;

  /** Vermilion, from the same palette. */
  public static final int ORANGE = 0xD55E00;

  /** The colour of text and of the main curve. */
  public static final int INK = 0x1F2933;

  /**
   * An axis.
   *
   * @param label its label
   * @param min its start
   * @param max its end
   * @param logarithmic whether it is
   * @param marks values to draw a dashed line at
   */
  public record Axis(String label, double min, double max, boolean logarithmic, List<Mark> marks) {
    /** Returns whether a mark's label goes to its left, away from another mark or the far end. */
    public boolean isLabelledLeft(Mark mark) {
      return marks.size() > 1
          ? marks.stream().anyMatch(other -> other.value() > mark.value())
          : mark.value() > min + 0.7 * (max - min);
    }
  }

  /**
   * A dashed line across the chart.
   *
   * @param value where
   * @param label what it stands for
   */
  public record Mark(double value, String label) {}

  /**
   * A curve.
   *
   * @param name its name in the legend
   * @param colour its colour as RGB
   * @param x its points' x
   * @param y their y
   * @param joined whether it is a line, and not separate points
   * @param errors the length of a bar above and below each point; with none, the points of a line
   *     are not marked
   */
  public record Curve(
      String name, int colour, double[] x, double[] y, boolean joined, double[] errors) {
    /** Creates a line. */
    public Curve(String name, int colour, double[] x, double[] y) {
      this(name, colour, x, y, true, new double[0]);
    }
  }

  /**
   * A shaded range.
   *
   * @param from its start
   * @param to its end
   * @param colour its colour as RGB
   * @param opacity from 0 to 1
   */
  public record Band(double from, double to, int colour, double opacity) {}

  /** The colour of lesser text. */
  public static final int MUTED = 0x52606D;

  /** Draws it at the size that pages and files use. */
  public Sketch sketch() {
    return sketch(440, 280);
  }

  /** Draws it at some size. */
  public Sketch sketch(double width, double height) {
    return new ChartSketch(this, width, height).draw();
  }

  /** Returns a colour as it looks on white paper, at some strength from 0 to 1. */
  static int paler(int colour, double strength) {
    return IntStream.of(16, 8, 0)
        .map(shift -> (int) Math.round(255 + strength * ((colour >> shift & 0xFF) - 255)) << shift)
        .sum();
  }
}
