package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.DoubleSummaryStatistics;

/**
 * The value that stands in for a reading that was too small or too large to detect.
 *
 * @param text a number, or "lowest" or "highest" for the most extreme value that was detected
 */
@Internal
public record DetectionLimit(String text) {
  /** Returns the limit of a variable whose detected values are known. */
  public double of(DoubleSummaryStatistics detected) {
    return switch (text) {
      case "lowest" -> detected.getMin();
      case "highest" -> detected.getMax();
      default -> Double.parseDouble(text);
    };
  }
}
