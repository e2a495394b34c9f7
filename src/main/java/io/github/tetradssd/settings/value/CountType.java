package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;

/**
 * A number of rows or runs.
 *
 * @param least the smallest allowed value
 * @param most the largest
 */
@Internal
public record CountType(int least, int most) implements ValueType<Integer> {
  @Override
  public String range() {
    return "a whole number from " + least + " to " + most;
  }

  @Override
  public Integer parse(String text) {
    long value = new SeedType().parse(text);
    ValueType.require(value >= least && value <= most);
    return (int) value;
  }

  @Override
  public String format(Integer value) {
    return value.toString();
  }
}
