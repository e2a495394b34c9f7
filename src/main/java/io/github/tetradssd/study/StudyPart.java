package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows of one origin, with the role of each column settled.
 *
 * @param origin where they came from
 * @param values the study's variables that were recorded, under the study's names for them
 * @param others the columns that have no role
 * @param records what was done to each row, and in which batch and unit
 */
@Internal
public record StudyPart(
    Origin origin, DataTable values, DataTable others, List<RowRecord> records) {
  /** Returns some of the rows. */
  public StudyPart select(int[] rows) {
    return new StudyPart(
        origin,
        values.select(rows),
        others.select(rows),
        Arrays.stream(rows).mapToObj(records::get).toList());
  }

  /** Returns this part with some of its variables' values replaced. */
  public StudyPart with(Map<String, Supplier<Column>> changed) {
    return new StudyPart(origin, values.with(changed), others, records);
  }

  /** Returns this part with other batches. */
  public StudyPart inBatches(IntFunction<String> batch) {
    return new StudyPart(
        origin,
        values,
        others,
        IntStream.range(0, records.size())
            .mapToObj(row -> records.get(row).inBatch(batch.apply(row)))
            .toList());
  }

  /**
   * Returns one averaged row for each group. A group that spans batches is in a batch named for
   * them all.
   */
  public StudyPart averaged(Grouping groups) {
    List<int[]> members = groups.members();
    List<RowRecord> merged =
        members.stream()
            .map(
                rows ->
                    records
                        .get(rows[0])
                        .inBatch(
                            Arrays.stream(rows)
                                .mapToObj(row -> records.get(row).batch())
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining("+"))))
            .toList();
    IntFunction<String> places =
        group ->
            place(members.get(group)[0])
                + (members.get(group).length > 1 ? " with its replicates" : "");
    return new StudyPart(
        origin, merge(values, members).placedBy(places), merge(others, members), merged);
  }

  /** Returns a variable's values, if it is a readable column of numbers here. */
  public Optional<double[]> numbers(String variable) {
    return values.has(variable)
            && values.readable(variable).orElse(null) instanceof Column.Numbers numbers
        ? Optional.of(numbers.values())
        : Optional.empty();
  }

  /** Says where a row is in what the user gave. */
  public String place(int row) {
    return values.place(row, origin.description());
  }

  private static DataTable merge(DataTable table, List<int[]> groups) {
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    table.variables().forEach(name -> columns.put(name, () -> table.column(name).merge(groups)));
    return DataTable.lazy(columns, groups.size());
  }
}
