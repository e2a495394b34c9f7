package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import java.util.List;

/** Some columns of a table, which unlike variables are not looked up in the graph. */
@Internal
public record ColumnsType() implements ValueType<List<String>> {
  @Override
  public String range() {
    return "columns separated by commas, or none";
  }

  @Override
  public List<String> parse(String text) {
    return new NamesType().parse(text);
  }

  @Override
  public List<String> convert(Object given) {
    return new NamesType().convert(given);
  }

  @Override
  public String format(List<String> value) {
    return new NamesType().format(value);
  }

  @Override
  public boolean isList() {
    return true;
  }
}
