package io.github.tetradssd.settings.value;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.support.Words;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The typed values of some settings, each given or at its default. Immutable.
 *
 * @param <K> the settings
 */
@Internal
public final class SettingValues<K extends Enum<K> & Declaration> {
  /** A value, and the user's own spelling of it, which is kept only to be shown again. */
  private record Entry<T>(ValueType<T> type, T value, @Nullable String spelling) {
    static <T> Entry<T> of(ValueType<T> type, Object given, @Nullable String spelling) {
      return new Entry<>(type, type.convert(given), spelling);
    }

    String text() {
      return spelling != null ? spelling : type.format(value);
    }

    Object data() {
      return type.toData(value);
    }

    Object respelled(UnaryOperator<String> names) {
      return type.respell(value, names);
    }
  }

  private final EnumMap<K, Entry<?>> defaults;
  private final EnumMap<K, Entry<?>> given;

  private SettingValues(EnumMap<K, Entry<?>> defaults, EnumMap<K, Entry<?>> given) {
    this.defaults = defaults;
    this.given = given;
  }

  /** Returns every setting at its default. */
  public static <K extends Enum<K> & Declaration> SettingValues<K> defaults(Class<K> settings) {
    EnumMap<K, Entry<?>> values = new EnumMap<>(settings);
    for (K setting : settings.getEnumConstants()) {
      if (!setting.defaultText().isEmpty()) {
        values.put(setting, Entry.of(setting.type(), setting.defaultText(), setting.defaultText()));
      }
    }
    return new SettingValues<>(values, new EnumMap<>(settings));
  }

  /** Sets one from text, from its own type, or from plain data. Nothing means the default. */
  public SettingValues<K> with(K setting, Object value) {
    boolean table = value instanceof Map;
    String spelling = table ? null : ValueType.spell(value);
    EnumMap<K, Entry<?>> changed = new EnumMap<>(given);
    try {
      if ("".equals(spelling) || value.equals(Map.of())) {
        changed.remove(setting);
      } else {
        changed.put(setting, Entry.of(setting.type(), value, spelling));
      }
    } catch (InputException e) {
      throw table ? e : e.at(setting.describe());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException(
          setting.describe()
              + " must be "
              + setting.type().range()
              + ", not "
              + Words.quote(ValueType.spell(value))
              + ".");
    }
    return new SettingValues<>(defaults, changed);
  }

  /** Returns the values with every variable that they name as a graph spells it. */
  public SettingValues<K> spelledAs(NameMatcher graph) {
    SettingValues<K> values = this;
    for (Map.Entry<K, Entry<?>> entry : given.entrySet()) {
      String role = entry.getKey().describe() + ": the variable";
      Object respelled = entry.getValue().respelled(name -> graph.require(name, role));
      if (respelled != entry.getValue().value()) {
        values = values.with(entry.getKey(), respelled);
      }
    }
    return values;
  }

  /** Returns whether a setting was given rather than left at its default. */
  public boolean isGiven(K setting) {
    return given.containsKey(setting);
  }

  /** Returns a setting as text, which is empty if it is off. */
  public String text(K setting) {
    Entry<?> entry = entry(setting);
    return entry == null ? "" : entry.text();
  }

  /** Returns a setting that is given or has a default. */
  public <T> T get(K setting, Class<T> type) {
    return type.cast(requireNonNull(entry(setting)).value());
  }

  /** Returns a setting that may be off, or what stands for its absence. */
  @SuppressWarnings("unchecked") // each setting's type fixes that of its value
  public <T> T getOr(K setting, T absent) {
    return isGiven(setting) ? (T) get(setting, Object.class) : absent;
  }

  /** Returns a number that may be off. */
  public OptionalDouble number(K setting) {
    return isGiven(setting)
        ? OptionalDouble.of(get(setting, Double.class))
        : OptionalDouble.empty();
  }

  /** Returns a count that may be off. */
  public OptionalInt count(K setting) {
    return isGiven(setting) ? OptionalInt.of(get(setting, Integer.class)) : OptionalInt.empty();
  }

  /** Returns a new map of every setting that is not off, as numbers, strings, lists and maps. */
  public Map<K, Object> toData() {
    Map<K, Object> data = new TreeMap<>();
    defaults.forEach((setting, entry) -> data.put(setting, entry.data()));
    given.forEach((setting, entry) -> data.put(setting, entry.data()));
    return data;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SettingValues<?> that && givenValues().equals(that.givenValues());
  }

  @Override
  public int hashCode() {
    return givenValues().hashCode();
  }

  @Override
  public String toString() {
    return given.keySet().stream()
        .map(s -> s + "=" + text(s))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private Map<K, Object> givenValues() {
    Map<K, Object> values = new HashMap<>();
    given.forEach((setting, entry) -> values.put(setting, entry.value()));
    return values;
  }

  private @Nullable Entry<?> entry(K setting) {
    return given.getOrDefault(setting, defaults.get(setting));
  }
}
