package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Part of a graph laid out for drawing, in pixels at a font size of 12.
 *
 * @param boxes the variables
 * @param strokes the edges
 * @param width the width of the whole
 * @param height its height
 * @param caption what it leaves out, or nothing
 */
@Internal
public record Drawing(
    List<Box> boxes, List<Stroke> strokes, double width, double height, String caption) {
  private static final int TARGET = 0xF7EE8A;
  private static final int TREATMENT = 0xCDEBDD;
  private static final int HIDDEN = 0xE4E7EB;
  private static final double MARGIN = 8;

  /** Parts that are not connected stand side by side, in rows of at least this width. */
  private static final double ROW = 640;

  /** What a variable is to the study. */
  enum Role {
    PLAIN(""),
    TARGET("target"),
    TREATMENT("treatment"),
    HIDDEN("not measured");

    private final String meaning;

    Role(String meaning) {
      this.meaning = meaning;
    }
  }

  /** A variable to draw, with a note such as its sample size, or none. */
  record Node(String variable, Role role, String note) {
    double width() {
      return Math.max(Sketch.widthOf(Sketch.shortened(variable)), Sketch.widthOf(note) * 11 / 12)
          + (role == Role.HIDDEN ? 24 : 10);
    }

    double height() {
      return note.isEmpty() ? 21 : 34;
    }
  }

  /**
   * An edge to draw, with a label or none. A label takes the place of the marks, and says which way
   * the edge leans.
   */
  record Edge(String from, String to, Marks marks, EdgeStyle style, String label) {}

  /** A variable at its centre. */
  public static final class Box {
    private final Node node;
    private final double x;
    private final double y;
    private final double height;

    Box(Node node, double x, double y, double height) {
      this.node = node;
      this.x = x;
      this.y = y;
      this.height = height;
    }

    /** Returns its name. */
    public String variable() {
      return node.variable;
    }

    /** Returns its outline. */
    public Sketch.Patch outline() {
      return new Sketch.Patch(
          x - node.width() / 2,
          y - height / 2,
          node.width(),
          height,
          node.role == Role.HIDDEN ? 11 : 4,
          fill(node.role),
          Chart.MUTED);
    }

    private List<Sketch.Shape> shapes() {
      Sketch.Label name =
          new Sketch.Label(
              x,
              y + (node.note.isEmpty() ? 4 : -2),
              Sketch.shortened(node.variable),
              12,
              Chart.INK,
              0.5,
              false);
      return node.note.isEmpty()
          ? List.of(outline(), name)
          : List.of(
              outline(), name, new Sketch.Label(x, y + 12, node.note, 11, Chart.INK, 0.5, false));
    }
  }

  /** An edge with its route. */
  public static final class Stroke {
    private final Edge edge;
    private final double[] points;

    Stroke(Edge edge, double[] points) {
      this.edge = edge;
      this.points = points;
    }

    /** Returns its two variables. */
    public Link link() {
      return new Link(edge.from, edge.to);
    }

    /** Returns its route as x, y pairs. */
    public double[] points() {
      return points.clone();
    }

    private Stream<Sketch.Shape> label() {
      int middle = points.length / 4 * 2;
      double x =
          points.length % 4 == 0 ? (points[middle - 2] + points[middle]) / 2 : points[middle];
      double y = points[middle + 1];
      String words =
          !edge.marks.isArrow()
              ? edge.label
              : points[0] < x ? edge.label + " \u203A" : "\u2039 " + edge.label;
      double half = 2.8 * words.length();
      return edge.label.isEmpty()
          ? Stream.empty()
          : Stream.of(
              new Sketch.Patch(x - half, y - 5.5, 2 * half, 11, 2, Sketch.WHITE, Sketch.NONE),
              new Sketch.Label(x, y + 3.5, words, 10, Chart.MUTED, 0.5, false));
    }
  }

  /**
   * Lays out some variables. The largest connected part comes first, and those with no edge last.
   */
  static Drawing of(List<Node> nodes, List<Edge> edges, String caption) {
    UnionFind<String> parts =
        new UnionFind<>(nodes.stream().map(Node::variable).collect(Collectors.toSet()));
    edges.forEach(edge -> parts.union(edge.from, edge.to));
    List<Drawing> drawn =
        Grouping.of(nodes.size(), i -> parts.find(nodes.get(i).variable)).members().stream()
            .sorted(Comparator.comparingInt(part -> -part.length))
            .map(
                part ->
                    new Layout(
                            Arrays.stream(part).mapToObj(nodes::get).toList(),
                            edges.stream()
                                .filter(
                                    edge -> parts.inSameSet(edge.from, nodes.get(part[0]).variable))
                                .toList())
                        .draw())
            .toList();
    double room =
        Math.max(ROW, drawn.stream().mapToDouble(Drawing::width).max().orElse(0)) + MARGIN;
    List<Box> boxes = new ArrayList<>();
    List<Stroke> strokes = new ArrayList<>();
    double x = MARGIN;
    double y = MARGIN;
    double right = 0;
    double bottom = 0;
    for (Drawing part : drawn) {
      if (x + part.width > room) {
        x = MARGIN;
        y = bottom + 12;
      }
      double[] corner = {x, y};
      part.boxes.forEach(
          box -> boxes.add(new Box(box.node, box.x + corner[0], box.y + corner[1], box.height)));
      part.strokes.forEach(
          stroke ->
              strokes.add(
                  new Stroke(
                      stroke.edge,
                      IntStream.range(0, stroke.points.length)
                          .mapToDouble(i -> stroke.points[i] + corner[i % 2])
                          .toArray())));
      right = Math.max(right, x + part.width);
      bottom = Math.max(bottom, y + part.height);
      x += part.width + (part.strokes.isEmpty() ? 8 : 24);
    }
    return new Drawing(boxes, strokes, right + MARGIN, bottom + MARGIN, caption);
  }

  /** Returns whether a variable is drawn. */
  public boolean shows(String variable) {
    return boxes.stream().anyMatch(box -> box.variable().equals(variable));
  }

  /** Returns the picture without its legend. */
  public Sketch sketch() {
    return new Sketch(
        "The graph of " + Words.list(boxes.stream().map(Box::variable).toList()),
        width,
        height,
        Stream.of(
                strokes.stream()
                    .flatMap(
                        stroke ->
                            stroke
                                .edge
                                .style
                                .along(
                                    stroke.points,
                                    stroke.edge.label.isEmpty()
                                        ? stroke.edge.marks
                                        : Marks.UNDIRECTED)
                                .stream()),
                strokes.stream().flatMap(Stroke::label),
                boxes.stream().flatMap(box -> box.shapes().stream()))
            .flatMap(each -> each)
            .toList());
  }

  /** Returns the picture above its legend. */
  public Sketch figure() {
    return sketch().above(legend(Math.max(width, 440)));
  }

  /** Returns what its styles mean, and its caption, in rows of some width. */
  public Sketch legend(double room) {
    Legend legend = new Legend(room);
    strokes.stream().map(stroke -> stroke.edge.style).distinct().sorted().forEach(legend::edge);
    boxes.stream()
        .map(box -> box.node.role)
        .filter(role -> role != Role.PLAIN)
        .distinct()
        .sorted()
        .forEach(role -> legend.box(fill(role), role.meaning));
    return legend.finish(caption);
  }

  private static int fill(Role role) {
    return switch (role) {
      case PLAIN -> Sketch.WHITE;
      case TARGET -> TARGET;
      case TREATMENT -> TREATMENT;
      case HIDDEN -> HIDDEN;
    };
  }
}
