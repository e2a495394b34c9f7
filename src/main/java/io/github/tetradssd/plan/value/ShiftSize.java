package io.github.tetradssd.plan.value;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
import io.github.tetradssd.model.Scale;
import java.math.BigDecimal;

/**
 * How far a treatment moves its target.
 *
 * @param amount in observational SDs, or in percent of the mean
 * @param percent which of the two
 */
@Internal
public record ShiftSize(double amount, boolean percent) {
  /** Reads 2, -1.5 or -80%. */
  public static final ValueType<ShiftSize> TYPE = new Type();

  /** Returns the shift of a variable in its SDs. */
  public double inSds(String variable, Scale scale) {
    if (!percent) {
      return amount;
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

  private static final class Type implements ValueType<ShiftSize> {
    @Override
    public String range() {
      return "a number of SDs or a percentage";
    }

    @Override
    public ShiftSize parse(String text) {
      boolean percent = text.endsWith("%");
      double amount =
          new BigDecimal(text.replace('\u2212', '-').replaceFirst("\\s*%$", "")).doubleValue();
      ValueType.require(Math.abs(amount) >= 1e-3 && Math.abs(amount) <= (percent ? 1e6 : 1e3));
      return new ShiftSize(amount, percent);
    }

    @Override
    public ShiftSize convert(Object given) {
      return given instanceof ShiftSize size ? size : ValueType.super.convert(given);
    }

    @Override
    public String format(ShiftSize size) {
      return Words.plain(size.amount) + (size.percent ? "%" : "");
    }

    @Override
    public Object toData(ShiftSize size) {
      return size.percent ? format(size) : (Object) size.amount;
    }
  }
}
