package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.Share;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tetrad's text for a graph, alone or inside causal-cmd's output, and plain lists of its edges. */
@Internal
public final class GraphText {
  private static final String NODES = "graph nodes:";
  private static final String EDGES = "graph edges:";
  private static final Pattern NUMBER = Pattern.compile("^\\d+\\.\\s+");
  private static final Pattern MARK = Pattern.compile("\\s(" + ArcTable.MARK + ")\\s");
  private static final Pattern TIGHT_MARK = Pattern.compile("(<=>|<->|-->|<--|---|->|<-|--)");

  /** Bootstrap probabilities and edge properties, which follow the second name. */
  private static final Pattern TRAILER = Pattern.compile("\\s\\[.*|(\\s(dd|nl|pd|pl)){1,4}$");

  private static final Pattern SHARE =
      Pattern.compile(
          "\\[(no edge|[^\\[]*?\\s(" + ArcTable.MARK + ")\\s[^\\[]*?)]:\\s?([\\d.,]*\\d)");

  private static final Pattern SECTION =
      Pattern.compile("(?i)[=-]{5,}|[a-z ()-]*(attributes|triples)[^:]*:.*");

  /** The start of a list of edges as Python prints it, and one of its items. */
  private static final Pattern PRINTED_LIST = Pattern.compile("\\s*\\[\\s*['\"]");

  private static final Pattern ITEM = Pattern.compile("(['\"])(.*?)\\1(?=\\s*[,\\]])");

  private GraphText() {}

  /** Writes a graph as Tetrad does. */
  public static String write(CausalGraph graph) {
    return write(graph, link -> "");
  }

  /** Does the same, with any bootstrap probabilities. */
  public static String withProbabilities(CausalGraph graph) {
    return graph.hasProbabilities() ? write(graph, link -> shares(graph, link)) : write(graph);
  }

  /** Lists an edge's probabilities. Tetrad reads one only if it has a decimal point. */
  private static String shares(CausalGraph graph, Link link) {
    Arrow ends = graph.arrowOn(link).orElse(new Arrow(link.a(), link.b()));
    StringBuilder shares = new StringBuilder();
    BiConsumer<String, String> add =
        (mark, words) -> {
          double share = graph.probability(ends.from(), mark, ends.to()).orElse(0);
          if (share > 0) {
            shares.append("[" + words + "]:" + (share == 1 ? "1.0" : Words.plain(share)) + ";");
          }
        };
    Marks.ALL.forEach(marks -> add.accept(marks.toString(), marks.between(ends.from(), ends.to())));
    add.accept(Marks.NO_EDGE, "no edge");
    return shares.isEmpty() ? "" : " " + shares;
  }

  private static String write(CausalGraph graph, Function<Link, String> trailer) {
    List<String> edges =
        graph
            .links()
            .flatMap(
                link ->
                    graph.loops().contains(link)
                        ? Stream.of(
                            Marks.FORWARD.between(link.a(), link.b()),
                            Marks.FORWARD.between(link.b(), link.a()))
                        : Stream.of(graph.spell(link) + trailer.apply(link)))
            .map(GraphText::unbroken)
            .sorted()
            .toList();
    StringBuilder text =
        new StringBuilder(
            "Graph Nodes:\n"
                + graph.variables().stream()
                    .map(GraphText::unbroken)
                    .map(GraphText::listed)
                    .collect(Collectors.joining(";"))
                + "\n\nGraph Edges:\n");
    for (int i = 0; i < edges.size(); i++) {
      text.append(i + 1).append(". ").append(edges.get(i)).append('\n');
    }
    return text.toString();
  }

  /**
   * The format cannot hold a line break in a name. With a space, the name still matches its column.
   */
  private static String unbroken(String text) {
    return text.replaceAll("\\R", " ");
  }

  /** Recognises the heading of the nodes, or a first line that is an edge. */
  static boolean isOne(String text) {
    if (heads(text, NODES)) {
      return true;
    }
    List<String> lines = text.lines().map(String::strip).filter(line -> !isSkipped(line)).toList();
    return lines.stream().anyMatch(line -> heads(line, NODES) || heads(line, EDGES))
        || (!lines.isEmpty()
            && (MARK.matcher(lines.get(0)).find()
                || (!lines.get(0).matches(".*[,;\t].*")
                    && TIGHT_MARK.matcher(lines.get(0)).find())));
  }

  static boolean isPrintedList(String text) {
    return PRINTED_LIST.matcher(text).lookingAt() && text.strip().endsWith("]");
  }

  static CausalGraph parse(String text) {
    List<String> lines =
        (isPrintedList(text)
                ? ITEM.matcher(text).results().map(item -> item.group(2))
                : text.lines())
            .map(line -> line.replace('\u00A0', ' ').strip())
            .toList();
    int[] starts =
        IntStream.range(0, lines.size()).filter(i -> heads(lines.get(i), NODES)).toArray();
    if (starts.length > 1) {
      throw TextFile.error(
          starts[1] + 1, "a second graph starts here. Keep one graph in the file.");
    }
    int edges =
        IntStream.range(0, lines.size())
            .filter(i -> heads(lines.get(i), EDGES))
            .findFirst()
            .orElse(-1);
    CausalGraph.Builder builder = CausalGraph.builder();
    Set<String> declared = new HashSet<>();
    if (starts.length == 1) {
      if (edges < starts[0]) {
        throw TextFile.error(
            starts[0] + 1,
            "no \"Graph Edges:\" line follows the nodes. Check that the file is whole.");
      }
      List<String> edgeLines = lines.subList(edges, lines.size());
      for (int i = starts[0]; i < edges; i++) {
        String line = i == starts[0] ? lines.get(i).substring(NODES.length()) : lines.get(i);
        TextFile.atLine(
            i + 1,
            () -> names(line).forEach(name -> declared.add(declare(builder, name, edgeLines))));
      }
    }
    for (int i = edges + 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (edges >= 0
          && !line.isEmpty()
          && !Character.isDigit(line.charAt(0))
          && SECTION.matcher(line).matches()) {
        break;
      }
      // A time-lag graph ends with its present variables in brackets.
      if (!isSkipped(line) && !(edges >= 0 && line.startsWith("[") && line.endsWith("]"))) {
        TextFile.atLine(i + 1, () -> addEdge(builder, line, declared));
      }
    }
    return builder.build();
  }

  /**
   * Adds a node, and returns its name. Tetrad puts a latent node in brackets, but only in the list
   * of nodes.
   */
  private static String declare(CausalGraph.Builder builder, String name, List<String> edgeLines) {
    if (name.length() > 2
        && name.startsWith("(")
        && name.endsWith(")")
        && edgeLines.stream().noneMatch(line -> line.contains(name))) {
      String bare = name.substring(1, name.length() - 1);
      builder.hiddenCause(bare);
      return bare;
    }
    builder.variable(name);
    return name;
  }

  /** Adds an edge such as "1. a --> b"; its ends must be among the declared nodes, if any are. */
  static void addEdge(CausalGraph.Builder builder, String line, Set<String> declared) {
    String[] words = line.split(" ");
    if (words.length == 4
        && words[0].endsWith(".")
        && Marks.parse(words[2]).isPresent()
        && declared.contains(words[1])
        && declared.contains(words[3])) {
      builder.edge(words[1], words[2], words[3]); // as Tetrad writes it, which needs no patterns
      return;
    }
    String edge = NUMBER.matcher(line).replaceFirst("");
    Matcher mark = MARK.matcher(edge);
    if (!mark.find() && !mark.usePattern(TIGHT_MARK).find(0)) {
      throw new InputException(
          Words.quote(line) + " is not an edge. Write edges as A --> B or A --- B.");
    }
    String rest = edge.substring(mark.end()).strip();
    // The longest declared name wins, since a name may itself hold brackets.
    String second = declared.contains(rest) ? rest : TRAILER.matcher(rest).replaceFirst("");
    for (int end = rest.lastIndexOf(" [");
        end > 0 && !declared.contains(second);
        end = rest.lastIndexOf(" [", end - 1)) {
      second = declared.contains(rest.substring(0, end)) ? rest.substring(0, end) : second;
    }
    if (!declared.contains(second) && MARK.matcher(second).find()) {
      throw new InputException(
          Words.quote(line) + " holds more than one edge. Write one on each line.");
    }
    String a = end(edge.substring(0, mark.start()), declared);
    String b = end(second, declared);
    builder.edge(a, mark.group(1), b);
    List<Share> shares = new ArrayList<>();
    SHARE
        .matcher(rest.substring(second.length()))
        .results()
        .forEach(
            share -> {
              String kind = share.group(2) == null ? Marks.NO_EDGE : share.group(2);
              boolean reversed = share.group(1).startsWith(b + " " + kind + " ");
              shares.add(
                  new Share(
                      reversed ? b : a,
                      kind,
                      reversed ? a : b,
                      DecimalMark.POINT.parse(share.group(3).replace(',', '.'))));
            });
    builder.shares(shares);
  }

  /** Quotes a name that the list of nodes would otherwise split or skip. */
  private static String listed(String name) {
    return name.contains(";") || name.matches("(?s)(\"|#|//).*")
        ? '"' + name.replace("\"", "\"\"") + '"'
        : name;
  }

  private static String end(String text, Set<String> declared) {
    String name = declared.contains(text.strip()) ? text.strip() : unquote(text);

    if (!declared.isEmpty() && !declared.contains(name)) {
      throw new NameMatcher(new TreeSet<>(declared), "the list of nodes")
          .missing(name, "the edge's end");
    }
    return name;
  }

  private static Stream<String> names(String line) {
    if (isSkipped(line)) {
      return Stream.empty();
    }
    if (line.contains(";\"") || (line.strip().startsWith("\"") && line.contains(";"))) {
      return Delimiter.SEMICOLON.split(line).stream().filter(name -> !name.isEmpty());
    }
    String separator = line.contains(";") ? ";" : line.contains(",") ? "," : "\\s+";
    return Arrays.stream(line.split(separator))
        .map(GraphText::unquote)
        .filter(name -> !name.isEmpty());
  }

  private static String unquote(String name) {
    String bare = name.strip();
    return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
        ? bare.substring(1, bare.length() - 1)
        : bare;
  }

  private static boolean heads(String line, String heading) {
    return line.regionMatches(true, 0, heading, 0, heading.length());
  }

  private static boolean isSkipped(String line) {
    return line.isBlank()
        || line.startsWith("# ")
        || line.startsWith("//")
        || (line.startsWith("#") && !line.contains(";") && !MARK.matcher(line).find());
  }
}
