package io.github.tetradssd.report.page;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Paragraphs and tables for a terminal. */
@Internal
public final class TextPage {
  private static final int WIDTH = 100;

  /** A table longer than this is cut short, unless the full text is asked for. */
  public static final int LONG = 30;

  /** How many rows of such a table are shown. */
  public static final int SHOWN_OF_LONG = 10;

  private final StringJoiner text = new StringJoiner("\n");

  /** Starts an empty page. */
  public TextPage() {}

  /** Adds a wrapped paragraph, unless it is empty. */
  public TextPage paragraph(String words) {
    StringBuilder lines = new StringBuilder();
    int column = 0;
    for (String word : Words.oneLine(words).split(" ")) {
      if (column > 0) {
        boolean wraps = column + 1 + word.length() > WIDTH;
        lines.append(wraps ? '\n' : ' ');
        column = wraps ? 0 : column + 1;
      }
      lines.append(word);
      column += word.length();
    }
    return words.isEmpty() ? this : block(lines + "\n");
  }

  /** Adds the answer on one line, so that a script can take it with {@code head -1}. */
  public TextPage answer(String words) {
    return block(Words.oneLine(words) + "\n");
  }

  /**
   * Adds some lines that stand together; of a long list only the first few, and a line that says
   * so.
   */
  public TextPage lines(List<String> lines, boolean full) {
    int shown = full || lines.size() <= LONG ? lines.size() : SHOWN_OF_LONG;
    return lines.isEmpty()
        ? this
        : block(
                lines.stream()
                    .limit(shown)
                    .map(line -> Words.oneLine(line) + "\n")
                    .collect(Collectors.joining()))
            .paragraph(
                shown == lines.size()
                    ? ""
                    : "That is "
                        + shown
                        + " of "
                        + Words.whole(lines.size())
                        + "; --full lists them all.");
  }

  /** Adds a table under its title, unless it is empty. */
  public TextPage table(String title, Table<?> table, int groupedColumns) {
    return table.rows().isEmpty()
        ? this
        : block((title.isEmpty() ? "" : title + "\n") + table.text(groupedColumns));
  }

  /** Adds a table of some rows; of a long list only the first few, and a line that says so. */
  public <T> TextPage table(
      String title, List<T> rows, Function<List<T>, Table<?>> table, boolean full) {
    if (full || rows.size() <= LONG) {
      return table(title, table.apply(rows), 0);
    }
    return table(title, table.apply(rows.subList(0, SHOWN_OF_LONG)), 0)
        .paragraph(
            "That is "
                + SHOWN_OF_LONG
                + " of "
                + Words.whole(rows.size())
                + "; --full lists them all.");
  }

  private TextPage block(String lines) {
    text.add(lines);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
