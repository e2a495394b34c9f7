package io.github.tetradssd.report.figure;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.OpenEdge;
import io.github.tetradssd.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A component laid out for drawing, in pixels at a font size of 12.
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

  private static final int LONGEST_LABEL = 24;
  private static final double MARGIN = 8;

  /** How an edge is drawn. */
  public enum Style {
    PLAIN,
    OPEN,
    ARROW,
    FAINT_ARROW
  }

  /**
   * A variable.
   *
   * @param variable its name
   * @param note its sample size if it is a target, and otherwise empty
   * @param x its centre
   * @param y its centre
   */
  public record Box(String variable, String note, double x, double y) {
    /** Returns the name, cut short if need be. */
    public String label() {
      return Words.oneLine(
          variable.length() > LONGEST_LABEL
              ? variable.substring(0, LONGEST_LABEL - 1) + "\u2026"
              : variable);
    }

    /** Returns the width. */
    public double width() {
      return Math.max(
              label()
                  .chars()
                  .mapToDouble(
                      c ->
                          c > 0x2E7F
                              ? 13
                              : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 9.5 : 7.2)
                  .sum(),
              6.8 * note.length())
          + 16;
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
   * @param style how it is drawn
   */
  public record Stroke(Box from, Box to, Style style) {
    /** Returns the three corners of the arrowhead as x, y pairs, its tip first. */
    public double[] head() {
      double length = Math.hypot(to.x - from.x, to.y - from.y);
      double dx = (to.x - from.x) / length;
      double dy = (to.y - from.y) / length;
      double inset = Math.min(to.width() / 2 / Math.abs(dx), to.height() / 2 / Math.abs(dy));
      double x = to.x - inset * dx;
      double y = to.y - inset * dy;
      return new double[] {
        x,
        y,
        x - 11 * dx + 4.5 * dy,
        y - 11 * dy - 4.5 * dx,
        x - 11 * dx - 4.5 * dy,
        y - 11 * dy + 4.5 * dx
      };
    }

    /** Returns whether the edge has a head. */
    public boolean isArrow() {
      return style == Style.ARROW || style == Style.FAINT_ARROW;
    }

    /** Returns the colour as RGB. */
    public int colour() {
      return style == Style.ARROW ? Chart.INK : style == Style.OPEN ? Chart.ORANGE : 0x8795A1;
    }
  }

  /** Lays out a planned component, unless it is too large. */
  public static Optional<Drawing> of(Plan plan, ComponentPlan component) {
    Set<Link> open = component.openEdges().stream().map(OpenEdge::edge).collect(Collectors.toSet());
    Map<Arrow, Style> edges = new TreeMap<>();
    component
        .edges()
        .forEach(
            e ->
                edges.put(
                    new Arrow(e.link().a(), e.link().b()),
                    open.contains(e.link()) ? Style.OPEN : Style.PLAIN));
    for (String variable : component.variables()) {
      plan.graph().parents(variable).stream()
          .filter(component.variables()::contains)
          .forEach(p -> edges.put(new Arrow(p, variable), Style.ARROW));
    }
    return layOut(
        component.variables(),
        component.experiments().stream()
            .collect(Collectors.toMap(Experiment::variable, Experiment::n)),
        edges);
  }

  /** Lays out each of the input's components that an experiment touched, unless it is too large. */
  public static List<Drawing> of(Orientation orientation) {
    CausalGraph.Builder skeleton = CausalGraph.builder();
    Map<Link, OrientedEdge> byLink = new HashMap<>();
    Map<String, Integer> rows = new HashMap<>();
    for (OrientedEdge edge : orientation.edges()) {
      skeleton.edge(edge.edge().a(), "---", edge.edge().b());
      byLink.put(edge.edge(), edge);
      edge.tests().forEach(test -> rows.merge(test.target(), test.n(), Math::max));
    }
    List<Drawing> drawings = new ArrayList<>();
    for (ChainComponent component :
        ChainGraph.of(skeleton.build(), BackgroundKnowledge.NONE).components()) {
      Map<Arrow, Style> edges = new TreeMap<>();
      for (Link link : component.links()) {
        OrientedEdge edge = requireNonNull(byLink.get(link));
        edges.put(
            edge.arrow().orElse(new Arrow(link.a(), link.b())),
            edge.arrow().isEmpty()
                ? Style.OPEN
                : edge.basis() == OrientedEdge.Basis.TESTED ? Style.ARROW : Style.FAINT_ARROW);
      }
      if (component.variables().stream().anyMatch(rows::containsKey)) {
        layOut(component.variables(), rows, edges).ifPresent(drawings::add);
      }
    }
    return drawings;
  }

  private static Optional<Drawing> layOut(
      List<String> variables, Map<String, Integer> sizes, Map<Arrow, Style> edges) {
    if (variables.size() > MOST_VARIABLES) {
      return Optional.empty();
    }
    double[][] points =
        StressLayout.of(
            variables.size(),
            edges.keySet().stream()
                .map(e -> new int[] {variables.indexOf(e.from()), variables.indexOf(e.to())})
                .toList());
    List<Box> unplaced =
        variables.stream()
            .map(
                v ->
                    new Box(
                        v, sizes.containsKey(v) ? "n = " + Words.whole(sizes.get(v)) : "", 0, 0))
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
              unitX * points[i][0] - left,
              unitY * points[i][1] - top));
    }
    List<Stroke> strokes =
        edges.entrySet().stream()
            .map(
                e ->
                    new Stroke(
                        boxes.get(variables.indexOf(e.getKey().from())),
                        boxes.get(variables.indexOf(e.getKey().to())),
                        e.getValue()))
            .toList();
    return Optional.of(
        new Drawing(
            boxes,
            strokes,
            boxes.stream().mapToDouble(b -> b.x() + b.width() / 2).max().orElseThrow() + MARGIN,
            boxes.stream().mapToDouble(b -> b.y() + b.height() / 2).max().orElseThrow() + MARGIN));
  }
}
