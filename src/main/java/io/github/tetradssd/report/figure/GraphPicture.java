package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A result's graph with a style for each edge, of which the whole or any part can be drawn. */
@Internal
public final class GraphPicture {
  /** A drawing with more connected variables or more edges than these would be a tangle. */
  private static final int MOST_VARIABLES = 120;

  private static final int MOST_EDGES = 200;
  private static final int MOST_WITHOUT_EDGE = 60;

  /** A part is drawn with its surroundings, up to this many variables. */
  private static final int IN_CONTEXT = 20;

  private static final int IN_A_PANE = 12;
  private static final int MOST_NEIGHBOURS = 60;
  private final SortedMap<String, Drawing.Node> nodes = new TreeMap<>();
  private final Map<String, SortedMap<String, Drawing.Edge>> edges = new HashMap<>();
  private final Lazy<Drawing> whole = new Lazy<>(this::drawWhole);

  /** Starts with some variables, and no edges. */
  GraphPicture(List<String> variables) {
    variables.forEach(variable -> mark(variable, Drawing.Role.PLAIN, ""));
  }

  /** Adds a variable, or changes how it is drawn. */
  void mark(String variable, Drawing.Role role, String note) {
    nodes.put(variable, new Drawing.Node(variable, role, note));
  }

  /** Adds an edge, or changes how it is drawn. */
  void put(Drawing.Edge edge) {
    edges.computeIfAbsent(edge.from(), key -> new TreeMap<>()).put(edge.to(), edge);
    edges.computeIfAbsent(edge.to(), key -> new TreeMap<>()).put(edge.from(), edge);
  }

  /** Returns the variables, sorted. */
  public List<String> variables() {
    return List.copyOf(nodes.keySet());
  }

  /** Returns whether all the edges fit in one drawing. */
  public boolean fits() {
    return fits(edges.keySet());
  }

  /** Draws the whole graph, or if it does not fit, the surroundings of its busiest variable. */
  public Drawing whole() {
    return whole.get();
  }

  /** Draws a variable with its neighbours. */
  public Drawing near(String variable) {
    List<String> near =
        nearest(
            List.of(variable),
            Math.max(IN_A_PANE, Math.min(MOST_NEIGHBOURS, at(variable).size()) + 1));
    return fits(near)
        ? draw(
            near,
            "Near "
                + Sketch.shortened(variable)
                + ": "
                + near.size()
                + " of "
                + Words.count(nodes.size(), "variable"))
        : star(variable);
  }

  /** Draws only a variable's own edges, which is quick. */
  public Drawing star(String variable) {
    List<String> near =
        nearest(List.of(variable), Math.min(MOST_NEIGHBOURS, at(variable).size()) + 1);
    return Drawing.of(
        near.stream().map(nodes::get).toList(),
        near.stream().map(at(variable)::get).filter(Objects::nonNull).toList(),
        near.size() > at(variable).size()
            ? ""
            : "Only " + MOST_NEIGHBOURS + " of its " + Words.count(at(variable).size(), "edge"));
  }

  /** Draws the surroundings of an edge. */
  public Drawing around(Link edge) {
    List<String> near = nearest(List.of(edge.a(), edge.b()), IN_A_PANE);
    return draw(near, near.size() + " of " + Words.count(nodes.size(), "variable"));
  }

  /** Draws some connected variables with what is near them, if that is readable. */
  public Optional<Drawing> around(List<String> variables) {
    List<String> connected = nearest(variables, IN_CONTEXT + 1);
    List<String> near =
        Stream.concat(
                variables.stream(),
                variables.stream().flatMap(variable -> at(variable).keySet().stream()))
            .distinct()
            .sorted()
            .toList();
    return only(
        connected.size() <= IN_CONTEXT ? connected : near.size() <= IN_CONTEXT ? near : variables);
  }

  /** Draws some variables alone, unless they are too many. */
  public Optional<Drawing> only(List<String> variables) {
    return Optional.of(variables).filter(this::fits).map(some -> draw(some, ""));
  }

  /** Returns a variable's neighbours, sorted. */
  public List<String> neighbours(String variable) {
    return List.copyOf(at(variable).keySet());
  }

  private Drawing drawWhole() {
    if (!fits()) {
      return near(
          Collections.max(
              nodes.keySet(), Comparator.comparingInt(variable -> at(variable).size())));
    }
    List<String> alone =
        nodes.values().stream()
            .sorted(Comparator.comparing(node -> node.role() == Drawing.Role.PLAIN))
            .map(Drawing.Node::variable)
            .filter(variable -> at(variable).isEmpty())
            .toList();
    int left = alone.size() - MOST_WITHOUT_EDGE;
    return draw(
        Stream.concat(edges.keySet().stream(), alone.stream().limit(MOST_WITHOUT_EDGE))
            .sorted()
            .toList(),
        left > 0 ? Words.whole(left) + " more with no edge" : "");
  }

  private boolean fits(Collection<String> variables) {
    return variables.size() <= MOST_VARIABLES && among(variables).size() <= MOST_EDGES;
  }

  private SortedMap<String, Drawing.Edge> at(String variable) {
    return edges.getOrDefault(variable, Collections.emptySortedMap());
  }

  private List<String> nearest(Collection<String> start, int most) {
    List<String> found = new ArrayList<>(start);
    for (int i = 0; i < found.size() && found.size() < most; i++) {
      for (String next : at(found.get(i)).keySet()) {
        if (found.size() < most && !found.contains(next)) {
          found.add(next);
        }
      }
    }
    return found.stream().sorted().toList();
  }

  private List<Drawing.Edge> among(Collection<String> variables) {
    Set<String> own = Set.copyOf(variables);
    return variables.stream()
        .flatMap(
            variable ->
                at(variable).values().stream()
                    .filter(edge -> edge.from().equals(variable) && own.contains(edge.to())))
        .toList();
  }

  private Drawing draw(List<String> variables, String caption) {
    return Drawing.of(
        variables.stream().map(nodes::get).toList(),
        among(variables),
        variables.size() == nodes.size() ? "" : caption);
  }
}
