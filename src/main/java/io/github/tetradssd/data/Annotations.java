package io.github.tetradssd.data;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds the columns that describe the variables, such as a gene's length, in a table that has a row
 * for each variable and a column for each sample.
 */
@Internal
public final class Annotations {
  private static final Pattern NAME =
      Pattern.compile(
          "chr|chrom(osome)?|(gene|tx|transcript|chrom)?(start|end|stop)(pos(ition)?)?|pos(ition)?|strand|.*length|(gene)?len|width|.*(entrez|gene)id|entrez|gc(content|percent|pct)?|(base|row)?(mean|median|sum|total)|average|sd|variance|log2?(fc|foldchange)|p(val(ue)?|adj)|fdr|q(val(ue)?)|mw|mz");

  /** A value this many robust standard deviations from its variable's median is no measurement. */
  private static final double FAR = 4;

  /** The variables and the samples that are looked at. */
  public static final int SAMPLED = 200;

  private Annotations() {}

  /** Returns the names of such columns, in a table whose columns all hold numbers. */
  public static List<String> in(DataTable table) {
    List<String> names = table.variables();
    return among(names, column -> ((Column.Numbers) table.column(names.get(column))).values())
        .stream()
        .mapToObj(names::get)
        .toList();
  }

  /**
   * Returns the places of such columns. One is known by its name, or by a heading unlike those of
   * the samples over values that are far from theirs.
   */
  public static BitSet among(List<String> headings, IntFunction<double[]> values) {
    List<String> shapes =
        headings.stream().map(heading -> heading.replaceAll("\\d+", "0")).toList();
    Map<String, Long> counts =
        shapes.stream().collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
    IntPredicate odd = column -> counts.getOrDefault(shapes.get(column), 0L) == 1;
    int[] usual = IntStream.range(0, headings.size()).filter(odd.negate()).toArray();
    BitSet found = new BitSet();
    for (int column = 0; column < headings.size(); column++) {
      found.set(
          column,
          NAME.matcher(NameMatcher.simplify(headings.get(column))).matches()
              || (odd.test(column)
                  && usual.length > 0.7 * headings.size()
                  && isFar(
                      values.apply(column),
                      Arrays.stream(usual).limit(SAMPLED).mapToObj(values).toList())));
    }
    return found;
  }

  /** Returns the clause that tells the user of some columns that were left out. */
  public static String describe(List<String> names) {
    return Words.list(names.stream().map(Words::quote).toList())
        + (names.size() == 1 ? " was" : " were")
        + " left out, as describing the variables rather than a sample.";
  }

  private static boolean isFar(double[] column, List<double[]> samples) {
    int variables = Math.min(SAMPLED, column.length);
    long far =
        IntStream.range(0, variables)
            .filter(
                variable -> {
                  double[] usual =
                      samples.stream().mapToDouble(sample -> sample[variable]).toArray();
                  double spread = RobustSpread.sd(RobustSpread.distances(usual));
                  return spread > 0
                      && Math.abs(column[variable] - new Median().evaluate(usual)) > FAR * spread;
                })
            .count();
    return 2 * far > variables;
  }
}
