package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Graphviz's DOT, and dagitty's dialect of it, which has more kinds of edge. */
final class GraphDot {
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(?:(?://|#)[^\n"
              + "]*+\\s*+|/\\*(?s:.*?)\\*/\\s*+)*+(strict\\s+)?((di)?graph|p?dag|[mp]ag)(\\s+(\"[^\"]*\"|[\\w.-]+))?\\s*\\{");

  private record Edge(String from, String mark, String to) {}

  private final Tokens tokens;
  private final Set<String> ids = new LinkedHashSet<>();
  private final Map<String, String> labels = new HashMap<>();
  private final Set<String> latent = new HashSet<>();
  private final List<Edge> edges = new ArrayList<>();

  private GraphDot(String text) {
    tokens = new Tokens(text);
  }

  static boolean isOne(String text) {
    return START.matcher(text).lookingAt();
  }

  static CausalGraph parse(String text) {
    GraphDot dot = new GraphDot(text);
    while (dot.tokens.atWord()) {
      dot.tokens.word();
    }
    dot.block(Map.of(), 0);
    if (dot.tokens.atWord()) {
      throw new InputException(
          "more follows the graph's closing brace. Keep one graph in the file.");
    }
    Map<String, String> names = Arcs.names(dot.ids, dot.labels);
    Arcs arcs = new Arcs();
    dot.latent.forEach(id -> arcs.hiddenCause(Arcs.end(names, id)));
    names.values().forEach(arcs::variable);
    dot.edges.forEach(
        edge -> arcs.edge(Arcs.end(names, edge.from()), edge.mark(), Arcs.end(names, edge.to())));
    return arcs.build();
  }

  /** Reads statements in braces, and returns the nodes that they name. */
  private List<String> block(Map<String, String> outerDefaults, int depth) {
    tokens.checkDepth(depth);
    tokens.expect("{");
    Map<String, String> defaults = new HashMap<>(outerDefaults);
    List<String> named = new ArrayList<>();
    while (!tokens.skip("}")) {
      if (!tokens.skip(";") && !tokens.skip(",")) {
        named.addAll(statement(defaults, depth));
      }
    }
    return named;
  }

  private List<String> statement(Map<String, String> defaults, int depth) {
    String word = nextWord();
    if (tokens.skip("=")) {
      tokens.word();
      return List.of();
    }
    if (word.matches("(?i)graph|node|edge") && tokens.symbol().equals("[")) {
      attributes(word.equalsIgnoreCase("edge") ? defaults : new HashMap<>());
      return List.of();
    }
    List<List<String>> stops = new ArrayList<>(List.of(nodeList(word, defaults, depth)));
    List<String> operators = new ArrayList<>();
    while (tokens.symbol().contains("-")) {
      operators.add(tokens.symbol());
      tokens.skip(tokens.symbol());
      stops.add(nodeList(nextWord(), defaults, depth));
    }
    Map<String, String> attributes =
        attributes(new HashMap<>(operators.isEmpty() ? Map.of() : defaults));
    if (operators.isEmpty()) {
      stops.get(0).forEach(id -> describe(id, attributes));
    }
    for (int i = 0; i < operators.size(); i++) {
      String mark = mark(operators.get(i), attributes);
      for (String from : stops.get(i)) {
        stops.get(i + 1).forEach(to -> edges.add(new Edge(from, mark, to)));
      }
    }
    return stops.stream().flatMap(List::stream).distinct().toList();
  }

  private String nextWord() {
    return tokens.symbol().equals("{") ? "subgraph" : tokens.word();
  }

  /** Reads the rest of a list such as A, B, which stands for each of its nodes. */
  private List<String> nodeList(String word, Map<String, String> defaults, int depth) {
    List<String> list = new ArrayList<>(nodes(word, defaults, depth));
    while (tokens.skip(",") && tokens.atWord()) {
      list.addAll(nodes(tokens.word(), defaults, depth));
    }
    return list;
  }

  /** Reads the rest of a node or a subgraph that starts with a word. */
  private List<String> nodes(String word, Map<String, String> defaults, int depth) {
    if (word.equalsIgnoreCase("subgraph")) {
      if (tokens.atWord()) {
        tokens.word();
      }
      return block(defaults, depth + 1);
    }
    String id = word;
    while (tokens.skip(":")) {
      String port = tokens.word();
      id += port.matches("\\d+") ? ":" + port : ""; // a number is Tetrad's time lag
    }
    ids.add(id);
    return List.of(id);
  }

  private void describe(String id, Map<String, String> attributes) {
    if (attributes.containsKey("latent") || attributes.containsKey("unobserved")) {
      latent.add(id);
    }
    Optional.ofNullable(attributes.getOrDefault("name", attributes.get("label")))
        .ifPresent(label -> labels.put(id, label));
  }

  private Map<String, String> attributes(Map<String, String> into) {
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          into.put(tokens.word(), tokens.skip("=") ? tokens.word() : "");
        }
      }
    }
    return into;
  }

  /** Graphviz draws an arrowtail only with a dir, but Tetrad writes one without. */
  static String mark(String operator, Map<String, String> attributes) {
    String head = attributes.getOrDefault("arrowhead", "normal");
    String tail = attributes.getOrDefault("arrowtail", "normal");
    if (attributes.getOrDefault("style", "").contains("invis")
        || head.equals("xdot")
        || tail.equals("xdot")) {
      return Marks.NO_EDGE;
    }
    String implied =
        operator.equals("--")
            ? "none"
            : operator.equals("->") ? attributes.containsKey("arrowtail") ? "both" : "forward" : "";
    return switch (attributes.getOrDefault("dir", implied)) {
      case "none" -> Marks.UNDIRECTED.toString();
      case "forward" -> new Marks(Mark.TAIL, end(head)).toString();
      case "back" -> new Marks(end(tail), Mark.TAIL).toString();
      case "both" -> new Marks(end(tail), end(head)).toString();
      default -> operator.replace('@', 'o'); // dagitty's circle
    };
  }

  private static Mark end(String shape) {
    return shape.equals("none") ? Mark.TAIL : shape.endsWith("dot") ? Mark.CIRCLE : Mark.ARROW;
  }
}
