package io.github.tetradssd.settings.value;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A value for each of some variables, written as A=1,B=2. One value alone is for every target.
 *
 * @param <V> the type of each value
 * @param range the whole in words
 * @param each what a variable can have
 */
@Internal
public record ByVariableType<V>(String range, ValueType<V> each)
    implements ValueType<Map<String, V>> {
  /** The key of a value that is meant for every target. */
  public static final String EVERY_TARGET = "";

  @Override
  public Map<String, V> parse(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : NameList.split(text.contains("=") ? text : EVERY_TARGET + "=" + text)) {
      int equals = pair.lastIndexOf('=');
      ValueType.require(
          equals >= 0
              && pairs.put(pair.substring(0, equals).strip(), pair.substring(equals + 1)) == null);
    }
    return convert(pairs);
  }

  @Override
  public Map<String, V> convert(Object given) {
    if (!(given instanceof Map<?, ?> byName)) {
      return ValueType.super.convert(given);
    }
    Map<String, V> values = new TreeMap<>();
    byName.forEach((name, value) -> values.put(name.toString(), each.convert(value)));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String format(Map<String, V> value) {
    return NameList.join(
        value.entrySet().stream().map(e -> e.getKey() + "=" + each.format(e.getValue())));
  }

  @Override
  public Object toData(Map<String, V> value) {
    Map<String, Object> data = new TreeMap<>();
    value.forEach((name, own) -> data.put(name, each.toData(own)));
    return data.getOrDefault(EVERY_TARGET, data);
  }

  @Override
  public Object respell(Map<String, V> value, UnaryOperator<String> spelling) {
    if (value.keySet().equals(Set.of(EVERY_TARGET))) {
      return value;
    }
    Map<String, V> respelled = new TreeMap<>();
    value.forEach(
        (name, own) -> {
          if (respelled.put(spelling.apply(name), own) != null) {
            throw new InputException(
                "The variable "
                    + Words.quote(name)
                    + " is listed twice under different spellings. Keep one.");
          }
        });
    return respelled;
  }

  @Override
  public boolean isList() {
    return true;
  }
}
