package io.github.tetradssd.study.roles;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.ColumnRoles.Entry;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a study that hold raw counts, as from sequencing, and those that are about them.
 *
 * @param counts the variables that hold counts
 * @param depth the column of depths, which need not exist yet if it is the rows' sums
 * @param quality the columns that only measure the rows' quality
 */
@Internal
public record CountColumns(List<String> counts, Optional<String> depth, List<String> quality) {
  /**
   * Among fewer variables the sum is an effect of them all, and dividing by it makes false edges.
   */
  public static final int FEWEST_SUMMED = 200;

  /** The shape of the counts is judged on at most this many variables. */
  private static final int EXAMINED = 100;

  /** A scale may have this many high values, such as 98 and 99, as codes for missing answers. */
  private static final int MOST_CODES = 3;

  private static final String SUM = "(sum of counts)";

  /** Those of a study without counts. */
  public static final CountColumns NONE = new CountColumns(List.of(), Optional.empty(), List.of());

  /** Finds the counts and their depth, in tables that have all their columns. */
  static CountColumns in(List<StudyPart> parts, ColumnRoles roles, TableOptions options) {
    Optional<String> named = named(parts, roles.having(Role.DEPTH));
    if (parts.isEmpty() || (named.isEmpty() && options.transform() == Transform.NONE)) {
      return NONE;
    }
    List<String> variables = roles.having(Role.VARIABLE);
    List<String> open =
        roles.list().stream()
            .filter(
                column ->
                    column.role() == Role.VARIABLE
                        ? !column.reason().equals(RoleFinder.CHOSEN)
                        : column.reason().equals(RoleFinder.DESCRIBES))
            .map(ColumnRole::name)
            .toList();
    List<String> quality = open.stream().filter(ColumnNames.QUALITY::fits).toList();
    List<String> depths =
        named
            .map(List::of)
            .orElseGet(
                () ->
                    open.stream()
                        .filter(
                            name -> options.isDetected(Role.DEPTH) && ColumnNames.DEPTH.fits(name))
                        .toList());
    Set<String> others =
        Stream.concat(quality.stream(), depths.stream()).collect(Collectors.toSet());
    Census census =
        Census.of(
            parts,
            variables.stream().filter(name -> !others.contains(name)).toList(),
            depths.stream().anyMatch(name -> values(parts, name, false).isPresent()));
    List<String> counts = census.counts;
    if (named.isPresent()) {
      return new CountColumns(
          2 * counts.size() > census.numeric ? counts : List.of(), named, quality);
    }
    if (counts.size() < Math.max(2, 0.8 * census.numeric)) {
      return NONE;
    }
    Optional<String> found =
        depths.stream()
            .filter(
                name ->
                    values(parts, name, false)
                        .filter(own -> couldBeDepth(own, census.sums, counts.size()))
                        .isPresent())
            .findFirst();
    if (found.isEmpty()
        && (counts.size() < census.numeric
            || (!depths.isEmpty()
                && counts.stream().anyMatch(name -> values(parts, name, false).isEmpty()))
            || !lookSequenced(parts, counts))) {
      return NONE;
    }
    return new CountColumns(
        counts,
        found.or(
            () ->
                Optional.of(SUM)
                    .filter(
                        sum -> counts.size() >= FEWEST_SUMMED && options.isDetected(Role.DEPTH))),
        quality);
  }

  /**
   * The columns of counts with each row's sum of them, and the number of columns of numbers. Each
   * column is read once.
   */
  private record Census(List<String> counts, double[] sums, int numeric) {
    static Census of(List<StudyPart> parts, List<String> variables, boolean withLevels) {
      double[] sums = new double[parts.stream().mapToInt(part -> part.records().size()).sum()];
      List<Optional<Boolean>> whole =
          Parallel.map(
              variables,
              name ->
                  values(parts, name, withLevels)
                      .map(
                          values -> {
                            for (double x : values) {
                              if (x < 0 || (x != Math.rint(x) && !Double.isNaN(x))) {
                                return false;
                              }
                            }
                            synchronized (sums) {
                              for (int row = 0; row < sums.length; row++) {
                                sums[row] += values[row];
                              }
                            }
                            return true;
                          }));
      return new Census(
          IntStream.range(0, variables.size())
              .filter(i -> whole.get(i).orElse(false))
              .mapToObj(variables::get)
              .toList(),
          sums,
          (int) whole.stream().filter(Optional::isPresent).count());
    }
  }

  /** Unlike scores on a scale, sequenced counts are skewed or often 0, and reach high. */
  private static boolean lookSequenced(List<StudyPart> parts, List<String> counts) {
    List<double[]> some =
        IntStream.range(0, counts.size())
            .filter(i -> i % (1 + counts.size() / EXAMINED) == 0)
            .mapToObj(
                i ->
                    Arrays.stream(values(parts, counts.get(i), false).orElseThrow())
                        .filter(Double::isFinite)
                        .toArray())
            .toList();
    List<double[]> high =
        some.stream()
            .filter(
                values ->
                    Arrays.stream(values)
                            .filter(x -> x > 10)
                            .distinct()
                            .limit(MOST_CODES + 1)
                            .count()
                        > MOST_CODES)
            .toList();
    return 2
                * high.stream()
                    .filter(
                        values ->
                            Skew.isLessenedByLogarithm(
                                Arrays.stream(values).map(x -> x + 1).toArray(), 0.3))
                    .count()
            > some.size()
        || (!high.isEmpty()
            && some.stream()
                    .flatMapToDouble(Arrays::stream)
                    .map(x -> x == 0 ? 1 : 0)
                    .average()
                    .orElse(0)
                > 0.25);
  }

  /** Returns the roles of the columns that are about the counts. */
  List<Entry> roles(TableOptions options) {
    return Stream.concat(
            depth.stream()
                .filter(name -> options.isDetected(Role.DEPTH))
                .map(
                    name ->
                        Entry.guessed(
                            name,
                            Role.DEPTH,
                            "it has a usual name for that and the variables are counts")),
            quality.stream()
                .map(
                    name ->
                        Entry.guessed(name, Role.IGNORED, "it measures the quality of each cell")))
        .toList();
  }

  /** Returns whether each row's depth is the sum of its counts. */
  public boolean isSummed() {
    return depth.equals(Optional.of(SUM));
  }

  /** Returns each row's depth, which is 1 if there is none. */
  public double[] depths(StudyPart part) {
    return depth.isEmpty()
        ? DoubleStream.generate(() -> 1).limit(part.records().size()).toArray()
        : isSummed()
            ? Census.of(List.of(part), counts, false).sums
            : part.numbers(depth.get()).orElseThrow();
  }

  /** Returns one variable's counts. */
  public static double[] of(StudyPart part, String name) {
    return values(List.of(part), name, true).orElseThrow();
  }

  private static Optional<String> named(List<StudyPart> parts, List<String> given) {
    Optional<String> named = given.stream().findFirst();
    for (StudyPart part : named.isPresent() ? parts : List.<StudyPart>of()) {
      if (part.numbers(named.get())
          .filter(values -> Arrays.stream(values).noneMatch(x -> x < 0))
          .isEmpty()) {
        throw new InputException(
            "--depth-column: "
                + part.origin().description()
                + " must hold each row's total count under "
                + Words.quote(named.get())
                + ", as a number of at least 0.");
      }
    }
    return named;
  }

  /**
   * A depth is at least the row's sum. One that is always just that sum is no better than the sum.
   */
  private static boolean couldBeDepth(double[] depths, double[] sums, int variables) {
    return IntStream.range(0, sums.length).noneMatch(row -> depths[row] < sums[row])
        && (variables >= FEWEST_SUMMED
            || IntStream.range(0, sums.length).anyMatch(row -> depths[row] > sums[row]));
  }

  /**
   * Tetrad loads a column with few values as discrete. Beside a column of depths, such levels may
   * be counts too.
   */
  private static Optional<double[]> values(List<StudyPart> parts, String name, boolean withLevels) {
    List<Column> own =
        parts.stream()
            .flatMap(
                part ->
                    part
                        .numbers(name)
                        .or(
                            () ->
                                Optional.of(part.values())
                                    .filter(table -> withLevels && table.has(name))
                                    .flatMap(table -> table.readable(name))
                                    .map(Column::texts)
                                    .filter(
                                        texts ->
                                            texts.stream()
                                                .distinct()
                                                .allMatch(
                                                    text -> text.matches("(\\d{1,9}(\\.0)?)?")))
                                    .map(
                                        texts ->
                                            texts.stream()
                                                .mapToDouble(
                                                    text ->
                                                        text.isEmpty()
                                                            ? Double.NaN
                                                            : Double.parseDouble(text))
                                                .toArray()))
                        .stream())
            .<Column>map(Column.Numbers::new)
            .toList();
    return own.size() < parts.size()
        ? Optional.empty()
        : Optional.of(((Column.Numbers) Column.concat(own)).values());
  }
}
