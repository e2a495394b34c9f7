package io.github.tetradssd.report.figure;

import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How an edge is drawn, which means the same in every task. The colours are those of Okabe and Ito,
 * and the styles differ in weight, dashes or heads too, for those who cannot tell colours apart.
 */
enum EdgeStyle {
  /** Its tail was moved, and its head responded. */
  SHOWN("shown by an experiment", 0x000000, 2, 0, Marks.FORWARD),
  /** It rests on correlations, on other arrows, or on a lack of response. */
  INFERRED("inferred", Chart.BLUE, 1.2, 0, Marks.FORWARD),
  /** Its direction is open, or is to be tested. */
  OPEN("direction open", 0xE69F00, 2.4, 0, Marks.UNDIRECTED),
  /** It has a circle, at which it is open whether the variable causes the other. */
  CIRCLE("circle: may or may not be a cause", 0xE69F00, 2.4, 0, new Marks(Mark.CIRCLE, Mark.ARROW)),
  /** It is open, and the plan has no test for it. */
  UNTESTED("open, with no test planned", 0xE69F00, 2.4, 6, Marks.UNDIRECTED),
  /** Its ends cause each other. */
  LOOP("loop", 0xCC79A7, 2.4, 0, Marks.BIDIRECTED),
  /** Its ends share a cause that was not measured, or it comes from one. */
  HIDDEN("hidden cause", 0x6B7785, 1.2, 6, Marks.BIDIRECTED),
  /** It may not be there, or may point the other way, and so gets no head. */
  DOUBTFUL("doubtful, with its probability", 0x6B7785, 1.4, 1.5, Marks.UNDIRECTED),
  /** A rehearsal gave the true arrow. */
  RIGHT("right", 0x009E73, 1.6, 0, Marks.FORWARD),
  /** A rehearsal gave a backward or a false edge. */
  WRONG("backward or false", Chart.ORANGE, 3.6, 0, Marks.FORWARD),
  /** A rehearsal missed it, or an experiment removed it. */
  GONE("missed or removed", 0xB8C1CA, 1.2, 3, Marks.UNDIRECTED);
  private static final double HEAD = 9;
  private static final double RADIUS = 4;
  private final String meaning;
  private final int colour;
  private final double width;
  private final double dash;
  private final Marks usual;

  EdgeStyle(String meaning, int colour, double width, double dash, Marks usual) {
    this.meaning = meaning;
    this.colour = colour;
    this.width = width;
    this.dash = dash;
    this.usual = usual;
  }

  String meaning() {
    return meaning;
  }

  /** Draws it for a legend, between two points of one row. */
  List<Sketch.Shape> sample(double from, double to, double y) {
    return along(new double[] {from, y, to, y}, usual);
  }

  /**
   * Draws it through some x, y pairs whose two ends are level. The line stops short of an arrowhead
   * or a circle.
   */
  List<Sketch.Shape> along(double[] points, Marks marks) {
    double[] line = points.clone();
    int last = points.length - 2;
    List<Sketch.Shape> shapes =
        new ArrayList<>(List.of(new Sketch.Line(line, colour, width, dash)));
    end(marks.second(), line, last, Math.signum(points[last - 2] - points[last]))
        .ifPresent(shapes::add);
    end(marks.first(), line, 0, Math.signum(points[2] - points[0])).ifPresent(shapes::add);
    return shapes;
  }

  /**
   * Returns the shape at one end of a line, and shortens the line to meet it. Inward is 1 if the
   * line goes right from there, or else -1.
   */
  private Optional<Sketch.Shape> end(Mark mark, double[] line, int at, double inward) {
    double x = line[at];
    double y = line[at + 1];
    double half = 2.6 + width / 2;
    return switch (mark) {
      case TAIL -> Optional.empty();
      case ARROW -> {
        line[at] = x + HEAD * inward;
        yield Optional.of(
            new Sketch.Area(new double[] {x, y, line[at], y - half, line[at], y + half}, colour));
      }
      case CIRCLE -> {
        line[at] = x + (2 * RADIUS + 1) * inward;
        yield Optional.of(
            new Sketch.Patch(
                x + (RADIUS + 1) * inward - RADIUS,
                y - RADIUS,
                2 * RADIUS,
                2 * RADIUS,
                RADIUS,
                Sketch.WHITE,
                Chart.INK));
      }
    };
  }
}
