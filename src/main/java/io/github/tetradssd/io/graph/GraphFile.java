package io.github.tetradssd.io.graph;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a graph in any of the forms that the manual lists. */
@Internal
public final class GraphFile {
  private static final Pattern WEIGHTS = Pattern.compile("(?i)weight\\W{1,3}-?\\d|\\d\\.\\d{4}");
  private static final int FEWEST_FOR_EVERY_PAIR = 4;

  private GraphFile() {}

  /** Reads a file that names its variables and needs no coding named. */
  public static CausalGraph read(Path file) {
    return read(file, null, List::of, new ArrayList<>());
  }

  /**
   * Reads a file, telling its form from its content.
   *
   * @param coding the coding of an adjacency matrix, or null to detect it
   * @param columns the data's variables, which name the rows of a matrix without names
   * @param notes receives what the user should know about how the file was read
   */
  public static CausalGraph read(
      Path file,
      @Nullable MatrixCoding coding,
      Supplier<List<String>> columns,
      List<Warning> notes) {
    boolean sif = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.sif(\\.gz)?");
    boolean[] weighted = {false};
    CausalGraph read =
        TextFile.parse(
            file,
            notes,
            (text, own) -> {
              String start = text.stripLeading();
              weighted[0] = WEIGHTS.matcher(text).find();
              if (start.startsWith("{")) {
                return GraphJson.parse(start);
              }
              if (start.startsWith("<?xml")
                  || start.startsWith("<graph")
                  || start.startsWith("<!")) {
                return GraphXml.parse(start);
              }
              if (GraphDot.isOne(text)) {
                return GraphDot.parse(text);
              }
              if (GraphGml.isOne(text)) {
                return GraphGml.parse(text);
              }
              if (GraphText.isPrintedList(text)) {
                return GraphText.parse(text);
              }
              if (ModelString.isOne(text)) {
                return ModelString.parse(text);
              }
              if (!sif && GraphText.isOne(text)) {
                return GraphText.parse(text);
              }
              return sif || GraphSif.isOne(text)
                  ? GraphSif.parse(text, own)
                  : new GraphTable(text, own).parse(coding, columns);
            },
            graph -> true);
    long size = read.variables().size();
    if (size >= FEWEST_FOR_EVERY_PAIR
        && read.undirected().size() == size * (size - 1) / 2
        && weighted[0]) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "In "
                  + file.getFileName()
                  + ", every pair of variables has an edge both ways. Any weight other than 0"
                  + " counts as an edge, so if these are fitted weights, remove the small ones"
                  + " first."));
    }
    return read;
  }

  /**
   * Returns a graph on X1, X2 and so on, which is how causal-learn numbers the data's columns, with
   * those columns' names. Any other graph is returned as it is.
   */
  public static CausalGraph namedAfter(
      List<String> columns, CausalGraph graph, List<Warning> notes) {
    Map<String, String> names = new HashMap<>();
    columns.forEach(column -> names.put("X" + (names.size() + 1), column));
    NameMatcher present = new NameMatcher(columns, "the data");
    if (!graph.variables().contains("X" + columns.size())
        || !names.keySet().containsAll(graph.variables())
        || graph.variables().stream().anyMatch(name -> present.find(name).isPresent())) {
      return graph;
    }
    notes.add(
        WarningCode.FILE_NOTE.saying(
            "The graph's X1 to X"
                + columns.size()
                + " are not in the data, so they were taken for its columns in order: "
                + Words.list(columns)
                + "."));
    return graph.renamed(name -> names.getOrDefault(name, name));
  }
}
