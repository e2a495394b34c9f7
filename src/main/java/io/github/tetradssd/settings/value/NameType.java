package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;

/** The name of one variable, which may hold any character. */
@Internal
public record NameType() implements ValueType<String> {
  @Override
  public String range() {
    return "the name of a variable";
  }

  @Override
  public String parse(String text) {
    return text.strip();
  }

  @Override
  public String format(String value) {
    return value;
  }

  @Override
  public String display(String text) {
    return text;
  }
}
