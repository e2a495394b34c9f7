package io.github.tetradssd.settings.value;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A choice of arrows: all of them, those at some variables, or single ones such as {@code A->B}.
 */
@Internal
public final class ArrowsType implements ValueType<List<String>> {
  /** The item that chooses every arrow. */
  public static final String ALL = "all";

  private static final String MARK = " --> ";
  private static final Pattern EDGE = Pattern.compile("(.+?)\\s*(<-+>|-+>|<-+)\\s*(.+)");
  private static final NamesType NAMES = new NamesType();

  /** Returns the items, as {@link #respell} leaves them, that choose an edge. */
  public static List<String> choosing(String a, String b) {
    return List.of(ALL, a, b, item(a, b), item(b, a));
  }

  /** Returns the item that chooses one edge alone. */
  public static String item(String from, String to) {
    return from + MARK + to;
  }

  @Override
  public String range() {
    return "all, or variables and arrows such as A,B->C";
  }

  @Override
  public List<String> parse(String text) {
    return NAMES.parse(text);
  }

  @Override
  public List<String> convert(Object given) {
    return NAMES.convert(given);
  }

  @Override
  public String format(List<String> value) {
    return NAMES.format(value);
  }

  @Override
  public Object respell(List<String> value, UnaryOperator<String> spelling) {
    return value.stream().map(item -> item.equals(ALL) ? item : respell(item, spelling)).toList();
  }

  @Override
  public boolean isList() {
    return true;
  }

  /** A variable may be called ALL, or have an arrow in its name. */
  private static String respell(String item, UnaryOperator<String> spelling) {
    Optional<String> variable = attempt(item, spelling);
    Matcher edge = EDGE.matcher(item);
    if (edge.matches() && !variable.equals(Optional.of(item))) {
      String a = spelling.apply(edge.group(1));
      String b = spelling.apply(edge.group(3));
      return edge.group(2).endsWith(">") ? item(a, b) : item(b, a);
    }
    return variable.orElseGet(() -> item.equalsIgnoreCase(ALL) ? ALL : spelling.apply(item));
  }

  private static Optional<String> attempt(String name, UnaryOperator<String> spelling) {
    try {
      return Optional.of(spelling.apply(name));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
