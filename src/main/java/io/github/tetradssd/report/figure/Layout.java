package io.github.tetradssd.report.figure;

import io.github.tetradssd.evidence.Summary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the {@link Layers} of a connected graph into pixels. An edge has a slot of its own in each
 * column that it passes, and bends only between columns, so it never runs behind a variable.
 */
final class Layout {
  private static final double BETWEEN_BOXES = 7;
  private static final double LANE = 6;
  private static final double PORT = 6;
  private static final double TALLEST = 64;

  /** An edge runs level for this far beside a column, which leaves room for its head. */
  private static final double LEAD = 10;

  private static final int ROUNDS = 60;
  private static final int CURVE_STEPS = 12;
  private final List<Drawing.Node> nodes;
  private final List<Drawing.Edge> edges;

  /** Each variable's slot, and then those of the passing edges. */
  private final List<Slot> slots = new ArrayList<>();

  /** Each edge's slots from left to right. */
  private final List<List<Slot>> routes = new ArrayList<>();

  private final List<List<Slot>> columns;
  private final double[] lefts;
  private final double[] widths;

  /** A variable's place in a column, or a passing edge's. */
  private static final class Slot {
    final int column;
    final double place;
    final double width;
    final List<Slot> before = new ArrayList<>();
    final List<Slot> after = new ArrayList<>();
    double height;
    double y;

    Slot(int column, double place, double width, double height) {
      this.column = column;
      this.place = place;
      this.width = width;
      this.height = height;
    }

    double room() {
      return height + (width > 0 ? BETWEEN_BOXES : LANE);
    }

    /**
     * Returns where the edge to a neighbour meets it. They are spread over its side, in their
     * order.
     */
    double port(Slot other) {
      List<Slot> side =
          (other.column < column ? before : after)
              .stream().sorted(Comparator.comparingDouble(slot -> slot.y)).toList();
      return y
          + (side.indexOf(other) - (side.size() - 1) / 2.0)
              * Math.min(PORT + 2, Math.max(0, height - 6) / side.size());
    }
  }

  Layout(List<Drawing.Node> nodes, List<Drawing.Edge> edges) {
    this.nodes = nodes;
    this.edges = edges;
    List<String> names = nodes.stream().map(Drawing.Node::variable).toList();
    List<int[]> ends =
        edges.stream()
            .map(edge -> new int[] {names.indexOf(edge.from()), names.indexOf(edge.to())})
            .toList();
    Layers layers = Layers.of(nodes.size(), ends);
    for (int i = 0; i < nodes.size(); i++) {
      slots.add(
          new Slot(
              layers.columns()[i],
              layers.places()[i],
              nodes.get(i).width(),
              nodes.get(i).height()));
    }
    for (int i = 0; i < edges.size(); i++) {
      List<Slot> route =
          new ArrayList<>(
              Arrays.stream(ends.get(i))
                  .mapToObj(slots::get)
                  .sorted(Comparator.comparingInt(slot -> slot.column))
                  .toList());
      for (double place : layers.passes().get(i)) {
        slots.add(new Slot(route.get(0).column + route.size() - 1, place, 0, 0));
        route.add(route.size() - 1, slots.get(slots.size() - 1));
      }
      for (int step = 1; step < route.size(); step++) {
        route.get(step - 1).after.add(route.get(step));
        route.get(step).before.add(route.get(step - 1));
      }
      routes.add(route);
    }
    slots
        .subList(0, nodes.size())
        .forEach(
            slot ->
                slot.height =
                    Math.max(
                        slot.height,
                        Math.min(
                            TALLEST,
                            4
                                + Math.max(
                                    PORT * slot.before.size(), PORT / 2 * slot.after.size()))));
    columns =
        List.copyOf(
            slots.stream()
                .sorted(Comparator.comparingDouble(slot -> slot.place))
                .collect(
                    Collectors.groupingBy(slot -> slot.column, TreeMap::new, Collectors.toList()))
                .values());
    lefts = new double[columns.size()];
    widths =
        columns.stream()
            .mapToDouble(
                column -> column.stream().mapToDouble(slot -> slot.width).max().orElseThrow())
            .toArray();
  }

  Drawing draw() {
    for (int round = 0; round < ROUNDS; round++) {
      columns.forEach(Layout::settle);
    }
    double top = slots.stream().mapToDouble(slot -> slot.y - slot.height / 2).min().orElseThrow();
    slots.forEach(slot -> slot.y -= top);
    for (int column = 1; column < lefts.length; column++) {
      double climb =
          columns.get(column).stream()
              .flatMapToDouble(
                  slot -> slot.before.stream().mapToDouble(other -> Math.abs(other.y - slot.y)))
              .sum();
      // The more that edges climb between two columns, the more room they need to be told apart.
      lefts[column] =
          lefts[column - 1]
              + widths[column - 1]
              + Math.min(
                  160,
                  (edges.stream().allMatch(edge -> edge.label().isEmpty()) ? 40 : 56)
                      + climb / (6 * lefts.length));
    }
    List<Drawing.Box> boxes =
        IntStream.range(0, nodes.size())
            .mapToObj(
                i ->
                    new Drawing.Box(
                        nodes.get(i), centre(slots.get(i)), slots.get(i).y, slots.get(i).height))
            .toList();
    return new Drawing(
        boxes,
        IntStream.range(0, edges.size()).mapToObj(this::stroke).toList(),
        lefts[lefts.length - 1] + widths[lefts.length - 1],
        slots.stream().mapToDouble(slot -> slot.y + slot.height / 2).max().orElseThrow(),
        "");
  }

  /**
   * Moves each slot of a column as near to its neighbours as the order allows, by pooling those
   * that would overlap.
   */
  private static void settle(List<Slot> column) {
    double[] offsets = new double[column.size()];
    Deque<Summary> pools = new ArrayDeque<>();
    for (int i = 0; i < offsets.length; i++) {
      Slot slot = column.get(i);
      offsets[i] = i == 0 ? 0 : offsets[i - 1] + (column.get(i - 1).room() + slot.room()) / 2;
      Summary pool =
          new Summary(
              1,
              Stream.concat(slot.before.stream(), slot.after.stream())
                      .mapToDouble(other -> other.y)
                      .average()
                      .orElse(0)
                  - offsets[i],
              0);
      while (!pools.isEmpty() && pools.getLast().mean() > pool.mean()) {
        pool = pool.plus(pools.removeLast());
      }
      pools.addLast(pool);
    }
    int next = 0;
    for (Summary pool : pools) {
      for (int end = next + pool.n(); next < end; next++) {
        column.get(next).y = pool.mean() + offsets[next];
      }
    }
  }

  private Drawing.Stroke stroke(int edge) {
    List<Slot> route = routes.get(edge);
    Slot first = route.get(0);
    Slot last = route.get(route.size() - 1);
    List<double[]> points =
        new ArrayList<>(
            List.of(new double[] {centre(first) + first.width / 2, first.port(route.get(1))}));
    for (int step = 1; step < route.size(); step++) {
      Slot from = route.get(step - 1);
      Slot to = route.get(step);
      double start = lefts[from.column] + widths[from.column] + (step == 1 ? LEAD : 0);
      double end = lefts[to.column] - (to == last ? LEAD : 0);
      double y = from.port(to);
      double rise = to.port(from) - y;
      for (int i = 0; i <= CURVE_STEPS; i += Math.abs(rise) < 2 ? CURVE_STEPS : 1) {
        double t = i / (double) CURVE_STEPS;
        points.add(
            new double[] {
              start + (end - start) * t * (1.5 - 1.5 * t + t * t), y + rise * t * t * (3 - 2 * t)
            });
      }
    }
    points.add(
        new double[] {centre(last) - last.width / 2, last.port(route.get(route.size() - 2))});
    if (!nodes.get(slots.indexOf(first)).variable().equals(edges.get(edge).from())) {
      Collections.reverse(points);
    }
    return new Drawing.Stroke(
        edges.get(edge), points.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  private double centre(Slot slot) {
    return lefts[slot.column] + widths[slot.column] / 2;
  }
}
