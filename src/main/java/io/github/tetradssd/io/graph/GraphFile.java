package io.github.tetradssd.io.graph;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a graph in any of Tetrad's forms, as an edge list or as an adjacency matrix. */
@Internal
public final class GraphFile {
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
    return TextFile.parse(
        file,
        notes,
        text -> {
          String start = text.stripLeading();
          if (start.startsWith("{")) {
            return GraphJson.parse(start);
          }
          if (start.startsWith("<?xml") || start.startsWith("<graph") || start.startsWith("<!")) {
            return GraphXml.parse(start);
          }
          return GraphText.isOne(text)
              ? GraphText.parse(text)
              : new GraphTable(text, notes).parse(coding, columns);
        });
  }
}
