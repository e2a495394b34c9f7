package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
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

  /** Returns Tetrad's mark for the edge with m[i,j] and m[j,i], or nothing if they code none. */
  Optional<String> mark(int ij, int ji) {
    return switch (this) {
      case PCALG -> ROW_TO_COLUMN.mark(ji, ij);
      case ROW_TO_COLUMN ->
          Optional.ofNullable(Map.of("1,1", "---", "1,0", "-->", "0,1", "<--").get(ij + "," + ji));
      case CAUSAL_LEARN -> join(Map.of(-1, '-', 1, '>', 2, 'o'), ij, ji);
      case PCALG_PAG -> join(Map.of(3, '-', 2, '>', 1, 'o'), ji, ij);
    };
  }

  private static Optional<String> join(Map<Integer, Character> ends, int atRow, int atColumn) {
    return ends.containsKey(atRow) && ends.containsKey(atColumn)
        ? Optional.of((ends.get(atRow) + "-").replace('>', '<') + ends.get(atColumn))
        : Optional.empty();
  }
}
