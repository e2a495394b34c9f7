package io.github.tetradssd.report.schema;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows and their named fields, for machines: one definition for JSON and CSV. */
@Internal
public final class Records<T> {
  private static final MathContext DIGITS = new MathContext(10);
  private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*|[\t\r].*");

  /** A number that is written as it is given. */
  record Verbatim(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private record Field<T>(String name, Function<T, @Nullable Object> value) {}

  private final List<T> rows;
  private final List<Field<T>> fields;

  private Records(List<T> rows, List<Field<T>> fields) {
    this.rows = rows;
    this.fields = fields;
  }

  static <T> Records<T> of(List<T> rows) {
    return new Records<>(rows, List.of());
  }

  /** Returns CSV as a file, marked as UTF-8 if a spreadsheet would otherwise garble it. */
  public static byte[] csvFile(String csv) {
    return (csv.chars().allMatch(c -> c < 128) ? csv : "\uFEFF" + csv)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Adds a field. An empty optional is null. */
  Records<T> data(String name, Function<T, @Nullable Object> value) {
    List<Field<T>> more = new ArrayList<>(fields);
    more.add(new Field<>(name, row -> unwrap(value.apply(row))));
    return new Records<>(rows, more);
  }

  /** Returns the rows as CSV. Text is quoted, and cannot start a spreadsheet formula. */
  String csv() {
    return csv(List.of(), false);
  }

  /** Does the same with further, empty columns, whose cells are written only if {@code padded}. */
  String csv(List<String> blank, boolean padded) {
    StringWriter text = new StringWriter();
    Set<Integer> quoted = new HashSet<>();
    QuoteStrategy textIsQuoted =
        new QuoteStrategy() {
          @Override
          public boolean quoteValue(int line, int field, String value) {
            return quoted.contains(field);
          }
        };
    try (CsvWriter writer =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(textIsQuoted)
            .build(text)) {
      writer.writeRecord(
          Stream.concat(fields.stream().map(Field::name), blank.stream())
              .map(Records::inert)
              .toList());
      for (T row : rows) {
        quoted.clear();
        List<String> cells = new ArrayList<>();
        for (Field<T> field : fields) {
          Object value = field.value().apply(row);
          if (value instanceof String words) {
            quoted.add(cells.size());
            cells.add(inert(words));
          } else {
            cells.add(value == null ? "" : json(value).getAsString());
          }
        }
        cells.addAll(Collections.nCopies(padded ? blank.size() : 0, ""));
        writer.writeRecord(cells);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns an object for each row. */
  JsonArray json() {
    JsonArray array = new JsonArray();
    for (T row : rows) {
      JsonObject object = new JsonObject();
      fields.forEach(field -> object.add(field.name(), json(field.value().apply(row))));
      array.add(object);
    }
    return array;
  }

  /** Returns the only row's object. */
  JsonObject object() {
    return json().get(0).getAsJsonObject();
  }

  private static String inert(String words) {
    return FORMULA.matcher(words).matches() ? "'" + words : words;
  }

  /** A number that could not be estimated is missing, as an empty optional is. */
  private static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Double number && !Double.isFinite(number)) {
      return null;
    }
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  /** Fractions keep ten digits: all that is accurate, and the same on every processor. */
  private static JsonElement json(@Nullable Object value) {
    if (value instanceof Double real) {
      return real == Math.rint(real) && Math.abs(real) < 1e18
          ? new JsonPrimitive(real.longValue())
          : new JsonPrimitive(new BigDecimal(real, DIGITS).doubleValue());
    }
    if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(json(item)));
      return array;
    }
    if (value instanceof Records<?> records) {
      return records.json();
    }
    if (value instanceof JsonElement element) {
      return element;
    }
    if (value instanceof Number number && !(value instanceof BigInteger)) {
      return new JsonPrimitive(number);
    }
    if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    return value == null
        ? JsonNull.INSTANCE
        : new JsonPrimitive(value instanceof Enum<?> e ? Words.id(e) : value.toString());
  }
}
