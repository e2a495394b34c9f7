package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A study's raw counts, as from sequencing. With each row's depth they are analysed as ln(1 + count
 * x median depth / depth), and ln depth is a covariate. Without one they are analysed as ln(1 +
 * count).
 *
 * @param counts the variables that hold counts
 * @param depth the column of depths, which need not exist yet if it is the rows' sums
 * @param quality the columns that only measure the rows' quality
 */
record RawCounts(List<String> counts, Optional<String> depth, List<String> quality) {
  /**
   * Among fewer variables the sum is an effect of them all, and dividing by it makes false edges.
   */
  static final int FEWEST_SUMMED = 200;

  /** The shape of the counts is judged on at most this many variables. */
  private static final int EXAMINED = 100;

  private static final String SUM = "(sum of counts)";
  static final RawCounts NONE = new RawCounts(List.of(), Optional.empty(), List.of());

  /** Finds the counts and their depth. */
  static RawCounts in(List<StudyPart> parts, List<String> variables, TableOptions options) {
    Optional<String> named = named(parts, variables, options.depthColumn());
    if (parts.isEmpty() || (named.isEmpty() && options.transform() == Transform.NONE)) {
      return NONE;
    }
    List<String> quality = variables.stream().filter(ColumnNames::isQuality).toList();
    List<String> depths =
        named
            .map(List::of)
            .orElse(
                options.depthColumn().isDetected()
                    ? variables.stream().filter(ColumnNames::isDepth).toList()
                    : List.of());
    Set<String> others =
        new HashSet<>(
            Stream.of(
                    quality,
                    depths,
                    new TableOptions.ColumnChoice(options.covariates()).among(variables),
                    new TableOptions.ColumnChoice(options.leftOut()).among(variables))
                .flatMap(List::stream)
                .toList());
    Census census =
        Census.of(
            parts,
            variables.stream().filter(name -> !others.contains(name)).toList(),
            depths.stream().anyMatch(name -> values(parts, name, false).isPresent()));
    List<String> counts = census.counts;
    if (named.isPresent()) {
      return new RawCounts(2 * counts.size() > census.numeric ? counts : List.of(), named, quality);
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
    return new RawCounts(
        counts,
        found.or(
            () ->
                Optional.of(SUM)
                    .filter(
                        sum ->
                            counts.size() >= FEWEST_SUMMED && options.depthColumn().isDetected())),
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
        some.stream().filter(values -> Arrays.stream(values).anyMatch(x -> x > 10)).toList();
    return 2
                * high.stream()
                    .filter(
                        values ->
                            Logarithms.lessensSkew(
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

  /** Returns the rows on the scale that is analysed, and says what that is. */
  List<StudyPart> scaled(List<StudyPart> parts, List<Warning> notes) {
    if (equals(NONE)) {
      return parts;
    }
    Function<StudyPart, double[]> depths =
        part ->
            depth.isEmpty()
                ? DoubleStream.generate(() -> 1).limit(part.records().size()).toArray()
                : Arrays.stream(
                        depth.get().equals(SUM)
                            ? Census.of(List.of(part), counts, false).sums
                            : part.numbers(depth.get()).orElseThrow())
                    .map(x -> x > 0 ? x : Double.NaN)
                    .toArray();
    Map<StudyPart, double[]> byPart = new IdentityHashMap<>();
    parts.forEach(part -> byPart.put(part, depths.apply(part)));
    double median =
        new Median().evaluate(byPart.values().stream().flatMapToDouble(Arrays::stream).toArray());
    notes.add(WarningCode.TRANSFORM.about(depth.stream().toList(), describe()));
    return parts.stream()
        .map(
            part -> {
              double[] own = requireNonNull(byPart.get(part));
              Map<String, Supplier<Column>> columns = new HashMap<>();
              counts.forEach(
                  name ->
                      columns.put(
                          name,
                          () -> {
                            double[] values =
                                values(List.of(part), name, true).orElseThrow().clone();
                            for (int row = 0; row < values.length; row++) {
                              values[row] =
                                  values[row] == 0
                                      ? 0
                                      : StrictMath.log1p(values[row] * median / own[row]);
                            }
                            return new Column.Numbers(values);
                          }));
              depth.ifPresent(
                  name ->
                      columns.put(
                          name,
                          () ->
                              new Column.Numbers(
                                  Arrays.stream(own).map(StrictMath::log).toArray())));
              return part.with(columns);
            })
        .toList();
  }

  private String describe() {
    String source =
        depth.map(name -> name.equals(SUM) ? "each row's sum" : Words.quote(name)).orElse("");
    return (counts.isEmpty()
            ? "The values are no raw counts, so they were only adjusted for the logarithm of "
                + source
                + "."
            : Words.count(counts.size(), "variable")
                + " were taken for raw counts. "
                + (depth.isEmpty()
                    ? "The logarithm of 1 plus each was analysed. If the rows differ in depth, give"
                        + " its column with --depth-column. If they are no counts, give"
                        + " --transform none."
                    : "Each was scaled to the median depth by "
                        + source
                        + ", and the logarithm of 1 plus that was analysed, adjusted for the"
                        + " depth."))
        + (quality.isEmpty()
            ? ""
            : " Left out as measures of quality: " + Words.quoted(quality) + ".");
  }

  private static Optional<String> named(
      List<StudyPart> parts, List<String> variables, TableOptions.ColumnChoice choice) {
    if (choice.names().size() > 1) {
      throw new InputException(
          "--depth-column takes one column, not " + Words.quoted(choice.names()) + ".");
    }
    Optional<String> named = choice.among(variables).stream().findFirst();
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

  /** Returns those of some variables that are neither counts nor about them. */
  List<String> others(List<String> variables) {
    Set<String> own =
        Stream.of(counts, depth.stream().toList(), quality)
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    return variables.stream().filter(name -> !own.contains(name)).toList();
  }
}
