package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.math.BigDecimal;

/**
 * A number in a range.
 *
 * @param bounds the range in words
 * @param least the smallest allowed value
 * @param most the largest
 */
@Internal
public record NumberType(String bounds, double least, double most) implements ValueType<Double> {
  /** A Bayes factor that counts as decisive. */
  public static final NumberType THRESHOLD =
      new NumberType("above 1, up to 1000000", Math.nextUp(1.0), 1e6);

  @Override
  public String range() {
    return "a number " + bounds;
  }

  @Override
  public Double parse(String text) {
    String[] parts = text.split("/", 2);
    return convert(
        new BigDecimal(parts[0]).doubleValue()
            / (parts.length == 1 ? 1 : new BigDecimal(parts[1]).doubleValue()));
  }

  @Override
  public Double convert(Object given) {
    if (!(given instanceof Double number)) {
      return ValueType.super.convert(given);
    }
    ValueType.require(number >= least && number <= most);
    return number;
  }

  @Override
  public String format(Double value) {
    return Words.plain(value);
  }
}
