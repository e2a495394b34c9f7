package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tetrad's names for the kinds of edge that a bootstrap counts. */
@Internal
public final class BootstrapMarks {
  private static final Map<Character, Mark> ENDS =
      Map.of('t', Mark.TAIL, 'a', Mark.ARROW, 'c', Mark.CIRCLE);

  private BootstrapMarks() {}

  /**
   * Returns the symbols of a kind such as "ta", tail to arrow, or nothing for a kind that we do not
   * know.
   */
  public static Optional<String> of(String edgeType) {
    if (edgeType.equals("nil")) {
      return Optional.of(Marks.NO_EDGE);
    }
    List<Mark> ends = edgeType.chars().mapToObj(letter -> ENDS.get((char) letter)).toList();
    return ends.size() == 2 && ends.stream().allMatch(Objects::nonNull)
        ? Optional.of(new Marks(ends.get(0), ends.get(1)).toString())
        : Optional.empty();
  }
}
