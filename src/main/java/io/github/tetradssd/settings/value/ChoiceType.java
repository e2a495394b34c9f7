package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One of an enum's constants. */
@Internal
public final class ChoiceType<E extends Enum<E>> implements ValueType<E> {
  private final List<E> constants;

  /** Allows these constants. */
  public ChoiceType(E[] constants) {
    this.constants = List.of(constants);
  }

  @Override
  public String range() {
    return "one of " + String.join(", ", choices());
  }

  @Override
  public List<String> choices() {
    List<String> ids = new ArrayList<>();
    for (E constant : constants) {
      ids.add(format(constant));
    }
    return List.copyOf(ids);
  }

  @Override
  public E parse(String text) {
    int index = choices().indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
    ValueType.require(index >= 0);
    return constants.get(index);
  }

  @Override
  public String format(E value) {
    return Words.id(value);
  }

  @Override
  public Object toData(E value) {
    return format(value);
  }
}
