package io.github.tetradssd.report.figure;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jgrapht.alg.tour.NearestNeighborHeuristicTSP;
import org.jgrapht.alg.tour.TwoOptHeuristicTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Draws the responses as a table of colours, in which like experiments and like variables stand
 * together.
 */
@Internal
public final class HeatMap {
  /** What the picture means. */
  public static final String KEY =
      "Each row is an experiment. Blue variables fell and orange ones rose, by up to 2 SDs or more."
          + " A dot marks a response that is shown, and a frame the experiment's own target.";

  private static final int MOST_ROWS = 50;
  private static final int MOST_COLUMNS = 56;
  private static final double CELL = 14;
  private static final double FONT = 10;

  /** The change in SDs that gets the full colour. */
  private static final double FULL = 2;

  private static final int UNKNOWN = 0xD9DEE3;

  private HeatMap() {}

  /**
   * Returns the picture, if there are experiments. Of a large screen it has the experiments and
   * variables with the largest responses.
   */
  public static Optional<Sketch> of(Responses responses) {
    if (responses.contrasts().isEmpty()) {
      return Optional.empty();
    }
    ToDoubleBiFunction<Integer, Integer> size =
        (contrast, variable) -> {
          Responses.Response response = responses.of(contrast, variable);
          return response.probability() == 0 || !response.contrast().watches(variable)
              ? 0
              : response.probability() * Math.tanh(response.change() / FULL);
        };
    List<Integer> variables =
        IntStream.range(0, responses.study().measured().size()).boxed().toList();
    List<Integer> rows =
        largest(responses.experiments().boxed().toList(), variables, size, MOST_ROWS);
    ToDoubleBiFunction<Integer, Integer> turned =
        (variable, contrast) -> size.applyAsDouble(contrast, variable);
    List<Integer> columns = largest(variables, rows, turned, MOST_COLUMNS);
    return Optional.of(
        draw(responses, ordered(rows, columns, size), ordered(columns, rows, turned)));
  }

  /** Returns what the picture leaves out, or nothing. */
  public static String omitted(Responses responses) {
    int rows = responses.contrasts().size();
    int columns = responses.study().measured().size();
    return rows <= MOST_ROWS && columns <= MOST_COLUMNS
        ? ""
        : " It has the "
            + Math.min(rows, MOST_ROWS)
            + " of "
            + Words.count(rows, "experiment")
            + " and the "
            + Math.min(columns, MOST_COLUMNS)
            + " of "
            + Words.count(columns, "variable")
            + " that responded most.";
  }

  private static List<Integer> largest(
      List<Integer> lines,
      List<Integer> across,
      ToDoubleBiFunction<Integer, Integer> size,
      int most) {
    Map<Integer, Double> sums =
        lines.stream()
            .collect(
                Collectors.toMap(
                    line -> line,
                    line ->
                        across.stream()
                            .mapToDouble(other -> Math.pow(size.applyAsDouble(line, other), 2))
                            .sum()));
    return lines.stream()
        .sorted(Comparator.comparingDouble(line -> -requireNonNull(sums.get(line))))
        .limit(most)
        .toList();
  }

  /**
   * Orders some lines along a short path, on which each is like the one before it. A further stop
   * that is equally near them all opens the round trip.
   */
  private static List<Integer> ordered(
      List<Integer> lines, List<Integer> across, ToDoubleBiFunction<Integer, Integer> size) {
    List<double[]> profiles =
        lines.stream()
            .map(
                line ->
                    across.stream().mapToDouble(other -> size.applyAsDouble(line, other)).toArray())
            .toList();
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    int gap = lines.size();
    for (int i = 0; i <= gap; i++) {
      graph.addVertex(i);
      for (int j = 0; j < i; j++) {
        graph.setEdgeWeight(
            graph.addEdge(i, j),
            i == gap ? 0 : MathArrays.distance(profiles.get(i), profiles.get(j)));
      }
    }
    List<Integer> tour =
        new ArrayList<>(
            new TwoOptHeuristicTSP<Integer, DefaultWeightedEdge>(
                    new NearestNeighborHeuristicTSP<>(Integer.valueOf(gap)))
                .getTour(graph)
                .getVertexList());
    tour.remove(tour.size() - 1);
    Collections.rotate(tour, -tour.indexOf(gap));
    return tour.stream().skip(1).map(lines::get).toList();
  }

  private static Sketch draw(Responses responses, List<Integer> rows, List<Integer> columns) {
    List<String> left =
        rows.stream()
            .map(i -> responses.contrasts().get(i))
            .map(
                contrast ->
                    Sketch.shortened(
                        contrast.held().isEmpty()
                            ? contrast.label()
                            : contrast.target() + " in " + contrast.label()))
            .toList();
    List<String> top =
        columns.stream().map(responses.study()::name).map(Sketch::shortened).toList();
    double x = room(left);
    double y = room(top);
    List<Sketch.Shape> shapes = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      shapes.add(
          new Sketch.Label(
              x + (column + 0.75) * CELL, y - 4, top.get(column), FONT, Chart.INK, 0, true));
    }
    for (int row = 0; row < rows.size(); row++) {
      shapes.add(
          new Sketch.Label(
              x - 4, y + (row + 0.72) * CELL, left.get(row), FONT, Chart.INK, 1, false));
      for (int column = 0; column < columns.size(); column++) {
        Responses.Response response = responses.of(rows.get(row), columns.get(column));
        boolean own = response.contrast().targets().contains(columns.get(column));
        shapes.add(
            new Sketch.Patch(
                x + column * CELL,
                y + row * CELL,
                CELL - 1,
                CELL - 1,
                0,
                colour(response.change()),
                own ? Chart.INK : Sketch.NONE));
        if (!own && response.isShown()) {
          shapes.add(
              new Sketch.Patch(
                  x + (column + 0.5) * CELL - 2.5,
                  y + (row + 0.5) * CELL - 2.5,
                  4,
                  4,
                  2,
                  Math.abs(response.change()) > 0.6 * FULL ? 0xFFFFFF : Chart.INK,
                  Sketch.NONE));
        }
      }
    }
    double bottom = y + rows.size() * CELL + 10;
    for (int step = -4; step <= 4; step++) {
      shapes.add(
          new Sketch.Patch(
              x + (step + 4) * CELL, bottom, CELL, 8, 0, colour(step * FULL / 4), Sketch.NONE));
      if (step % 2 == 0) {
        shapes.add(
            new Sketch.Label(
                x + (step + 4.5) * CELL,
                bottom + 20,
                Words.amount(step * FULL / 4),
                FONT,
                Chart.INK,
                0.5,
                false));
      }
    }
    shapes.add(
        new Sketch.Label(x + 9.5 * CELL, bottom + 8, "Change in SDs", FONT, Chart.INK, 0, false));
    return new Sketch(
        "A heat map of the responses",
        x + Math.max(16, columns.size()) * CELL + 4,
        bottom + 26,
        shapes);
  }

  private static double room(List<String> labels) {
    return 8 + labels.stream().mapToDouble(Sketch::widthOf).max().orElse(0) * FONT / 12;
  }

  private static int colour(double change) {
    if (Double.isNaN(change)) {
      return UNKNOWN;
    }
    return Chart.paler(
        change < 0 ? Chart.BLUE : Chart.ORANGE,
        Math.max(0.03, Math.min(1, Math.abs(change) / FULL)));
  }
}
