package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import java.util.Map;

/**
 * A short text for each of some names, written as A=x,B=y. The names are matched when a table is
 * read.
 *
 * @param range the whole in words
 * @param allowed a regular expression for each text
 * @param standsAlone whether one text alone may be given, for every name
 */
@Internal
public record TextByNameType(String range, String allowed, boolean standsAlone)
    implements ValueType<Map<String, String>> {
  @Override
  public Map<String, String> parse(String text) {
    return checked(pairs().parse(text));
  }

  @Override
  public Map<String, String> convert(Object given) {
    return checked(pairs().convert(given));
  }

  @Override
  public String format(Map<String, String> value) {
    return pairs().format(value);
  }

  @Override
  public Object toData(Map<String, String> value) {
    return pairs().toData(value);
  }

  @Override
  public boolean isList() {
    return true;
  }

  private Map<String, String> checked(Map<String, String> texts) {
    ValueType.require(standsAlone || !texts.containsKey(ByVariableType.EVERY_TARGET));
    return texts;
  }

  private ByVariableType<String> pairs() {
    return new ByVariableType<>(range, new Text(allowed));
  }

  private record Text(String range) implements ValueType<String> {
    @Override
    public String parse(String text) {
      ValueType.require(text.matches(range));
      return text;
    }

    @Override
    public String format(String value) {
      return value;
    }
  }
}
