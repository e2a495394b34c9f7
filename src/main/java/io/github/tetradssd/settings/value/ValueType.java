package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What one setting can hold. A value that does not fit is an {@link IllegalArgumentException}.
 *
 * @param <T> the type of the values
 */
@Internal
public interface ValueType<T> {
  /** Returns the allowed values in words. */
  String range();

  /** Reads a value as users type it. */
  T parse(String text);

  /** Writes a value as {@link #parse} reads it; empty if it says nothing. */
  String format(T value);

  /** Takes a value that a program gives. One of another type than this is read as its text. */
  default T convert(Object given) {
    return parse(spell(given));
  }

  /** Returns a value as numbers, strings, lists and maps, which {@link #convert} takes back. */
  default Object toData(T value) {
    return value;
  }

  /** Returns a value, for {@link #convert}, with the variables that it names spelled anew. */
  default Object respell(T value, UnaryOperator<String> spelling) {
    return value;
  }

  /** Returns the allowed values if they are a short list. */
  default List<String> choices() {
    return List.of();
  }

  /** Returns whether several texts, joined by commas, make one value. */
  default boolean isList() {
    return false;
  }

  /** Returns whether the setting is a switch, which needs no value to be on. */
  default boolean isFlag() {
    return false;
  }

  /** Returns a value's text as a report shows it. */
  default String display(String text) {
    return text.replace(",", ", ");
  }

  /** Returns a program's number, constant or names as a user would have typed them. */
  static String spell(Object given) {
    if (given instanceof Double number) {
      return Double.isFinite(number) ? Words.plain(number) : number.toString();
    }
    if (given instanceof Map<?, ?> byName) {
      return spell(byName.entrySet());
    }
    if (given instanceof Collection<?> names) {
      return NameList.join(names.stream().map(String::valueOf));
    }
    return given instanceof Enum<?> choice ? Words.id(choice) : given.toString().strip();
  }

  /** Refuses a value unless a condition holds. */
  static void require(boolean allowed) {
    if (!allowed) {
      throw new IllegalArgumentException();
    }
  }
}
