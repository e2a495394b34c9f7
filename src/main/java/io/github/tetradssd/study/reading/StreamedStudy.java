package io.github.tetradssd.study.reading;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Parallel;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A study with too many values to hold. Its rows are chosen and checked on a panel of its
 * variables, and each of the others is read when it is needed.
 *
 * @param variables the variables
 * @param treatments the treatments
 * @param arms the arms
 * @param columns gives a variable's values in the order of the table
 * @param order the table's rows, arm by arm
 */
record StreamedStudy(
    List<Variable> variables,
    List<Treatment> treatments,
    List<Arm> arms,
    IntFunction<double[]> columns,
    int[] order)
    implements StudyLayout {
  private static final int PANEL = 40;

  /** One arm, with the places of its rows in the table. */
  record Arm(int batch, BitSet dosed, BitSet treatments, CodedArm.Provenance source, int[] places)
      implements ArmLayout {
    @Override
    public int rows() {
      return places.length;
    }
  }

  @Override
  public double[] values(int variable) {
    return new Column.Numbers(columns.apply(variable)).select(order).values();
  }

  /**
   * Returns the variables that need not be held: those of a huge table that are complete numbers
   * and vary, but for an evenly spaced panel.
   */
  static Set<String> streamed(StudyTable table, List<String> variables) {
    if (!Limits.isHuge(table.rows(), variables.size())) {
      return Set.of();
    }
    List<Boolean> plain =
        Parallel.map(
            variables,
            name ->
                table.has(name)
                    && table.column(name) instanceof Column.Numbers numbers
                    && isPlain(numbers.values()));
    int step = Math.max(1, variables.size() / PANEL);
    return IntStream.range(0, variables.size())
        .filter(i -> plain.get(i) && i % step != 0)
        .mapToObj(variables::get)
        .collect(Collectors.toSet());
  }

  private static boolean isPlain(double[] values) {
    boolean varies = false;
    for (double value : values) {
      if (Double.isNaN(value)) {
        return false;
      }
      varies |= value != values[0];
    }
    return varies;
  }
}
