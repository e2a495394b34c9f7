package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

  /** Adds an edge with one of Tetrad's marks. */
  public void edge(String a, String mark, String b) {
    variable(a);
    variable(b);
    if (a.equals(b) || !mark.matches("--?>|<--?")) {
      builder.edge(a, mark, b);
    } else {
      arcs.add(mark.endsWith(">") ? new Arrow(a, b) : new Arrow(b, a));
    }
  }

  /** Returns the graph. */
  public CausalGraph build() {
    arcs.forEach(
        arc ->
            builder.edge(
                arc.from(),
                arcs.contains(new Arrow(arc.to(), arc.from())) ? "---" : "-->",
                arc.to()));
    return builder.build();
  }

  /** Returns the mark of an edge from the symbols at its ends: -, o, or > for an arrowhead. */
  static String mark(char atFirst, char atSecond) {
    return (atFirst == '>' ? '<' : atFirst) + "-" + atSecond;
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

  static InputException latent(String name) {
    return new InputException(
        "the variable "
            + name
            + " is latent, and the method assumes that none is. Give a graph over measured"
            + " variables.");
  }
}
