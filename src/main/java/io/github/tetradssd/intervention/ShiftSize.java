package io.github.tetradssd.intervention;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.support.Words;

/**
 * How far a treatment moves its target.
 *
 * @param amount in observational SDs, or in percent of the mean
 * @param percent which of the two
 */
@Internal
public record ShiftSize(double amount, boolean percent) {

  /** Returns the shift of a variable in its SDs. */
  public double inSds(String variable, Scale scale) {
    if (!percent) {
      return amount;
    }
    if (scale.logged()) {
      if (amount <= -100) {
        throw new InputException(
            "--shift: "
                + Words.quote(variable)
                + " is analysed as its logarithm, so it cannot fall by 100% or more. Give a smaller"
                + " shift.");
      }
      return Math.log1p(amount / 100) / scale.sd();
    }
    if (scale.mean().orElse(0) == 0) {
      throw new InputException(
          "--shift: a percentage needs the mean of "
              + Words.quote(variable)
              + ", which is "
              + (scale.mean().isEmpty() ? "not in a covariance matrix" : "0")
              + ". Give the shift in SDs.");
    }
    return amount / 100 * scale.mean().orElseThrow() / scale.sd();
  }
}
