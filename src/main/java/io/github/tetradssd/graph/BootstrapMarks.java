package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;
import java.util.Map;
import java.util.Optional;

/** Tetrad's names for the kinds of edge that a bootstrap counts. */
@Internal
public final class BootstrapMarks {
  private static final Map<String, String> MARKS =
      Map.of("nil", "...", "ta", "-->", "at", "<--", "tt", "---", "aa", "<->");

  private BootstrapMarks() {}

  /** Returns the mark of a kind such as "ta", tail to arrow; kinds with circles have none. */
  public static Optional<String> of(String edgeType) {
    return Optional.ofNullable(MARKS.get(edgeType));
  }
}
