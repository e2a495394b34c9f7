package io.github.tetradssd.experiment;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Marks;
import java.util.List;
import java.util.Optional;

/**
 * What experiments showed about one of the graph's own arrows. A verdict says that one end is a
 * cause of the other, and not that it is a direct one.
 *
 * @param arrow the arrow as in the input; the ends of a bidirected edge are in the order of their
 *     names
 * @param bidirected whether the input had arrowheads at both ends
 * @param verdict the verdict
 * @param logBf the natural log of the Bayes factor for the arrow against its reverse, from all its
 *     tests
 * @param tests the tests, one for each end that was a target
 */
public record VerifiedArrow(
    Arrow arrow, boolean bidirected, Verdict verdict, double logBf, List<TestOutcome> tests) {
  /** What became of an arrow. */
  public enum Verdict {
    /** The evidence is decisive for its reverse, which replaces it. */
    REVERSED,
    /** Neither end responds to the other. An arrow is removed, and a bidirected edge is kept. */
    UNSUPPORTED,
    /**
     * Each end moves the other, or the verdicts would form a cycle. An arrow loses its direction.
     */
    CONFLICT,
    /** The evidence is decisive for it. */
    CONFIRMED,
    /** It was tested without decisive evidence, and stays as it was. */
    INCONCLUSIVE,
    /** No experiment tested it, and it stays as it was. */
    UNTESTED
  }

  /** Copies the list. */
  public VerifiedArrow {
    tests = List.copyOf(tests);
  }

  /** Returns the direction that the experiments showed, if they showed one. */
  public Optional<Arrow> shown() {
    return switch (verdict) {
      case CONFIRMED -> Optional.of(arrow);
      case REVERSED -> Optional.of(new Arrow(arrow.to(), arrow.from()));
      default -> Optional.empty();
    };
  }

  /** Returns whether it still lacks decisive evidence. */
  public boolean isOpen() {
    return verdict == Verdict.INCONCLUSIVE || verdict == Verdict.UNTESTED;
  }

  /** Returns whether the corrected graph has the edge otherwise than the input had it. */
  public boolean isChanged() {
    return bidirected ? shown().isPresent() : !isOpen() && verdict != Verdict.CONFIRMED;
  }

  /** Returns the edge as the input had it. */
  @Internal
  public String before() {
    return bidirected ? Marks.BIDIRECTED.between(arrow.from(), arrow.to()) : arrow.toString();
  }
}
