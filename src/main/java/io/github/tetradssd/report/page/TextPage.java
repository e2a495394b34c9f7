package io.github.tetradssd.report.page;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Paragraphs and tables for a terminal. Unless the full text is asked for, a long list is cut so
 * that the page fits on one screen.
 */
@Internal
public final class TextPage {
  private static final int WIDTH = 100;

  /** The most lines of a first screen. */
  private static final int SCREEN = 15;

  /** So many rows of a list are shown, however little room is left. */
  private static final int FEWEST_ROWS = 2;

  private final boolean full;
  private final List<Block> blocks = new ArrayList<>();

  /** Some lines that stand together. A list's last lines are its first rows, of so many in all. */
  private record Block(List<String> lines, int shown, int rows) {}

  /** Starts a page of any length. */
  public TextPage() {
    this(true);
  }

  /** Starts a page of any length, or else a first screen. */
  public TextPage(boolean full) {
    this.full = full;
  }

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
    return add(lines.toString().lines().toList(), 0, 0);
  }

  /** Adds the answer on one line, so that a script can take it with {@code head -1}. */
  public TextPage answer(String words) {
    return add(List.of(Words.oneLine(words)), 0, 0);
  }

  /** Adds a list of lines, which may be cut short. */
  public TextPage lines(List<String> lines) {
    List<String> shown = first(lines);
    return add(shown.stream().map(Words::oneLine).toList(), shown.size(), lines.size());
  }

  /** Adds a whole table under its title, unless it is empty. */
  public TextPage table(String title, Table<?> table, int groupedColumns) {
    return add(text(title, table, groupedColumns), 0, 0);
  }

  /** Adds a table of some rows, which may be cut short. */
  public <T> TextPage table(String title, List<T> rows, Function<List<T>, Table<?>> table) {
    List<T> shown = first(rows);
    return add(text(title, table.apply(shown), 0), shown.size(), rows.size());
  }

  /**
   * A page that is too long first loses the rows that its blank lines could not make room for, and
   * then those lines, from the end.
   */
  @Override
  public String toString() {
    List<List<String>> parts = new ArrayList<>();
    int excess =
        full ? 0 : blocks.stream().mapToInt(block -> block.lines.size()).sum() + 1 - SCREEN;
    for (Block block : blocks) {
      int cut =
          excess > 0 || block.shown < block.rows
              ? Math.max(0, Math.min(block.shown - FEWEST_ROWS, excess + 1))
              : 0;
      List<String> lines = new ArrayList<>(block.lines.subList(0, block.lines.size() - cut));
      if (block.shown - cut < block.rows) {
        lines.add(
            "That is "
                + (block.shown - cut)
                + " of "
                + Words.whole(block.rows)
                + "; --full lists them all.");
      }
      excess -= block.lines.size() - lines.size();
      parts.add(lines);
    }
    StringBuilder text = new StringBuilder();
    int blanks = full ? parts.size() : Math.max(1, 1 - excess);
    for (int i = 0; i < parts.size(); i++) {
      text.append(i > 0 && i <= blanks ? "\n" : "");
      parts.get(i).forEach(line -> text.append(line).append('\n'));
    }
    return text.toString();
  }

  private <T> List<T> first(List<T> rows) {
    return full ? rows : rows.subList(0, Math.min(SCREEN, rows.size()));
  }

  private static List<String> text(String title, Table<?> table, int groupedColumns) {
    return table.rows().isEmpty()
        ? List.of()
        : ((title.isEmpty() ? "" : title + "\n") + table.text(groupedColumns)).lines().toList();
  }

  private TextPage add(List<String> lines, int shown, int rows) {
    if (!lines.isEmpty()) {
      blocks.add(new Block(lines, shown, rows));
    }
    return this;
  }
}
