package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Collects a graph from a format in which two opposite arcs mean one undirected edge. */
@Internal
public final class Arcs {
  private final CausalGraph.Builder builder = CausalGraph.builder();
  private final Set<String> variables = new HashSet<>();
  private final Set<Arrow> arcs = new LinkedHashSet<>();

  /** Adds a variable, if it is new. */
  public void variable(String name) {
    if (variables.add(name)) {
      builder.variable(name);
    }
  }

  /** Adds a cause that was not measured, before any of its edges. */
  void hiddenCause(String name) {
    variables.add(name);
    builder.hiddenCause(name);
  }

  /** Adds an edge with one of Tetrad's marks. */
  public void edge(String a, String mark, String b) {
    variable(a);
    variable(b);
    if (a.equals(b) || Marks.parse(mark).filter(Marks::isArrow).isEmpty()) {
      builder.edge(a, mark, b);
    } else {
      arcs.add(mark.endsWith(">") ? new Arrow(a, b) : new Arrow(b, a));
    }
  }

  /**
   * Adds an edge of a format that can also give it attributes. A weight of 0 makes it no edge, and
   * Graphviz's dir and arrowhead say which way it points.
   */
  public void edge(String a, boolean directed, String b, Map<String, String> attributes) {
    Map<String, String> plain = new HashMap<>();
    attributes.forEach(
        (name, value) -> plain.put(name.toLowerCase(Locale.ROOT), value.replace("\"", "").strip()));
    if (isAbsent(plain.getOrDefault("weight", ""))) {
      noEdge(a, b);
    } else {
      edge(a, GraphDot.mark(directed ? "->" : "--", plain), b);
    }
  }

  /** Adds two variables that a file lists as a pair without an edge. */
  void noEdge(String a, String b) {
    variable(a);
    variable(b);
  }

  /** Returns whether an edge's weight says that there is none. */
  static boolean isAbsent(String weight) {
    return weight.equalsIgnoreCase("false")
        || DecimalMark.POINT.parse(weight) == 0
        || DecimalMark.COMMA.parse(weight) == 0;
  }

  /** Returns the graph. */
  public CausalGraph build() {
    arcs.forEach(
        arc ->
            builder.edge(
                arc.from(),
                arcs.contains(new Arrow(arc.to(), arc.from())) ? Marks.UNDIRECTED : Marks.FORWARD,
                arc.to()));
    return builder.build();
  }

  /**
   * Returns each node's name by its id. Programs that number their nodes keep the names in labels;
   * elsewhere a label is only for show.
   */
  static Map<String, String> names(Collection<String> ids, Map<String, String> labels) {
    boolean numbered = ids.stream().allMatch(id -> id.matches("n?\\d+"));
    Map<String, String> names = new LinkedHashMap<>();
    ids.forEach(id -> names.put(id, numbered ? labels.getOrDefault(id, id) : id));
    CausalGraph.Builder distinct = CausalGraph.builder();
    names.values().forEach(distinct::variable);
    return names;
  }

  /** Returns the name of an edge's end. */
  static String end(Map<String, String> names, String id) {
    String name = names.get(id);
    if (name == null) {
      throw new InputException(
          "an edge ends at "
              + Words.quote(id)
              + ", which is not among the nodes. Check that the file is whole.");
    }
    return name;
  }
}
