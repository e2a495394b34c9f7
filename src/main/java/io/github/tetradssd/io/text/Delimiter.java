package io.github.tetradssd.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What separates the cells of a row. The names are causal-cmd's. */
@Internal
public enum Delimiter {
  /** A tab. */
  TAB('\t'),
  /** A semicolon. */
  SEMICOLON(';'),
  /** A comma. */
  COMMA(','),
  /** A vertical bar. */
  PIPE('|'),
  /** Any run of spaces and tabs. */
  WHITESPACE(' '),
  /** The same as {@link #WHITESPACE}. */
  SPACE(' '),
  /** A colon, which is never guessed. */
  COLON(':');

  /** The delimiters that are tried when none is given, likeliest first. */
  public static final List<Delimiter> GUESSED = List.of(TAB, SEMICOLON, COMMA, PIPE, WHITESPACE);

  private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=\\s|$)|\\S++");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Returns the first of the usual delimiters that splits a line. */
  public static Delimiter guess(String line) {
    return GUESSED.stream().filter(d -> d.split(line).size() > 1).findFirst().orElse(WHITESPACE);
  }

  /** Returns the character, which is a space for any white space. */
  public char symbol() {
    return symbol;
  }

  /** Splits one line into trimmed cells. */
  public List<String> split(String line) {
    if (symbol != ' ' && line.indexOf(symbol) < 0 && line.indexOf('"') < 0) {
      return List.of(line.strip());
    }
    List<Row> rows = new ArrayList<>();
    forEachRow(line, 0, 1, rows::add);
    return rows.isEmpty() ? List.of() : rows.get(0).trimmed();
  }

  /** Passes on the rows of a text from an offset, at which the given line starts. */
  public void forEachRow(String text, int offset, long firstLine, Consumer<Row> action) {
    if (symbol != ' ' && text.indexOf('"', offset) < 0) {
      forEachPlainRow(text, offset, firstLine, action);
      return;
    }
    try (BufferedReader reader = new BufferedReader(new StringReader(text))) {
      reader.skip(offset);
      if (symbol == ' ') {
        long number = firstLine;
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
          action.accept(
              new Row(
                  number++,
                  Cells.of(WORD.matcher(line).results().map(Delimiter::unquote).toList())));
        }
      } else {
        boolean padded =
            text.contains(symbol + " \""); // the library allows one leniency or the other
        CsvReader.builder()
            .fieldSeparator(symbol)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .build(CsvRecordHandler.builder().maxFields(Limits.VARIABLES + 1).build(), reader)
            .forEach(
                row ->
                    action.accept(
                        new Row(
                            firstLine - 1 + row.getStartingLineNumber(),
                            Cells.of(row.getFields()))));
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      throw new InputException(
          "a row has more than "
              + Words.count(Limits.VARIABLES, "column")
              + ", which is the limit, or a misplaced quote. Check the file.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void forEachPlainRow(String text, int offset, long firstLine, Consumer<Row> action) {
    long number = firstLine;
    int width = 1;
    for (int start = offset; start < text.length(); number++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      if (end > start) {
        Cells cells = Cells.split(text.substring(start, end), symbol, width);
        width = cells.size();
        action.accept(new Row(number, cells));
      }
      start = end + 1;
    }
  }

  private static String unquote(MatchResult word) {
    return word.group(1) == null ? word.group() : word.group(1).replace("\"\"", "\"");
  }
}
