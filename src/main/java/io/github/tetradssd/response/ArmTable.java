package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where each arm's rows lie in a column of a study, and the arms that serve as each one's controls.
 */
@Internal
public final class ArmTable {
  private final List<? extends ArmLayout> arms;
  private final int[] starts;
  private final int[] controlSet;
  private final int[] controls;
  private final List<int[]> controlSets = new ArrayList<>();

  /** Finds the controls of each arm. */
  public ArmTable(StudyLayout study) {
    arms = study.arms();
    starts = new int[arms.size() + 1];
    for (int arm = 0; arm < arms.size(); arm++) {
      starts[arm + 1] = starts[arm] + arms.get(arm).rows();
    }
    controlSet = new int[arms.size()];
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int[] batch : batches()) {
      List<Integer> untreated =
          Arrays.stream(batch)
              .filter(arm -> arms.get(arm).isUntreated() && !arms.get(arm).centred())
              .boxed()
              .toList();
      for (int arm : batch) {
        controlSet[arm] =
            numbers.computeIfAbsent(
                nearest(untreated, arms.get(arm).source().origin()),
                own -> {
                  controlSets.add(own.stream().mapToInt(each -> each).toArray());
                  return controlSets.size() - 1;
                });
      }
    }
    controls = controlSets.stream().flatMapToInt(Arrays::stream).distinct().toArray();
  }

  /**
   * Finds an arm's controls: those in the same file if there are any, or else those of other
   * experiments, or else the observations.
   */
  private List<Integer> nearest(List<Integer> untreated, Origin origin) {
    return Stream.<Predicate<Origin>>of(origin::equals, other -> !other.observational())
        .map(
            test ->
                untreated.stream()
                    .filter(arm -> test.test(arms.get(arm).source().origin()))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(untreated);
  }

  int size() {
    return arms.size();
  }

  int start(int arm) {
    return starts[arm];
  }

  int rows(int arm) {
    return starts[arm + 1] - starts[arm];
  }

  int rows(int[] some) {
    int rows = 0;
    for (int arm : some) {
      rows += rows(arm);
    }
    return rows;
  }

  /** Returns the arms of each batch. */
  List<int[]> batches() {
    return Grouping.of(arms.size(), arm -> arms.get(arm).batch()).members();
  }

  /** Returns each set of arms that serve as controls together. One may be empty. */
  List<int[]> controlSets() {
    return controlSets;
  }

  /** Returns the place of an arm's controls among those sets. */
  int controlSet(int arm) {
    return controlSet[arm];
  }

  /** Returns the sum of two columns' products over one arm. */
  double products(int arm, double[] x, double[] y) {
    return products(x, y, starts[arm], starts[arm + 1]);
  }

  /** Returns that sum over a range of rows, without those in which either is NaN. */
  static double products(double[] x, double[] y, int first, int end) {
    double sum = 0;
    for (int row = first; row < end; row++) {
      double product = x[row] * y[row];
      sum += Double.isNaN(product) ? 0 : product;
    }
    return sum;
  }

  /** Summarises some arms of a column, with the squares within arms alone. */
  Summary within(Centred column, int[] some) {
    return new Summary(
        column.size(some),
        column.mean(some),
        Arrays.stream(some).mapToDouble(arm -> products(arm, column.rows(), column.rows())).sum());
  }

  /** Returns whether there are several controls, and they all have one value in a column. */
  boolean hasFlatControls(double[] column) {
    Supplier<DoubleStream> values =
        () ->
            Arrays.stream(controls)
                .boxed()
                .flatMapToDouble(arm -> Arrays.stream(column, starts[arm], starts[arm + 1]))
                .filter(Double::isFinite);
    double[] first = values.get().limit(3).toArray();
    return first.length > 2 && values.get().allMatch(value -> value == first[0]);
  }

  /** Returns every arm that serves as a control. */
  int[] controls() {
    return controls;
  }

  /** Returns the values of some arms, one after another. */
  double[] values(int[] some, Centred column) {
    return Arrays.stream(some)
        .boxed()
        .flatMapToDouble(
            arm ->
                Arrays.stream(column.rows(), starts[arm], starts[arm + 1])
                    .map(gap -> gap + column.means()[arm]))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns the arms that serve as one arm's controls. */
  public int[] controlsOf(int arm) {
    return controlSets.get(controlSet[arm]);
  }

  /** Returns the places of some arms' rows in a column. */
  public int[] places(int[] some) {
    return Arrays.stream(some)
        .flatMap(arm -> IntStream.range(starts[arm], starts[arm + 1]))
        .toArray();
  }

  /** Returns the arm of each of those rows, by its place among the given ones. */
  public Grouping grouping(int[] some) {
    int[] codes = new int[rows(some)];
    for (int i = 0, start = 0; i < some.length; start += rows(some[i++])) {
      Arrays.fill(codes, start, start + rows(some[i]), i);
    }
    return new Grouping(codes, some.length);
  }
}
