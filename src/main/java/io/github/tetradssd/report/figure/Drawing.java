package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Part of a graph laid out for drawing, in pixels at a font size of 12.
 *
 * @param boxes the variables
 * @param strokes the edges
 * @param width the width of the whole
 * @param height its height
 */
@Internal
public record Drawing(List<Box> boxes, List<Stroke> strokes, double width, double height) {
  /** A larger component would be an unreadable tangle. */
  public static final int MOST_VARIABLES = 80;

  private static final double MARGIN = 8;

  /**
   * How an edge is drawn. The styles differ in weight or dashes too, for those who cannot tell the
   * colours apart.
   */
  public enum Style {
    /** An edge that is tested, or is to be. */
    TESTED(Chart.INK, 1.8, false),
    /** An arrow that the experiments turned round. */
    TURNED(0xB0308C, 4, false),
    /** An arrow that follows from tested ones. */
    IMPLIED(0x3C9BD9, 2.8, false),
    /** Two variables that cause each other. */
    LOOP(0xB0308C, 2.2, false),
    /** An arrow that no experiment has shown. */
    INFERRED(0x3C9BD9, 1.2, false),
    /** An arrow that an experiment has shown. */
    SHOWN(Chart.INK, 2.6, false),
    /** An arrow that rests on the search alone. */
    TRUSTED(0xA3AEB9, 1, false),
    /** An edge that is surely there, with no direction. */
    UNDIRECTED(Chart.ORANGE, 1.8, false),
    /** An arrow whose edge may not be there. */
    DOUBTFUL(0x7B8794, 1.4, true),
    /** An edge that stays open. */
    OPEN(Chart.ORANGE, 1.8, true),
    /** An edge that the experiments removed. */
    REMOVED(0xA3AEB9, 1, true);

    private final int colour;
    private final double width;
    private final boolean dashed;

    Style(int colour, double width, boolean dashed) {
      this.colour = colour;
      this.width = width;
      this.dashed = dashed;
    }

    /** Returns the colour as RGB. */
    public int colour() {
      return colour;
    }

    /** Returns the width in pixels. */
    public double width() {
      return width;
    }

    /** Returns whether the line is broken. */
    public boolean isDashed() {
      return dashed;
    }
  }

  /** An edge to draw, with no head, one at its second end, or two. */
  record Edge(String from, String to, int heads, Style style) {}

  /**
   * A variable.
   *
   * @param variable its name
   * @param note its sample size if it is a target, and otherwise empty
   * @param hidden whether it was not measured, and so is a dashed oval
   * @param x its centre
   * @param y its centre
   */
  public record Box(String variable, String note, boolean hidden, double x, double y) {
    /** Returns the name, cut short if need be. */
    public String label() {
      return Sketch.shortened(variable);
    }

    /** Returns the width. */
    public double width() {
      return Math.max(Sketch.widthOf(label()), 6.8 * note.length()) + (hidden ? 30 : 16);
    }

    /** Returns the height. */
    public double height() {
      return note.isEmpty() ? 26 : 38;
    }
  }

  /**
   * An edge.
   *
   * @param from one end; the tail of an arrow
   * @param to the other end
   * @param headCount 0, 1 for a head at that end, or 2
   * @param style how it is drawn
   */
  public record Stroke(Box from, Box to, int headCount, Style style) {
    /** Returns the three corners of each arrowhead as x, y pairs, its tip first. */
    public List<double[]> heads() {
      return List.of(head(from, to), head(to, from)).subList(0, headCount);
    }

    /**
     * Returns the line's two ends as x, y pairs. It stops short of a head, which a thick line would
     * blunt.
     */
    public double[] line() {
      double[] back = head(to, from);
      double[] front = head(from, to);
      return new double[] {
        headCount > 1 ? (back[2] + back[4]) / 2 : from.x,
            headCount > 1 ? (back[3] + back[5]) / 2 : from.y,
        headCount > 0 ? (front[2] + front[4]) / 2 : to.x,
            headCount > 0 ? (front[3] + front[5]) / 2 : to.y
      };
    }

    private double[] head(Box from, Box to) {
      double length = Math.hypot(to.x - from.x, to.y - from.y);
      double dx = (to.x - from.x) / length;
      double dy = (to.y - from.y) / length;
      double inset = Math.min(to.width() / 2 / Math.abs(dx), to.height() / 2 / Math.abs(dy));
      double x = to.x - inset * dx;
      double y = to.y - inset * dy;
      double half = 3.5 + style.width() * 0.7;
      return new double[] {
        x,
        y,
        x - 11 * dx + half * dy,
        y - 11 * dy - half * dx,
        x - 11 * dx - half * dy,
        y - 11 * dy + half * dx
      };
    }
  }

  /** Lays out some variables that the edges connect. */
  static Drawing of(
      List<String> variables, Map<String, Integer> sizes, Set<String> hidden, List<Edge> edges) {
    double[][] points =
        StressLayout.of(
            variables.size(),
            edges.stream()
                .map(e -> new int[] {variables.indexOf(e.from()), variables.indexOf(e.to())})
                .toList());
    List<Box> unplaced =
        variables.stream()
            .map(
                v ->
                    new Box(
                        v,
                        sizes.containsKey(v) ? "n = " + Words.whole(sizes.get(v)) : "",
                        hidden.contains(v),
                        0,
                        0))
            .toList();
    // Boxes are wider than they are tall, so the layout is stretched until none overlap.
    double unitX = unplaced.stream().mapToDouble(Box::width).average().orElseThrow() + 45;
    double unitY = 88;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        double growth =
            Math.min(
                ((unplaced.get(i).width() + unplaced.get(j).width()) / 2 + 14)
                    / (unitX * Math.abs(points[i][0] - points[j][0])),
                50 / (unitY * Math.abs(points[i][1] - points[j][1])));
        unitX *= Math.max(1, Math.min(3, growth));
        unitY *= Math.max(1, Math.min(3, growth));
      }
    }
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      left = Math.min(left, unitX * points[i][0] - unplaced.get(i).width() / 2 - MARGIN);
      top = Math.min(top, unitY * points[i][1] - unplaced.get(i).height() / 2 - MARGIN);
    }
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      boxes.add(
          new Box(
              variables.get(i),
              unplaced.get(i).note(),
              unplaced.get(i).hidden(),
              unitX * points[i][0] - left,
              unitY * points[i][1] - top));
    }
    List<Stroke> strokes =
        edges.stream()
            .map(
                e ->
                    new Stroke(
                        boxes.get(variables.indexOf(e.from())),
                        boxes.get(variables.indexOf(e.to())),
                        e.heads(),
                        e.style()))
            .toList();
    return new Drawing(
        boxes,
        strokes,
        boxes.stream().mapToDouble(b -> b.x() + b.width() / 2).max().orElseThrow() + MARGIN,
        boxes.stream().mapToDouble(b -> b.y() + b.height() / 2).max().orElseThrow() + MARGIN);
  }

  /** Returns whether a variable is drawn. */
  public boolean shows(String variable) {
    return boxes.stream().anyMatch(box -> box.variable().equals(variable));
  }
}
