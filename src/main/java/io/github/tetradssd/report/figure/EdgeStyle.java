package io.github.tetradssd.report.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * How an edge is drawn, which means the same in every task. The colours are those of Okabe and Ito,
 * and the styles differ in weight, dashes or heads too, for those who cannot tell colours apart.
 */
enum EdgeStyle {
  /** Its tail was moved, and its head responded. */
  SHOWN("shown by an experiment", 0x000000, 2, 0, 1),
  /** It rests on correlations, on other arrows, or on a response that did not come. */
  INFERRED("inferred", Chart.BLUE, 1.2, 0, 1),
  /** Its direction is open, or is to be tested. */
  OPEN("direction open", 0xE69F00, 2.4, 0, 0),
  /** The same, and the plan has no test for it. */
  UNTESTED("open, with no test planned", 0xE69F00, 2.4, 6, 0),
  /** Its ends cause each other. */
  LOOP("loop", 0xCC79A7, 2.4, 0, 2),
  /** Its ends share a cause that was not measured, or it comes from one. */
  HIDDEN("hidden cause", 0x6B7785, 1.2, 6, 2),
  /** It may not be there, or may point the other way, and so gets no head. */
  DOUBTFUL("doubtful, with its probability", 0x6B7785, 1.4, 1.5, 0),
  /** A rehearsal gave the true arrow. */
  RIGHT("right", 0x009E73, 1.6, 0, 1),
  /** A rehearsal gave a backward or a false edge. */
  WRONG("backward or false", Chart.ORANGE, 3.6, 0, 1),
  /** A rehearsal missed it, or an experiment removed it. */
  GONE("missed or removed", 0xB8C1CA, 1.2, 3, 0);
  private static final double HEAD = 9;
  private final String meaning;
  private final int colour;
  private final double width;
  private final double dash;
  private final int usualHeads;

  EdgeStyle(String meaning, int colour, double width, double dash, int usualHeads) {
    this.meaning = meaning;
    this.colour = colour;
    this.width = width;
    this.dash = dash;
    this.usualHeads = usualHeads;
  }

  String meaning() {
    return meaning;
  }

  /** Draws it for a legend, between two points of one row. */
  List<Sketch.Shape> sample(double from, double to, double y) {
    return along(new double[] {from, y, to, y}, usualHeads);
  }

  /**
   * Draws it through some x, y pairs whose two ends are level, with no head, one at its end, or
   * two. The line stops short of a head, which it would blunt.
   */
  List<Sketch.Shape> along(double[] points, int heads) {
    double[] line = points.clone();
    int last = points.length - 2;
    List<Sketch.Shape> shapes =
        new ArrayList<>(List.of(new Sketch.Line(line, colour, width, dash)));
    for (int[] end : List.of(new int[] {last, last - 2}, new int[] {0, 2}).subList(0, heads)) {
      double x = points[end[0]];
      double y = points[end[0] + 1];
      double half = 2.6 + width / 2;
      line[end[0]] = x + HEAD * Math.signum(points[end[1]] - x);
      shapes.add(
          new Sketch.Area(
              new double[] {x, y, line[end[0]], y - half, line[end[0]], y + half}, colour));
    }
    return shapes;
  }
}
