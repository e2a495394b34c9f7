package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    Map<String, String> keyNames = new HashMap<>();
    GraphXml.elements(root, "key")
        .forEach(key -> keyNames.put(key.getAttribute("id"), key.getAttribute("attr.name")));
    List<Element> nodes = GraphXml.elements(root, "node");
    Map<String, String> labels = new HashMap<>();
    for (Element node : nodes) {
      Stream.concat(
              GraphXml.elements(node, "data").stream()
                  .filter(
                      data ->
                          keyNames
                              .getOrDefault(data.getAttribute("key"), "")
                              .matches("(?i)name|label")),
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
      String a = Arcs.end(names, edge.getAttribute("source"));
      String b = Arcs.end(names, edge.getAttribute("target"));
      Map<String, String> attributes = new HashMap<>();
      GraphXml.elements(edge, "data")
          .forEach(
              data ->
                  attributes.put(
                      keyNames.getOrDefault(data.getAttribute("key"), ""), data.getTextContent()));
      // yEd calls every edge directed, and keeps the arrowheads that its user drew apart.
      for (Element ends : GraphXml.elements(edge, "y:Arrows")) {
        attributes.putAll(
            Map.of(
                "dir",
                "both",
                "arrowtail",
                arrowhead(ends, "source"),
                "arrowhead",
                arrowhead(ends, "target")));
      }
      arcs.edge(
          a,
          edge.hasAttribute("directed")
              ? edge.getAttribute("directed").matches("true|1")
              : directed,
          b,
          attributes);
    }
    return arcs.build();
  }

  private static String arrowhead(Element ends, String end) {
    String shape = ends.getAttribute(end);
    return shape.equals("none") ? "none" : shape.endsWith("circle") ? "odot" : "normal";
  }
}
