package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How an adjacency matrix m codes the edge from its row i to its column j. */
@Internal
public enum MatrixCoding {
  /** pcalg's {@code amat.cpdag}: i &rarr; j is m[j,i] = 1 and m[i,j] = 0. */
  PCALG,
  /** bnlearn, igraph and NetworkX: i &rarr; j is m[i,j] = 1 and m[j,i] = 0. */
  ROW_TO_COLUMN,
  /** causal-learn: i &rarr; j is m[i,j] = -1 and m[j,i] = 1. */
  CAUSAL_LEARN,
  /** pcalg's {@code amat.pag} and py-tetrad: i &rarr; j is m[i,j] = 2 and m[j,i] = 3. */
  PCALG_PAG;

  /** Returns the coding with a name such as "row-to-column". */
  public static MatrixCoding named(String name) {
    List<String> ids = Stream.of(values()).map(Words::id).toList();
    return Stream.of(values())
        .filter(coding -> Words.id(coding).equalsIgnoreCase(name.replace('_', '-')))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "--matrix-coding must be one of "
                        + String.join(", ", ids)
                        + ", not "
                        + Words.quote(name)
                        + "."));
  }

  /** Returns the marks of the edge with m[i,j] and m[j,i], or nothing if they code none. */
  Optional<Marks> marks(int ij, int ji) {
    return switch (this) {
      case PCALG -> ROW_TO_COLUMN.marks(ji, ij);
      case ROW_TO_COLUMN ->
          Optional.ofNullable(
              Map.of("1,1", Marks.UNDIRECTED, "1,0", Marks.FORWARD, "0,1", Marks.BACKWARD)
                  .get(ij + "," + ji));
      case CAUSAL_LEARN -> join(Map.of(-1, Mark.TAIL, 1, Mark.ARROW, 2, Mark.CIRCLE), ij, ji);
      case PCALG_PAG -> join(Map.of(3, Mark.TAIL, 2, Mark.ARROW, 1, Mark.CIRCLE), ji, ij);
    };
  }

  private static Optional<Marks> join(Map<Integer, Mark> ends, int atRow, int atColumn) {
    Mark first = ends.get(atRow);
    Mark second = ends.get(atColumn);
    return first == null || second == null
        ? Optional.empty()
        : Optional.of(new Marks(first, second));
  }
}
