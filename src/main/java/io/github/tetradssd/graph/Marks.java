package io.github.tetradssd.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The two marks of an edge, in the order in which its variables are named.
 *
 * @param first the mark at the first variable
 * @param second the mark at the second variable
 */
@Internal
public record Marks(Mark first, Mark second) {
  /** The first variable causes the second. */
  public static final Marks FORWARD = new Marks(Mark.TAIL, Mark.ARROW);

  /** The second variable causes the first. */
  public static final Marks BACKWARD = new Marks(Mark.ARROW, Mark.TAIL);

  /** In a CPDAG the direction is not known. In a PAG it means that the rows were selected. */
  public static final Marks UNDIRECTED = new Marks(Mark.TAIL, Mark.TAIL);

  /** Neither variable causes the other. */
  public static final Marks BIDIRECTED = new Marks(Mark.ARROW, Mark.ARROW);

  /** All nine kinds of edge. */
  public static final List<Marks> ALL =
      List.of(
          FORWARD,
          BACKWARD,
          UNDIRECTED,
          BIDIRECTED,
          new Marks(Mark.CIRCLE, Mark.ARROW),
          new Marks(Mark.ARROW, Mark.CIRCLE),
          new Marks(Mark.CIRCLE, Mark.CIRCLE),
          new Marks(Mark.CIRCLE, Mark.TAIL),
          new Marks(Mark.TAIL, Mark.CIRCLE));

  /** How Tetrad writes a pair that has no edge. */
  public static final String NO_EDGE = "...";

  /** How we write two opposite arrows on one line. */
  public static final String LOOP = "<=>";

  private static final Map<String, Marks> BY_TEXT = byText();

  /** Reads Tetrad's three symbols, or the short forms {@code --}, {@code ->} and {@code <-}. */
  public static Optional<Marks> parse(String text) {
    return Optional.ofNullable(BY_TEXT.get(text));
  }

  /** Reads the symbols of an edge between two variables, or fails with a message that names it. */
  static Marks read(String a, String mark, String b) {
    return parse(mark)
        .orElseThrow(
            () ->
                new InputException(
                    "the edge "
                        + Words.oneLine(a + " " + mark + " " + b)
                        + " has an unknown mark. Use ---, -->, <--, <->, o-> or o-o."));
  }

  /** Turns the marks from a to b into those in the alphabetical order of the two names, or back. */
  Marks inOrder(String a, String b) {
    return a.compareTo(b) < 0 ? this : reversed();
  }

  /** Returns the same edge with its variables named in the other order. */
  public Marks reversed() {
    return new Marks(second, first);
  }

  /** Returns whether either end has a mark. */
  public boolean has(Mark mark) {
    return first == mark || second == mark;
  }

  /** Returns whether one end is a tail and the other an arrowhead. */
  public boolean isArrow() {
    return has(Mark.TAIL) && has(Mark.ARROW);
  }

  /** Writes the edge between two variables, as Tetrad does. */
  public String between(String a, String b) {
    return a + " " + this + " " + b;
  }

  @Override
  public String toString() {
    return "-<o".charAt(first.ordinal()) + "-" + "->o".charAt(second.ordinal());
  }

  // Written out, since the generated methods are slow to start.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Marks that && first == that.first && second == that.second;
  }

  @Override
  public int hashCode() {
    return 3 * first.ordinal() + second.ordinal();
  }

  private static Map<String, Marks> byText() {
    Map<String, Marks> all =
        new HashMap<>(Map.of("-", UNDIRECTED, "--", UNDIRECTED, "->", FORWARD, "<-", BACKWARD));
    for (Marks marks : ALL) {
      all.put(marks.toString(), marks);
    }
    return Map.copyOf(all);
  }
}
