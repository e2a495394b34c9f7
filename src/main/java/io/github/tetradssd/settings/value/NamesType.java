package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** Some variables, sorted. */
@Internal
public record NamesType() implements ValueType<List<String>> {
  @Override
  public String range() {
    return "names separated by commas";
  }

  @Override
  public List<String> parse(String text) {
    return convert(NameList.split(text));
  }

  @Override
  public List<String> convert(Object given) {
    return given instanceof Collection<?> names
        ? names.stream()
            .map(String::valueOf)
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList()
        : ValueType.super.convert(given);
  }

  @Override
  public String format(List<String> value) {
    return NameList.join(value.stream());
  }

  @Override
  public Object respell(List<String> value, UnaryOperator<String> spelling) {
    return value.stream().map(spelling).toList();
  }

  @Override
  public boolean isList() {
    return true;
  }
}
