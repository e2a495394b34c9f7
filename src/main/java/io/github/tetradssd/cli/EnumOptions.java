package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads an option whose values are an enum's constants, written as in "row-to-column". */
final class EnumOptions {
  private EnumOptions() {}

  static <E extends Enum<E>> @Nullable E parse(
      Class<E> type, String option, @Nullable String text) {
    if (text == null) {
      return null;
    }
    List<String> ids = Arrays.stream(type.getEnumConstants()).map(Words::id).toList();
    int index = ids.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          option
              + " must be one of "
              + String.join(", ", ids)
              + ", not "
              + Words.quote(text)
              + ".");
    }
    return type.getEnumConstants()[index];
  }
}
