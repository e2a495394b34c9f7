package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.ICovarianceMatrix;
import edu.cmu.tetrad.graph.Graph;
import io.github.tetradssd.Cancellation;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.support.Background;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.tetrad.Adapters;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A box's result for the boxes downstream, kept until its inputs change.
 *
 * <p>The work runs on a thread of its own. Tetrad's Stop interrupts the calling thread in new
 * versions and kills it in old ones; either ends the wait here, and so cancels the work.
 */
final class KeptGraph {
  private record Kept(List<?> inputs, Graph graph) {}

  private volatile @Nullable Kept kept;

  /** Returns a copy of the graph for some inputs, which are compared by {@code equals}. */
  Graph get(List<?> inputs, Function<Progress, Graph> work) {
    Kept known = kept;
    if (known == null || !known.inputs().equals(inputs)) {
      known = new Kept(inputs, stoppably(work));
      kept = known;
    }
    return Adapters.copy(known.graph());
  }

  /**
   * Returns a checksum of a data set or covariance matrix, which Tetrad's editors change in place.
   */
  static long checksum(DataModel data) {
    long sum = data.getVariableNames().hashCode();
    int columns = data.getVariables().size();
    if (data instanceof DataSet table) {
      for (int column = 0; column < columns; column++) {
        sum =
            mix(
                sum,
                table.getVariable(column) instanceof DiscreteVariable discrete
                    ? discrete.getCategories().hashCode()
                    : 0);
        for (int row = 0; row < table.getNumRows(); row++) {
          sum = mix(sum, table.getDouble(row, column));
        }
      }
    } else if (data instanceof ICovarianceMatrix matrix) {
      sum = mix(sum, matrix.getSampleSize());
      for (int row = 0; row < columns; row++) {
        for (int column = 0; column <= row; column++) {
          sum = mix(sum, matrix.getValue(row, column));
        }
      }
    }
    return sum;
  }

  private static long mix(long sum, double value) {
    return Seeds.mix(sum, Double.doubleToLongBits(value));
  }

  /** Returns the result of work that Tetrad's Stop can cancel. */
  static <T> T stoppably(Function<Progress, T> work) {
    Cancellation progress = new Cancellation();
    try {
      return Background.await(() -> work.apply(progress), () -> {});
    } catch (InputException bad) {
      throw new InputException(Dialect.EDITOR.respell(String.valueOf(bad.getMessage())));
    } finally {
      progress.cancel();
    }
  }
}
