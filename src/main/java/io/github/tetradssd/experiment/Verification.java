package io.github.tetradssd.experiment;

import java.util.List;

/**
 * An orientation with the verdicts on the arrows that its settings asked to verify.
 *
 * @param orientation the orientation, whose graph is corrected by the verdicts
 * @param arrows those arrows, in the order of their ends' names
 */
public record Verification(Orientation orientation, List<VerifiedArrow> arrows) {
  /** Copies the list. */
  public Verification {
    arrows = List.copyOf(arrows);
  }

  /** Returns how many arrows have a verdict. */
  public long count(VerifiedArrow.Verdict verdict) {
    return arrows.stream().filter(arrow -> arrow.verdict() == verdict).count();
  }
}
