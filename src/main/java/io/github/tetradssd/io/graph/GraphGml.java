package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** The Graph Modelling Language, as NetworkX and igraph write it. */
final class GraphGml {
  private static final Pattern START =
      Pattern.compile("(?i)\\s*+(?:(?:#|creator|version)[^\n]*+\\s*+)*+graph\\s*\\[");

  /** A list in brackets: its plain values, and the lists inside it with their keys. */
  private record Item(String key, Map<String, String> values, List<Item> children) {
    Stream<Item> all(String wanted) {
      return children.stream().filter(child -> child.key.equals(wanted));
    }

    String value(String name) {
      return values.getOrDefault(name, "");
    }
  }

  private GraphGml() {}

  static boolean isOne(String text) {
    return START.matcher(text).lookingAt();
  }

  static CausalGraph parse(String text) {
    List<Item> graphs = item("", new Tokens("[" + text + "\n]"), 0).all("graph").toList();
    if (graphs.size() != 1) {
      throw new InputException(
          "it holds " + Words.count(graphs.size(), "graph") + ". Keep one graph in the file.");
    }
    Item graph = graphs.get(0);
    Map<String, String> labels = new HashMap<>();
    graph
        .all("node")
        .forEach(
            node ->
                Stream.of("name", "label")
                    .map(node::value)
                    .filter(label -> !label.isEmpty())
                    .findFirst()
                    .ifPresent(label -> labels.put(node.value("id"), label)));
    Map<String, String> names =
        Arcs.names(graph.all("node").map(node -> node.value("id")).toList(), labels);
    Arcs arcs = new Arcs();
    names.values().forEach(arcs::variable);
    graph
        .all("edge")
        .forEach(
            edge ->
                arcs.edge(
                    Arcs.end(names, edge.value("source")),
                    graph.value("directed").equals("1"),
                    Arcs.end(names, edge.value("target")),
                    edge.values()));
    return arcs.build();
  }

  private static Item item(String key, Tokens tokens, int depth) {
    tokens.checkDepth(depth);
    tokens.expect("[");
    Item item = new Item(key, new HashMap<>(), new ArrayList<>());
    while (!tokens.skip("]")) {
      String name = tokens.word().toLowerCase(Locale.ROOT);
      if (tokens.atWord()) {
        item.values().put(name, StringEscapeUtils.unescapeHtml4(tokens.word()));
      } else {
        item.children().add(item(name, tokens, depth + 1));
      }
    }
    return item;
  }
}
