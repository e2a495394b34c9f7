package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cytoscape's simple interaction format: on each line a node, a relation, and its other ends. */
final class GraphSif {
  private static final Pattern UNDIRECTED =
      Pattern.compile(
          "(?i)---?|pp|u|undirected|interacts(["
              + " _-]?with)?|binds|in-complex-with|association|cor(relates|relation)?");

  private static final Pattern DIRECTED =
      Pattern.compile(
          "(?i)--?>|pd|directed|causes|(activat|regulat)(es|ion)|inhibit(s|ion)|repress(es|ion)");

  private GraphSif() {}

  /** Recognises the format by its relations, where the file's name does not tell. */
  static boolean isOne(String text) {
    List<List<String>> edges = lines(text).filter(cells -> cells.size() > 1).limit(100).toList();
    return !edges.isEmpty()
        && edges.stream()
            .allMatch(
                cells ->
                    cells.size() > 2 && !cells.get(1).matches("[->]+") && isKnown(cells.get(1)));
  }

  static CausalGraph parse(String text, List<Warning> notes) {
    Arcs arcs = new Arcs();
    Set<String> unknown = new TreeSet<>();
    List<List<String>> lines = lines(text).toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = lines.get(i);
      TextFile.atLine(
          i + 1,
          () -> {
            if (cells.size() == 2) {
              throw new InputException(
                  "a line holds a node alone, or a node, a relation and other nodes. Correct it.");
            }
            cells.stream().limit(1).forEach(arcs::variable);
            for (String other : cells.subList(Math.min(2, cells.size()), cells.size())) {
              String relation = cells.get(1);
              boolean mark = ArcTable.MARK.matcher(relation).matches();
              arcs.edge(
                  cells.get(0),
                  mark
                      ? relation
                      : (UNDIRECTED.matcher(relation).matches() ? Marks.UNDIRECTED : Marks.FORWARD)
                          .toString(),
                  other);
              if (!mark && !isKnown(relation)) {
                unknown.add(Words.quote(relation));
              }
            }
          });
    }
    if (!unknown.isEmpty()) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "In the graph, "
                  + Words.list(unknown)
                  + " was read as an arrow from the first name on its line. Write \"undirected\""
                  + " for an edge of unknown direction."));
    }
    return arcs.build();
  }

  private static boolean isKnown(String relation) {
    return UNDIRECTED.matcher(relation).matches() || DIRECTED.matcher(relation).matches();
  }

  private static Stream<List<String>> lines(String text) {
    Delimiter delimiter = text.contains("\t") ? Delimiter.TAB : Delimiter.WHITESPACE;
    return text.lines()
        .map(
            line ->
                delimiter.split(line.startsWith("#") ? "" : line).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList());
  }
}
