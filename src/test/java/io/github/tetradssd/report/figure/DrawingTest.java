package io.github.tetradssd.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.report.raster.Raster;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How graphs are laid out. */
class DrawingTest {
  private static GraphPicture random(int size, int edges, Random random) {
    List<String> names =
        IntStream.range(0, size).mapToObj(i -> "v".repeat(1 + random.nextInt(12)) + i).toList();
    GraphPicture picture = new GraphPicture(names);
    for (int i = 0; i < edges; i++) {
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      if (a != b) {
        picture.put(
            new Drawing.Edge(
                names.get(a), names.get(b), Marks.ALL.get(random.nextInt(9)), EdgeStyle.SHOWN, ""));
      }
    }
    return picture;
  }

  private static Rectangle2D bounds(Drawing.Box box) {
    return Raster.outline(box.outline()).getBounds2D();
  }

  /** The graphs have cycles, several parts, and variables with no edge. */
  @Property(seed = "1", tries = 40)
  void everyVariableIsDrawnAndNothingRunsBehindOne(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(30);
    Drawing drawing = random(size, random.nextInt(2 * size), random).whole();
    assertThat(drawing.boxes()).hasSize(size);
    for (Drawing.Box box : drawing.boxes()) {
      Rectangle2D own = bounds(box);
      assertThat(new Rectangle2D.Double(0, 0, drawing.width(), drawing.height()).contains(own))
          .isTrue();
      assertThat(drawing.boxes()).noneMatch(other -> other != box && bounds(other).intersects(own));
      own.setRect(own.getX() + 0.1, own.getY(), own.getWidth() - 0.2, own.getHeight());
      assertThat(drawing.strokes())
          .map(Drawing.Stroke::points)
          .noneMatch(
              points ->
                  IntStream.range(1, points.length / 2)
                      .anyMatch(
                          i ->
                              own.intersectsLine(
                                  points[2 * i - 2],
                                  points[2 * i - 1],
                                  points[2 * i],
                                  points[2 * i + 1])));
    }
  }

  @Property(seed = "2", tries = 10)
  void theSameGraphGivesTheSameBytes(@ForAll long seed) {
    assertThat(
            Stream.generate(() -> Svg.file(random(25, 40, new Random(seed)).whole().figure()))
                .limit(3)
                .distinct())
        .hasSize(1);
  }

  @Test
  void aLargeGraphShowsTheNeighboursOfAnyVariable() {
    GraphPicture picture = random(1000, 1500, new Random(3));
    String variable = picture.variables().get(500);
    assertThat(picture.fits()).isFalse();
    assertThat(picture.whole().caption()).endsWith("of 1,000 variables");
    assertThat(picture.neighbours(variable)).isNotEmpty().allMatch(picture.near(variable)::shows);
  }

  @Test
  void anArrowThatIsFarFromSureHasItsProbabilityAndNoHead(@TempDir Path folder) throws IOException {
    Cli.in(
            Path.of("examples"),
            "orient --dataset data.txt --graph graph.txt --experiments plan_filled.csv --out "
                + folder)
        .result();
    String svg = Files.readString(folder.resolve("orient_graph.svg"));
    assertThat(svg).contains(">0.65 ", ">doubtful, with its probability<");
    assertThat(svg.split("<polygon"))
        .as("the five other arrows, and two in the legend")
        .hasSize(1 + 5 + 2);
  }
}
