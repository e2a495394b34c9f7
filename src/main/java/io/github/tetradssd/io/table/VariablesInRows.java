package io.github.tetradssd.io.table;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Annotations;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a table that has a row for each variable and a column for each unit, as expression tables
 * do.
 */
@Internal
public final class VariablesInRows implements CellTable.Places {
  /** Headings over the names that show the layout where no graph does. */
  private static final Pattern CORNER =
      Pattern.compile(
          "(?i)(gene|probe(set)?|protein|metabolite|transcript|variable|feature)s?(["
              + " ._]?(id|name|symbol))?|id_ref");

  private static final Pattern SAMPLE_NAME =
      Pattern.compile(
          "(?i)(s|sample|subject|patient|pt|cell|obs|row|unit|mouse|rep|well|gsm|srr|err|ctrl|control|wt|ko|treated)?["
              + " _.-]?(rep)?\\d+([ _.-]\\w+)?|tcga-.*|[acgt]{8,}(-\\d+)?");
  private static final Pattern VARIABLE_NAME =
      Pattern.compile(
          "(?i)(gene|protein|probe|feature|metabolite|var(iable)?)["
              + " _.-]?\\w+|ens[a-z]*[gtp]\\d+.*|\\d+(_[a-z])?_at");

  /** The names may follow a few columns of identifiers. */
  private static final int NAME_COLUMNS = 4;

  private final List<Row> variables;
  private final int nameColumn;
  private final Map<Long, String> headings = new HashMap<>();

  private VariablesInRows(List<Row> variables, int nameColumn) {
    this.variables = variables;
    this.nameColumn = nameColumn;
  }

  /**
   * Reads a text if the user, its corner, the wanted names or its own names ({@code evident}) say
   * that it has this layout.
   */
  static Optional<CellTable> read(
      String text,
      DataFormat format,
      Collection<String> wanted,
      boolean evident,
      Consumer<String> note) {
    List<Row> rows = rows(text, format);
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size();
    rows.removeIf(row -> row.filled() < 3 && row.size() != width);
    if (width <= Moments.FEWEST_ROWS || rows.size() < 2) {
      return Optional.empty();
    }
    Set<String> spellings = wanted.stream().map(NameMatcher::simplify).collect(Collectors.toSet());
    int nameColumn =
        IntStream.range(0, Math.min(NAME_COLUMNS, width))
            .boxed()
            .max(Comparator.comparingLong(column -> namedOnce(rows, column, spellings)))
            .orElseThrow();
    Row top = rows.stream().filter(row -> row.filled() > 2).findFirst().orElse(rows.get(0));
    boolean shown =
        wanted.isEmpty() ? hasCorner(top.cell(0)) : namedOnce(rows, nameColumn, spellings) >= 2;
    if (!shown && !evident && !format.variablesInRows()) {
      return Optional.empty();
    }
    boolean headed =
        top.size() < width
            || (format.header()
                && !spellings.contains(NameMatcher.simplify(top.cell(nameColumn)))
                && (evident || isHeading(top, nameColumn)));
    VariablesInRows reader =
        new VariablesInRows(
            rows.subList(rows.indexOf(top) + (headed ? 1 : 0), rows.size()), nameColumn);
    CellTable table =
        reader.transposed(
            width,
            column ->
                headed && top.size() <= width && column >= width - top.size()
                    ? top.cell(column - (width - top.size()))
                    : "",
            note);
    if (!format.variablesInRows()) {
      note.accept(
          "each row was taken for a variable, and "
              + Words.count(table.rows().size(), "column")
              + " for the units.");
    }
    return Optional.of(table).filter(read -> !read.rows().isEmpty());
  }

  /** Returns whether the heading over a first column says that its cells are variables. */
  public static boolean hasCorner(String heading) {
    return CORNER.matcher(heading).matches();
  }

  /**
   * Returns whether a table's own names show this layout: it is wide and only its columns are named
   * as samples are, or its rows as genes are.
   */
  public static boolean isEvident(List<String> columns, List<String> rows) {
    return (mostly(columns, SAMPLE_NAME)
            && !mostly(rows, SAMPLE_NAME)
            && columns.size() > rows.size())
        || (mostly(rows, VARIABLE_NAME) && !mostly(columns, VARIABLE_NAME));
  }

  /**
   * Returns whether a table with named rows may have this layout: it is wide or its columns are
   * numbered, and its rows are not named as samples are.
   */
  public static boolean isPossible(List<String> columns, List<String> rows) {
    return !mostly(rows, SAMPLE_NAME)
        && (columns.size() > rows.size() || mostly(columns, Pattern.compile("(?![XV]\\d+$).*\\d")));
  }

  @Override
  public String ofUnit(Row row, int number, String file) {
    String heading = headings.getOrDefault(row.line(), "");
    return "column " + (heading.isEmpty() ? row.line() : Words.quote(heading)) + " of " + file;
  }

  @Override
  public String ofName(int column) {
    return "line " + variables.get(column).line();
  }

  @Override
  public String ofCell(Row row, int column) {
    return ofName(column) + ", cell " + row.line();
  }

  private CellTable transposed(int width, IntFunction<String> heading, Consumer<String> note) {
    for (Row row : variables) {
      if (row.size() < width || row.filled() > width) {
        throw TextFile.error(
            row.line(),
            "the row has "
                + Words.count(row.size(), "cell")
                + ", but the last has "
                + width
                + ". Write * for a missing value.");
      }
    }
    List<Row> units = new ArrayList<>();
    for (int i = nameColumn + 1; i < width; i++) {
      int column = i;
      List<String> cells = variables.stream().map(row -> row.cell(column)).toList();
      if (cells.stream()
          .anyMatch(cell -> DecimalMark.isNumber(cell) || cell.equals(Row.UNCOMPUTED))) {
        units.add(new Row(column + 1L, cells));
        headings.put(column + 1L, heading.apply(column));
      }
    }
    List<String> names =
        units.stream().map(unit -> headings.getOrDefault(unit.line(), "")).toList();
    BitSet annotations =
        Annotations.among(
            names,
            unit ->
                units.get(unit).cells().stream()
                    .limit(Annotations.SAMPLED)
                    .mapToDouble(VariablesInRows::number)
                    .toArray());
    if (!annotations.isEmpty()) {
      note.accept(Annotations.describe(annotations.stream().mapToObj(names::get).toList()));
      units.removeAll(annotations.stream().mapToObj(units::get).toList());
    }
    return new CellTable(variables.stream().map(row -> row.cell(nameColumn)).toList(), units, this);
  }

  /** Units may be numbered, so a row of numbers is a heading if they count up. */
  private static boolean isHeading(Row top, int nameColumn) {
    double[] numbers =
        top.trimmed().stream()
            .skip(nameColumn + 1L)
            .mapToDouble(DecimalMark.POINT::parse)
            .toArray();
    return hasCorner(top.cell(nameColumn))
        || top.trimmed().stream().noneMatch(DecimalMark::isNumber)
        || IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
  }

  /** Counts the wanted names that stand once in a column. A column of targets repeats them. */
  private static long namedOnce(List<Row> rows, int column, Set<String> spellings) {
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> NameMatcher.simplify(row.cell(column)))
        .filter(spellings::contains)
        .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
        .values()
        .stream()
        .filter(count -> count == 1)
        .count();
  }

  private static List<Row> rows(String text, DataFormat format) {
    List<String> lines =
        text.lines()
            .map(line -> format.isComment(line) || line.startsWith("!") ? "" : line)
            .toList();
    String last =
        lines.stream()
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .reduce("", (a, b) -> b);
    Delimiter delimiter = format.delimiter() != null ? format.delimiter() : Delimiter.guess(last);
    List<Row> rows = new ArrayList<>();
    delimiter.forEachRow(String.join("\n", lines), 0, 1, rows::add);
    rows.removeIf(row -> row.filled() == 0);
    return rows;
  }

  private static double number(String cell) {
    double value = DecimalMark.POINT.parse(cell);
    return Double.isNaN(value) ? DecimalMark.COMMA.parse(cell) : value;
  }

  private static boolean mostly(List<String> names, Pattern shape) {
    return names.stream().filter(shape.asMatchPredicate()).count() > 0.8 * names.size();
  }

  @Override
  public List<String> namesOf(CellTable table) {
    return table.rows().stream().map(unit -> headings.getOrDefault(unit.line(), "")).toList();
  }
}
