package io.github.tetradssd.report;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.raster.Raster;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts figures into pages and files. */
final class Figures {
  /** A page has the neighbours of at most this many variables. */
  private static final int MOST_LISTED = 1500;

  private Figures() {}

  /**
   * Returns some figures as SVG and as PNG, by the ends of their files' names. A Java that cannot
   * paint gives no PNG.
   */
  static Map<String, byte[]> files(Map<String, Sketch> figures) {
    List<String> names = List.copyOf(figures.keySet());
    List<byte[]> painted =
        !figures.isEmpty() && canPaint()
            ? Parallel.map(List.copyOf(figures.values()), Raster::png)
            : List.of();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      files.put(
          name + ".svg",
          Svg.file(requireNonNull(figures.get(name))).getBytes(StandardCharsets.UTF_8));
      if (!painted.isEmpty()) {
        files.put(name + ".png", painted.get(i));
      }
    }
    return files;
  }

  /** Returns the ends of the names of all the files that the figures of any report can have. */
  static Stream<String> everyFile() {
    return Stream.concat(
            Stream.of(
                "graph",
                "comparisons",
                "effects",
                "outcome",
                "shapes",
                "responses",
                "predictions",
                "budget",
                "curve"),
            IntStream.rangeClosed('a', 'z').mapToObj(letter -> "chances_" + (char) letter))
        .flatMap(name -> Stream.of(name + ".svg", name + ".png"));
  }

  /** Returns a graph as the first of a report's figures. */
  static Map<String, Sketch> startingWith(GraphPicture picture) {
    return new LinkedHashMap<>(Map.of("graph", picture.whole().figure()));
  }

  /**
   * Adds a graph to a page. One that is too large to draw whole gets a list, in which each variable
   * unfolds into its neighbourhood.
   */
  static HtmlPage graph(HtmlPage page, GraphPicture picture) {
    page.figures(List.of(Svg.of(picture.whole().figure())));
    List<String> joined =
        picture.fits()
            ? List.of()
            : picture.variables().stream()
                .filter(variable -> !picture.neighbours(variable).isEmpty())
                .toList();
    return joined.isEmpty()
        ? page
        : page.folded(
            "Find a variable: the neighbours of each of " + Words.whole(joined.size()),
            false,
            () -> {
              page.note(
                  "The graph is too large to draw whole. Use your browser's search, and click a"
                      + " name."
                      + (joined.size() > MOST_LISTED
                          ? " Only the first "
                              + Words.whole(MOST_LISTED)
                              + " are drawn here; Tetrad's box can find any."
                          : ""));
              for (int i = 0; i < joined.size(); i++) {
                String variable = joined.get(i);
                if (i < MOST_LISTED) {
                  page.folded(
                      variable,
                      false,
                      () -> page.figures(List.of(Svg.of(picture.star(variable).sketch()))));
                } else {
                  page.note(variable + ": " + Words.list(picture.neighbours(variable)));
                }
              }
            });
  }

  /** A Java without fonts, or with a display that does not answer, fails in many ways. */
  private static boolean canPaint() {
    try {
      return Raster.png(new Sketch("", 1, 1, List.of(new Sketch.Label(0, 0, "a", 12, 0, 0, false))))
              .length
          > 0;
    } catch (RuntimeException | Error e) {
      return false;
    }
  }
}
