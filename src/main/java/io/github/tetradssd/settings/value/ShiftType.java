package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import io.github.tetradssd.intervention.ShiftSize;
import io.github.tetradssd.support.Words;
import java.math.BigDecimal;

/** The size of a shift, written as 2, -1.5 or -80%. */
@Internal
public record ShiftType() implements ValueType<ShiftSize> {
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
    return Words.plain(size.amount()) + (size.percent() ? "%" : "");
  }

  @Override
  public Object toData(ShiftSize size) {
    return size.percent() ? format(size) : (Object) size.amount();
  }
}
