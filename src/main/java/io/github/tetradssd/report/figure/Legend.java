package io.github.tetradssd.report.figure;

import java.util.ArrayList;
import java.util.List;

/** Builds the legend of a graph, row by row. */
final class Legend {
  private static final double LEFT = 8;
  private static final double ROW = 17;
  private static final double SAMPLE = 28;
  private static final double FONT = 11;
  private final double width;
  private final List<Sketch.Shape> shapes = new ArrayList<>();
  private double x = LEFT;
  private double y = ROW / 2 + 2;

  Legend(double width) {
    this.width = width;
  }

  void edge(EdgeStyle style) {
    double start = label(style.meaning(), SAMPLE + 5, 14);
    shapes.addAll(style.sample(start, start + SAMPLE, y));
  }

  void box(int fill, String meaning) {
    double start = label(meaning, 23, 14);
    shapes.add(new Sketch.Patch(start, y - 6, 18, 12, 3, fill, Chart.MUTED));
  }

  /** Returns the legend, with some words after it. */
  Sketch finish(String caption) {
    if (!caption.isEmpty()) {
      label(caption, 0, 0);
    }
    return new Sketch("The legend", width, y + ROW / 2 + 2, shapes);
  }

  /** Adds some words after a gap, and returns where that gap starts. */
  private double label(String words, double gap, double after) {
    double needed = gap + Sketch.widthOf(words) * FONT / 12;
    if (x > LEFT && x + needed > width) {
      x = LEFT;
      y += ROW;
    }
    double start = x;
    shapes.add(new Sketch.Label(start + gap, y + 4, words, FONT, Chart.MUTED, 0, false));
    x += needed + after;
    return start;
  }
}
