package io.github.tetradssd.posterior.score;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that a linear score needs of a study's rows: each arm's means, and the scatter about them. A
 * discrete node has a column for each level but its first, and the columns of any splines come
 * last. Every column is scaled to variance 1, and a noisy arm's rows count for less.
 */
@Internal
public final class ArmMoments {
  private final CodedStudy study;
  private final Curves curves;
  private final int[] firstColumn;

  /** The first column of each spline, by its variable. */
  private final Map<Integer, Integer> splineColumns = new HashMap<>();

  private final int[] firstRow;
  private final double[] scales;
  private final double[][] means;
  private final double[][] centred;
  private final CrossProducts within;
  private final Lazy<DosePatterns> patterns;
  private final Optional<HiddenValues> hidden;

  /** Reads the rows once. */
  public ArmMoments(CodedStudy study) {
    this.study = study;
    curves = Curves.NONE;
    firstColumn = new int[study.nodes() + 1];
    for (int node = 0; node < study.nodes(); node++) {
      firstColumn[node + 1] = firstColumn[node] + Math.max(1, study.levels(node) - 1);
    }
    firstRow = new int[study.arms().size() + 1];
    for (int arm = 0; arm < study.arms().size(); arm++) {
      firstRow[arm + 1] = firstRow[arm] + study.arms().get(arm).rows();
    }
    scales = new double[firstColumn[study.nodes()]];
    means = new double[columns()][];
    centred = new double[columns()][];
    for (int node = 0; node < study.nodes(); node++) {
      double[] values = study.completed(node);
      for (int column = firstColumn[node]; column < firstColumn[node + 1]; column++) {
        int level = column - firstColumn[node] + 1;
        read(
            column,
            study.levels(node) == 0
                ? values
                : Arrays.stream(values).map(x -> x == level ? 1 : 0).toArray());
      }
    }
    within = CrossProducts.of(centred);
    patterns = new Lazy<>(() -> new DosePatterns(this));
    hidden = Optional.empty();
  }

  private ArmMoments(ArmMoments straight, Curves curves) {
    study = straight.study;
    this.curves = curves;
    firstColumn = straight.firstColumn;
    firstRow = straight.firstRow;
    int column = firstColumn[study.nodes()];
    scales = Arrays.copyOf(straight.scales, column + Spline.COLUMNS * curves.splines().size());
    means = Arrays.copyOf(straight.means, columns());
    centred = Arrays.copyOf(straight.centred, columns());
    for (int variable : curves.splines().keySet()) {
      splineColumns.put(variable, column);
      double[] values = study.completed(variable);
      for (int i = 0; i < Spline.COLUMNS; i++) {
        read(column++, curves.spline(variable).column(i, values));
      }
    }
    within = straight.within.extendedTo(centred);
    patterns = new Lazy<>(() -> new DosePatterns(this));
    hidden = Optional.empty();
  }

  private ArmMoments(ArmMoments known, Optional<HiddenValues> hidden) {
    curves = known.curves;
    splineColumns.putAll(known.splineColumns);
    int count = hidden.map(HiddenValues::count).orElse(0);
    study = count == known.hiddenCount() ? known.study : known.study.withHidden(count);
    firstColumn = known.firstColumn;
    firstRow = known.firstRow;
    scales = known.scales;
    means = known.means;
    centred = known.centred;
    within = known.within;
    patterns = known.patterns;
    this.hidden = hidden.filter(values -> values.count() > 0);
  }

  /** Returns these moments, which must have no hidden causes, with the columns of other curves. */
  public ArmMoments with(Curves other) {
    return other == curves ? this : new ArmMoments(this, other);
  }

  /** Returns the relations that may be curved. */
  public Curves curves() {
    return curves;
  }

  /** Returns the first of the columns that a variable's spline adds. */
  int splineColumn(int variable) {
    return requireNonNull(splineColumns.get(variable));
  }

  /** Returns these moments with other hidden causes. Their columns come after all the others. */
  ArmMoments with(HiddenValues values) {
    return new ArmMoments(this, Optional.of(values));
  }

  Optional<HiddenValues> hidden() {
    return hidden;
  }

  /** Returns the number of hidden causes. */
  public int hiddenCount() {
    return hidden.isPresent() ? hidden.get().count() : 0;
  }

  DosePatterns patterns() {
    return patterns.get();
  }

  /** Returns the study. */
  public CodedStudy study() {
    return study;
  }

  /** Returns the number of columns, without those of hidden causes. */
  int columns() {
    return scales.length;
  }

  int firstColumn(int node) {
    int count = hiddenCount();
    return count == 0 || node < study.size() - count
        ? firstColumn[node]
        : node < study.size()
            ? columns() + count - (study.size() - node)
            : firstColumn[node - count];
  }

  int width(int node) {
    int count = hiddenCount();
    int own =
        count == 0 || node < study.size() - count ? node : node < study.size() ? -1 : node - count;
    return own < 0 ? 1 : firstColumn[own + 1] - firstColumn[own];
  }

  /** Returns what one unit of a scaled column is in the column's own units. */
  double scale(int column) {
    return column < scales.length ? scales[column] : 1;
  }

  /** Returns each column's mean in each arm. */
  double[][] means() {
    return means;
  }

  /** Returns the scatter of every row about its arm's mean. */
  CrossProducts within() {
    return within;
  }

  /** Returns the rows of some arms, less their arms' means, by column. */
  double[][] rowsOf(BitSet arms) {
    int[] rows =
        arms.stream().flatMap(arm -> IntStream.range(firstRow[arm], firstRow[arm + 1])).toArray();
    double[][] chosen = new double[columns()][rows.length];
    for (int column = 0; column < chosen.length; column++) {
      for (int i = 0; i < rows.length; i++) {
        chosen[column][i] = centred[column][rows[i]];
      }
    }
    return chosen;
  }

  private void read(int column, double[] values) {
    Summary all = Summary.of(values);
    means[column] = new double[firstRow.length - 1];
    scales[column] = all.squares() > 0 ? Math.sqrt(all.squares() / values.length) : 1;
    for (int arm = 0; arm + 1 < firstRow.length; arm++) {
      double sum = 0;
      for (int row = firstRow[arm]; row < firstRow[arm + 1]; row++) {
        values[row] = (values[row] - all.mean()) / scales[column];
        sum += values[row];
      }
      double noise = Math.sqrt(study.arms().get(arm).noise());
      means[column][arm] = sum / (firstRow[arm + 1] - firstRow[arm]);
      for (int row = firstRow[arm]; row < firstRow[arm + 1]; row++) {
        values[row] = (values[row] - means[column][arm]) / noise;
      }
    }
    centred[column] = values;
  }
}
