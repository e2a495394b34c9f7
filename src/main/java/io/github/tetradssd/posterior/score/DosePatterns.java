package io.github.tetradssd.posterior.score;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.study.CodedArm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A study's scatter within arms, for each set of dosed variables, as a few rows that stand in for
 * all of them. With it no step of EM touches the real rows.
 */
final class DosePatterns {
  private final List<Pattern> patterns = new ArrayList<>();
  private final int[] ofArm;

  /**
   * The arms in which the same variables were set.
   *
   * @param dosed those variables
   * @param arms the arms
   * @param rows their number of rows
   * @param columns rows, by column, whose products are the scatter within those arms
   */
  record Pattern(BitSet dosed, BitSet arms, int rows, double[][] columns) {
    int length() {
      return columns[0].length;
    }
  }

  DosePatterns(ArmMoments moments) {
    List<CodedArm> arms = moments.study().arms();
    Grouping groups = Grouping.of(arms.size(), arm -> arms.get(arm).dosed());
    ofArm = groups.codes();
    for (int[] alike : groups.members()) {
      BitSet own = new BitSet();
      Arrays.stream(alike).forEach(own::set);
      double[][] rows = moments.rowsOf(own);
      patterns.add(
          new Pattern(
              arms.get(alike[0]).dosed(),
              own,
              rows[0].length,
              rows[0].length > 2 * rows.length ? squareRoot(rows) : rows));
    }
  }

  private static double[][] squareRoot(double[][] columns) {
    LeastSquares factor =
        new LeastSquares(
            CrossProducts.of(columns), columns.length, LeastSquares.COLLINEAR * columns[0].length);
    IntStream.range(0, columns.length).forEach(factor::add);
    return IntStream.range(0, columns.length).mapToObj(factor::project).toArray(double[][]::new);
  }

  List<Pattern> all() {
    return patterns;
  }

  int of(int arm) {
    return ofArm[arm];
  }
}
