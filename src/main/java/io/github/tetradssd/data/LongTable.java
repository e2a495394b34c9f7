package io.github.tetradssd.data;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a table with a row for each measurement (sample, variable, value) into one with a row for
 * each sample.
 */
@Internal
public final class LongTable {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(variable|var|gene|target|analyte|feature|protein|metabolite|marker|assay|detector|probe|parameter|measure|readout)(name|id|symbol)?|name|key|symbol");
  private static final Pattern VALUE =
      Pattern.compile(
          "values?|val|c[tqp\u0442]|expr(ession)?|counts?|intensity|signal|abundance|conc(entration)?|measurement|reading|result|level|tpm|npx");
  private static final Pattern SAMPLE =
      Pattern.compile(
          "(sample|specimen|subject|patient|cell|unit|mouse|animal)(id|name|no|nr|number)?|id|barcode");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** An instrument's export has fewer columns than this. */
  public static final int WIDEST = 60;

  /**
   * Among more columns of numbers than this, one that cannot be read is a column of counts with a
   * slip.
   */
  private static final int FEW_NUMERIC = 5;

  private final DataTable table;
  private final String variable;
  private final String value;
  private final Grouping variables;

  private LongTable(DataTable table, String variable, String value) {
    this.table = table;
    this.variable = variable;
    this.value = value;
    variables = grouping(variable);
  }

  /**
   * Returns the table with a column for each variable, if it is a long one.
   *
   * @param wanted the variables that it should hold, if they are known
   * @param note receives a clause that says how it was read
   */
  public static Optional<DataTable> widen(
      DataTable table, Collection<String> wanted, Consumer<String> note) {
    if (table.variables().size() < 3 || table.variables().size() > WIDEST) {
      return Optional.empty();
    }
    NameMatcher names = new NameMatcher(wanted, "the graph");
    if (table.variables().stream().anyMatch(column -> names.find(column).isPresent())) {
      return Optional.empty();
    }
    return variableColumn(table, wanted.isEmpty() ? Optional.empty() : Optional.of(names))
        .flatMap(
            variable ->
                valueColumn(table, variable).map(value -> new LongTable(table, variable, value)))
        .flatMap(found -> found.sampleColumn().map(sample -> found.widened(sample, note)));
  }

  /** Returns data as they are, or widened with a note; {@code description} names them in it. */
  public static Observations widenIfLong(
      Observations data, Collection<String> wanted, String description, List<Warning> notes) {
    return data instanceof DataTable table
        ? widen(
                table,
                wanted,
                clause ->
                    notes.add(WarningCode.FILE_NOTE.saying("In " + description + ", " + clause)))
            .orElse(table)
        : data;
  }

  /**
   * A column "target" may name what was measured, but beside another such column it names what was
   * treated.
   */
  private static Optional<String> variableColumn(DataTable table, Optional<NameMatcher> wanted) {
    return table.variables().stream()
        .filter(column -> wanted.isPresent() || isCalled(column, VARIABLE))
        .filter(
            column ->
                table.readable(column).orElse(null) instanceof Column.Categories labels
                    && labels.levels().stream()
                            .filter(
                                level ->
                                    wanted.map(names -> names.find(level).isPresent()).orElse(true))
                            .count()
                        > 1)
        .min(
            Comparator.comparing((String column) -> !isCalled(column, VARIABLE))
                .thenComparing(column -> column.equalsIgnoreCase("target")));
  }

  /**
   * A column that cannot be read may be one of values with a word such as "Undetermined" among
   * them.
   */
  private static Optional<String> valueColumn(DataTable table, String variable) {
    List<String> others =
        table.variables().stream()
            .filter(column -> !column.equals(variable) && !isCalled(column, SAMPLE))
            .toList();
    List<String> numeric =
        others.stream()
            .filter(column -> !(table.readable(column).orElse(null) instanceof Column.Categories))
            .toList();
    List<String> measured =
        numeric.stream()
            .filter(
                column ->
                    table
                        .readable(column)
                        .map(own -> !own.couldBeLabels())
                        .orElse(numeric.size() <= FEW_NUMERIC))
            .toList();
    return Stream.of(numeric, others)
        .flatMap(List::stream)
        .filter(column -> isCalled(column, VALUE))
        .findFirst()
        .or(
            () ->
                Stream.of(measured, numeric)
                    .filter(columns -> columns.size() == 1)
                    .map(columns -> columns.get(0))
                    .findFirst());
  }

  private Optional<String> sampleColumn() {
    return otherColumns()
        .filter(
            column ->
                variablesPerGroup(grouping(column))
                    >= Math.max(1.5, isCalled(column, SAMPLE) ? 0 : 0.6 * variables.count()))
        .max(
            Comparator.comparing((String column) -> isCalled(column, SAMPLE))
                .thenComparingInt(column -> grouping(column).count()));
  }

  /**
   * A further column, such as the arm or the plate, describes the samples if splitting them by it
   * keeps their variables together. Any other, such as the well, describes single measurements.
   */
  private DataTable widened(String sample, Consumer<String> note) {
    Grouping samples = grouping(sample);
    double together = variablesPerGroup(samples);
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    List<String> kept = new ArrayList<>();
    for (String column : otherColumns().toList()) {
      Grouping finer = samples.and(grouping(column));
      if (variablesPerGroup(finer) >= 0.75 * together) {
        samples = finer;
        kept.add(column);
      }
    }
    int[] firsts = samples.members().stream().mapToInt(rows -> rows[0]).toArray();
    kept.forEach(column -> columns.put(column, () -> table.column(column).select(firsts)));
    Grouping units = samples;
    for (int[] rows : variables.members()) {
      columns.put(table.column(variable).text(rows[0]), () -> valuesBySample(rows, units));
    }
    columns.remove("");
    boolean repeated = samples.and(variables).count() < table.rows();
    note.accept(
        "each row was taken for one measurement: of the variable under "
            + Words.quote(variable)
            + ", in the sample under "
            + Words.quote(sample)
            + ", with the value under "
            + Words.quote(value)
            + "."
            + (repeated ? " Repeated measurements of a sample were averaged." : ""));
    return DataTable.lazy(columns, firsts.length)
        .placedBy(row -> "the sample " + Words.quote(table.column(sample).text(firsts[row])));
  }

  private Column valuesBySample(int[] rows, Grouping samples) {
    List<int[]> groups = new ArrayList<>(Collections.nCopies(samples.count(), new int[0]));
    for (int row : rows) {
      int[] before = groups.get(samples.codes()[row]);
      groups.set(
          samples.codes()[row],
          IntStream.concat(Arrays.stream(before), IntStream.of(row)).toArray());
    }
    Column values = table.column(value).merge(groups);
    return values instanceof Column.Categories labels
        ? typed(labels, table.column(variable).text(rows[0]))
        : values;
  }

  /** One column of text may hold the numbers of some variables and the levels of others. */
  private Column typed(Column.Categories labels, String name) {
    Map<Boolean, List<String>> numeric =
        labels.levels().stream().collect(Collectors.partitioningBy(NUMBER.asMatchPredicate()));
    List<String> words = requireNonNull(numeric.get(false));
    if (words.isEmpty()) {
      return new Column.Numbers(
          labels.labels().stream()
              .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
              .toArray());
    }
    if (requireNonNull(numeric.get(true)).size() > Math.max(2, words.size())) {
      throw new InputException(
          "The values of "
              + Words.quote(name)
              + " are numbers, but one is "
              + Words.quote(words.get(0))
              + ". Correct it, or if it stands for a missing value, name it with"
              + " --missing-marker.");
    }
    return labels;
  }

  private Stream<String> otherColumns() {
    return table.variables().stream()
        .filter(
            column ->
                !column.equals(variable)
                    && !column.equals(value)
                    && table.readable(column).isPresent());
  }

  private double variablesPerGroup(Grouping groups) {
    return groups.and(variables).count() / (double) groups.count();
  }

  private Grouping grouping(String column) {
    return Grouping.of(table.rows(), table.column(column)::text);
  }

  private static boolean isCalled(String column, Pattern name) {
    return name.matcher(NameMatcher.simplify(column)).matches();
  }
}
