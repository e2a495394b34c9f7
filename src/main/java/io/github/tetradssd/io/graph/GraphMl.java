package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Words;
import io.github.tetradssd.graph.CausalGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** GraphML, as NetworkX, igraph, Cytoscape and yEd write it. */
final class GraphMl {
  private GraphMl() {}

  static CausalGraph parse(Element root) {
    List<Element> graphs = GraphXml.elements(root, "graph");
    if (graphs.size() != 1) {
      throw new InputException(
          "it holds " + Words.count(graphs.size(), "graph") + ". Keep one graph in the file.");
    }
    Set<String> nameKeys =
        GraphXml.elements(root, "key").stream()
            .filter(key -> key.getAttribute("attr.name").matches("(?i)name|label"))
            .map(key -> key.getAttribute("id"))
            .collect(Collectors.toSet());
    List<Element> nodes = GraphXml.elements(root, "node");
    Map<String, String> labels = new HashMap<>();
    for (Element node : nodes) {
      Stream.concat(
              GraphXml.elements(node, "data").stream()
                  .filter(data -> nameKeys.contains(data.getAttribute("key"))),
              GraphXml.elements(node, "y:NodeLabel").stream())
          .findFirst()
          .ifPresent(label -> labels.put(node.getAttribute("id"), label.getTextContent().strip()));
    }
    Map<String, String> names =
        Arcs.names(nodes.stream().map(node -> node.getAttribute("id")).toList(), labels);
    Arcs arcs = new Arcs();
    names.values().forEach(arcs::variable);
    boolean directed = !graphs.get(0).getAttribute("edgedefault").equals("undirected");
    for (Element edge : GraphXml.elements(root, "edge")) {
      arcs.edge(
          Arcs.end(names, edge.getAttribute("source")),
          mark(edge, directed),
          Arcs.end(names, edge.getAttribute("target")));
    }
    return arcs.build();
  }

  /** yEd calls every edge directed, and keeps the arrowheads that its user drew apart. */
  private static String mark(Element edge, boolean byDefault) {
    boolean directed =
        edge.hasAttribute("directed") ? edge.getAttribute("directed").matches("true|1") : byDefault;
    return GraphXml.elements(edge, "y:Arrows").stream()
        .findFirst()
        .map(
            ends ->
                Arcs.mark(
                    ends.getAttribute("source").equals("none") ? '-' : '>',
                    ends.getAttribute("target").equals("none") ? '-' : '>'))
        .orElse(directed ? "-->" : "---");
  }
}
