package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;

/** On or off. */
@Internal
public record FlagType() implements ValueType<Boolean> {
  @Override
  public String range() {
    return "true or false";
  }

  @Override
  public Boolean parse(String text) {
    ValueType.require(text.matches("(?i)true|false"));
    return Boolean.valueOf(text);
  }

  @Override
  public String format(Boolean value) {
    return value.toString();
  }

  @Override
  public boolean isFlag() {
    return true;
  }
}
