package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A separate table that says what was done to each sample or cell. Its columns are joined to the
 * data by the samples' names.
 */
final class SampleSheet {
  /** Only the first and the last few columns of a wide table are searched for names. */
  private static final int SEARCHED = 10;

  private final DataTable sheet;

  /**
   * The names of a table's rows, and their column, which is empty for names that stand beside the
   * table.
   */
  private record Names(String column, List<String> names) {}

  SampleSheet(DataTable sheet) {
    this.sheet = sheet;
  }

  /** Joins the sheet to each table whose rows it names, without the rows that it lacks. */
  List<Source> joined(List<Source> sources, List<Warning> notes) {
    List<Source> all =
        sources.stream()
            .map(
                source ->
                    (source instanceof Source.Labelled || source instanceof Source.Observed)
                            && source.data() instanceof DataTable table
                        ? source.with(joined(table, notes))
                        : source)
            .toList();
    if (all.equals(sources)) {
      Function<DataTable, String> examples =
          table ->
              Words.quoted(
                  names(table).flatMap(own -> own.names.stream().limit(2)).limit(4).toList());
      throw new InputException(
          "The sample sheet names none of the data's samples. It has "
              + examples.apply(sheet)
              + ", and the data have "
              + sources.stream()
                  .map(Source::data)
                  .filter(DataTable.class::isInstance)
                  .map(data -> examples.apply((DataTable) data))
                  .filter(text -> !text.isEmpty())
                  .findFirst()
                  .orElse("no names for their rows")
              + ". Give both a column of the same names.");
    }
    return all;
  }

  private DataTable joined(DataTable data, List<Warning> notes) {
    Optional<List<Names>> best =
        names(data)
            .filter(own -> 2 * Set.copyOf(own.names).size() > data.rows())
            .flatMap(own -> names(sheet).map(other -> List.of(own, other)))
            .filter(pair -> shared(pair) > 0)
            .max(Comparator.comparingLong(SampleSheet::shared));
    if (best.isEmpty()) {
      return data;
    }
    Names own = best.get().get(0);
    Names theirs = best.get().get(1);

    Map<String, List<Integer>> entries =
        IntStream.range(0, sheet.rows())
            .boxed()
            .collect(Collectors.groupingBy(row -> plain(theirs.names.get(row))));
    entries.remove("");
    int[] kept =
        IntStream.range(0, data.rows())
            .filter(row -> entries.containsKey(plain(own.names.get(row))))
            .toArray();
    if (kept.length < data.rows()) {
      notes.add(
          WarningCode.ROWS_LEFT_OUT.saying(
              "The sample sheet lacks "
                  + Words.count(data.rows() - kept.length, "sample")
                  + " of the "
                  + Words.whole(data.rows())
                  + ", which are left out: "
                  + Words.quoted(
                      own.names.stream().filter(name -> !entries.containsKey(plain(name))).toList())
                  + "."));
    }
    List<int[]> rows =
        Arrays.stream(kept)
            .mapToObj(
                row ->
                    requireNonNull(entries.get(plain(own.names.get(row)))).stream()
                        .mapToInt(entry -> entry)
                        .toArray())
            .toList();
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    sheet.variables().stream()
        .filter(name -> !name.equals(theirs.column) && !data.has(name))
        .forEach(name -> columns.put(name, () -> column(name, rows)));
    return (kept.length < data.rows() ? data.select(kept) : data)
        .with(columns)
        .marking(
            Stream.concat(Stream.of(own.column), columns.keySet().stream()).toList(),
            ColumnMark.DESCRIPTION);
  }

  /** A table of guides may have a row for each guide of a cell, which then has them all. */
  private Column column(String name, List<int[]> rows) {
    Column column = sheet.column(name);
    return column instanceof Column.Categories
            && (ColumnNames.TREATMENT.fits(name) || ColumnNames.GUIDE.fits(name))
        ? new Column.Categories(
            rows.stream()
                .map(
                    own ->
                        Arrays.stream(own)
                            .mapToObj(column::text)
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining("+")))
                .toList())
        : column.merge(rows);
  }

  /** Numbers can be names only under a heading that says so. */
  private static Stream<Names> names(DataTable table) {
    List<String> all = table.variables();
    return Stream.concat(
        Stream.of(new Names("", table.rowNames())).filter(own -> !own.names.isEmpty()),
        IntStream.range(0, all.size())
            .filter(i -> i < SEARCHED || i >= all.size() - SEARCHED)
            .mapToObj(all::get)
            .flatMap(
                name ->
                    table
                        .readable(name)
                        .filter(
                            column ->
                                column instanceof Column.Categories || ColumnNames.ID.fits(name))
                        .map(column -> new Names(name, column.texts()))
                        .stream()));
  }

  private static long shared(List<Names> pair) {
    Set<String> theirs =
        pair.get(1).names.stream().map(SampleSheet::plain).collect(Collectors.toSet());
    return pair.get(0).names.stream()
        .map(SampleSheet::plain)
        .distinct()
        .filter(name -> !name.isEmpty() && theirs.contains(name))
        .count();
  }

  /** R turns a barcode's hyphen into a dot, and some programs drop its "-1". */
  private static String plain(String name) {
    return NameMatcher.simplify(name.replaceFirst("(?<=[ACGT]{8})[-._]1$", ""));
  }
}
