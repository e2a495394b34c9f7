package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import java.math.BigDecimal;

/** Any whole number of 64 bits. */
@Internal
public record SeedType() implements ValueType<Long> {
  @Override
  public String range() {
    return "a whole number";
  }

  @Override
  public Long parse(String text) {
    return new BigDecimal(text).longValueExact();
  }

  @Override
  public String format(Long value) {
    return value.toString();
  }
}
