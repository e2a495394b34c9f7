package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of variable, set-up cost and cost per sample, with or without a header. */
@Internal
public final class CostsFile {
  private CostsFile() {}

  /**
   * Reads a file. A header may put the columns in any order, or give just one cost; {@code notes}
   * then receives what was assumed.
   */
  public static Costs read(Path file, List<Warning> notes) {
    return TextFile.parse(
        file,
        notes,
        (text, own) ->
            parse(
                text,
                clause ->
                    own.add(
                        WarningCode.DEFAULT_COST.saying(
                            "In " + file.getFileName() + ", " + clause))),
        costs -> true);
  }

  private static Costs parse(String text, Consumer<String> note) {
    List<String> lines =
        text.lines()
            .map(line -> line.startsWith("#") || line.startsWith("sep=") ? "" : line)
            .toList();
    List<Row> rows = new ArrayList<>();
    String last =
        lines.stream()
            .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
            .reduce("", (a, b) -> b);
    Delimiter delimiter =
        Delimiter.GUESSED.stream()
            .filter(d -> d.split(last).stream().skip(1).anyMatch(DecimalMark::isNumber))
            .findFirst()
            .orElseGet(() -> Delimiter.guess(last));
    delimiter.forEachRow(String.join("\n", lines), 0, 1, rows::add);
    rows.removeIf(row -> row.filled() == 0);
    List<Integer> columns = List.of(0, 1, 2);
    List<Row> titles = new ArrayList<>();
    while (rows.size() > 1
        && (rows.get(0).filled() == 1
            || rows.get(0).trimmed().stream().noneMatch(DecimalMark::isNumber)
            || isHeader(rows.get(1)))) {
      Row heading = rows.remove(0);
      if (heading.filled() > 1) {
        titles.add(heading);
      }
    }
    if (rows.stream().allMatch(row -> row.trimmed().stream().noneMatch(DecimalMark::isNumber))) {
      throw new InputException(
          "it lists no costs. Give rows of variable, set-up cost and cost per sample.");
    }
    if (!titles.isEmpty()) {
      columns = columns(titles.get(titles.size() - 1), rows.get(0), note);
    }
    int name = columns.get(0);
    if (rows.size() > 1
        && isTotal(rows.get(rows.size() - 1), rows.subList(0, rows.size() - 1), name)) {
      rows.remove(rows.size() - 1);
    }
    Optional<DecimalMark> mark =
        DecimalMark.detect(rows.stream().flatMap(row -> row.trimmed().stream()));
    Map<String, Costs.Price> prices = new HashMap<>();
    List<Integer> at = columns;
    for (Row row : rows) {
      TextFile.atLine(
          row.line(),
          () -> {
            if (row.filled() <= Collections.max(at)
                || (at.equals(List.of(0, 1, 2))
                    && row.filled() > 3
                    && DecimalMark.isNumber(row.cell(3)))) {
              throw new InputException(
                  "a row holds a variable, its set-up cost and its cost per sample, but this one"
                      + " has "
                      + Words.count(row.filled(), "cell")
                      + ". Correct it.");
            }
            if (row.cell(at.get(0)).isEmpty()) {
              throw new InputException("the variable's name is empty. Fill it in.");
            }
            Costs.Price price =
                new Costs.Price(
                    at.get(1) < 0 ? 0 : number(row.cell(at.get(1)), mark),
                    at.get(2) < 0 ? 1 : number(row.cell(at.get(2)), mark));
            if (prices.put(row.cell(at.get(0)), price) != null) {
              throw new InputException(
                  Words.quote(row.cell(at.get(0))) + " is listed twice. Keep one row.");
            }
          });
    }

    return new Costs(prices);
  }

  /** Whatever stands above a header is a title, even if it holds a year. */
  private static boolean isHeader(Row row) {
    return row.filled() > 1
        && row.trimmed().stream().noneMatch(DecimalMark::isNumber)
        && row.trimmed().stream().anyMatch(cell -> cell.matches("(?i).*(set.?up|sample).*"));
  }

  /** A variable may be called "total", so the last row is a total only if it adds up. */
  private static boolean isTotal(Row last, List<Row> above, int name) {
    if (last.size() <= name || !last.cell(name).matches("(?i)(grand )?(totals?|sum):?|")) {
      return false;
    }
    return IntStream.range(name + 1, last.filled())
        .anyMatch(
            column ->
                Stream.of(DecimalMark.values())
                    .anyMatch(
                        mark ->
                            Math.abs(
                                        mark.parse(last.cell(column))
                                            - above.stream()
                                                .mapToDouble(
                                                    row ->
                                                        column < row.size()
                                                            ? mark.parse(row.cell(column))
                                                            : 0)
                                                .sum())
                                    < 0.011
                                && mark.parse(last.cell(column)) > 0));
  }

  /** Returns the columns of the name, the set-up cost and the cost per sample; -1 if absent. */
  private static List<Integer> columns(Row heading, Row firstRow, Consumer<String> note) {
    List<String> words = heading.trimmed().stream().map(NameMatcher::simplify).toList();
    ToIntFunction<String> find =
        pattern ->
            IntStream.range(0, words.size())
                .filter(i -> words.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
    int first = words.get(0).isEmpty() && words.size() > 3 ? 1 : 0; // after an unnamed index
    int name = Math.max(first, find.applyAsInt("variable(name)?|name|target|node"));

    int setup = find.applyAsInt(".*(setup|fixed).*");
    int perSample = find.applyAsInt("(?!.*(setup|fixed)).*(sample|unit|row).*");
    if (name == setup || name == perSample) {
      throw TextFile.error(
          heading.line(),
          "the header has no column of variables. Call the columns variable, setup and"
              + " per_sample.");
    }
    List<Integer> rest =
        IntStream.range(first, heading.filled())
            .filter(
                i ->
                    i != name
                        && (i == setup
                            || i == perSample
                            || (i < firstRow.size() && DecimalMark.isNumber(firstRow.cell(i)))))
            .boxed()
            .toList();
    if (rest.size() == 2 && !(rest.contains(setup) && rest.contains(perSample))) {
      boolean swapped = setup == rest.get(1) || perSample == rest.get(0);
      List<Integer> guessed = List.of(name, rest.get(swapped ? 1 : 0), rest.get(swapped ? 0 : 1));
      note.accept(
          Words.quote(heading.cell(guessed.get(1)))
              + " was taken for the set-up cost, and "
              + Words.quote(heading.cell(guessed.get(2)))
              + " for the cost per sample.");
      return guessed;
    }
    if (setup < 0 && perSample < 0) {
      throw TextFile.error(
          heading.line(),
          "the header names neither cost. Call the columns variable, setup and per_sample.");
    }
    if (setup < 0 || perSample < 0) {
      note.accept(
          setup < 0
              ? "there is no column setup, so setting up is taken to cost nothing."
              : "there is no column per_sample, so each sample is taken to cost 1.");
    }
    return List.of(name, setup, perSample);
  }

  private static double number(String cell, Optional<DecimalMark> mark) {
    if (mark.isEmpty() && cell.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      throw new InputException(
          Words.quote(cell)
              + " could be a fraction or thousands. Write it without a thousands separator, or with"
              + " more or fewer decimals.");
    }
    double value = mark.orElse(DecimalMark.POINT).parse(cell);
    if (Double.isNaN(value)) {
      throw new InputException(
          "the cost "
              + Words.quote(cell)
              + " is not a number. Write a plain number, such as 0 or 12.5.");
    }
    return value;
  }
}
