package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.support.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study's rows as numbers. Its nodes are the variables, and then the treatments.
 *
 * @param variables those of the graph, then any covariates, and then any hidden causes
 * @param treatments the treatments
 * @param arms the rows
 */
@Internal
public record CodedStudy(List<Variable> variables, List<Treatment> treatments, List<CodedArm> arms)
    implements StudyLayout {

  /**
   * Returns this study with each of some arms as a batch of its own, so that the model ignores
   * those arms' means.
   */
  public CodedStudy withApart(BitSet apart) {
    int free = arms.stream().mapToInt(CodedArm::batch).max().orElse(0) + 1;
    return withArms(i -> apart.get(i) ? free + i : arms.get(i).batch(), i -> arms.get(i).noise());
  }

  private CodedStudy withArms(IntUnaryOperator batch, IntToDoubleFunction noise) {
    return new CodedStudy(
        variables,
        treatments,
        IntStream.range(0, arms.size())
            .mapToObj(
                i -> {
                  CodedArm arm = arms.get(i);
                  return new CodedArm(
                      batch.applyAsInt(i),
                      arm.dosed(),
                      arm.treatments(),
                      arm.values(),
                      arm.source(),
                      noise.applyAsDouble(i),
                      arm.completed());
                })
            .toList());
  }

  /**
   * Returns whether some rows stand in for a covariance matrix. The worlds that are drawn for such
   * a study have means of 0.
   */
  public boolean hasMatrix() {
    return arms.stream().anyMatch(CodedArm::centred);
  }

  /** Returns this study with the variance of each arm's noise, as a multiple of the usual one. */
  public CodedStudy withNoise(IntToDoubleFunction noise) {
    return withArms(i -> arms.get(i).batch(), noise);
  }

  /** Returns whether every variable is discrete. */
  public boolean isDiscrete() {
    return variables.stream().allMatch(Variable::isDiscrete);
  }

  /** Returns a node's value in every row, arm by arm. A treatment's is 1 or 0. */
  @Override
  public double[] values(int node) {
    return joined(node, CodedArm::values);
  }

  /** Does the same, with the stand-in for each empty cell. */
  public double[] completed(int node) {
    return joined(node, CodedArm::completed);
  }

  /** Returns the batch of each row. */
  public Grouping batchOfRows() {
    Grouping ofArm = Grouping.of(arms.size(), arm -> arms.get(arm).batch());
    return new Grouping(
        Arrays.stream(CodedArm.grouping(arms).codes()).map(arm -> ofArm.codes()[arm]).toArray(),
        ofArm.count());
  }

  /** Returns whether no cell is empty. */
  public boolean isComplete() {
    return arms.stream().noneMatch(arm -> IntStream.range(0, size()).anyMatch(arm::lacks));
  }

  /** Returns this study with other arms in place of its own. */
  public CodedStudy withArms(List<CodedArm> others) {
    return new CodedStudy(variables, treatments, others);
  }

  /**
   * Gives a first stand-in to each empty cell that has none: the mean of its arm, or else of its
   * column. A discrete variable takes the levels that were seen there, in turn.
   */
  public CodedStudy withFirstStandIns() {
    List<double[][]> filled = arms.stream().map(arm -> arm.completed().clone()).toList();
    for (int i = 0; i < size(); i++) {
      int variable = i;
      Lazy<double[]> everywhere = new Lazy<>(() -> seen(values(variable)));
      for (double[][] columns : filled) {
        double[] column = columns[variable];
        if (Arrays.stream(column).anyMatch(Double::isNaN)) {
          double[] seen = seen(column).length > 0 ? seen(column) : everywhere.get();
          double[] standIns = levels(variable) > 0 ? seen : new double[] {Summary.of(seen).mean()};
          columns[variable] =
              IntStream.range(0, column.length)
                  .mapToDouble(
                      row ->
                          Double.isNaN(column[row]) ? standIns[row % standIns.length] : column[row])
                  .toArray();
        }
      }
    }
    return withArms(
        IntStream.range(0, arms.size())
            .mapToObj(arm -> arms.get(arm).completedBy(filled.get(arm)))
            .toList());
  }

  private static double[] seen(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }

  private double[] joined(int node, Function<CodedArm, double[][]> columns) {
    double[] all = new double[rows()];
    int start = 0;
    for (CodedArm arm : arms) {
      if (node < size()) {
        System.arraycopy(columns.apply(arm)[node], 0, all, start, arm.rows());
      } else if (arm.treatments().get(node - size())) {
        Arrays.fill(all, start, start + arm.rows(), 1);
      }
      start += arm.rows();
    }
    return all;
  }

  /** Returns the values that a variable has in some of the arms, with the names of its levels. */
  public Column column(int variable, Predicate<CodedArm> wanted) {
    double[] values = seen(CodedArm.joined(arms.stream().filter(wanted).toList(), variable));
    List<String> levels = variables.get(variable).levels();
    return levels.isEmpty()
        ? new Column.Numbers(values)
        : new Column.Categories(
            Arrays.stream(values).mapToObj(level -> levels.get((int) level)).toList());
  }

  /** Returns whether a variable was set in so many rows that the rest say nothing of its causes. */
  public boolean isAlwaysDosed(int variable) {
    return arms.stream().filter(arm -> !arm.dosed().get(variable)).mapToInt(CodedArm::rows).sum()
        < Moments.FEWEST_ROWS;
  }

  /** Returns the arms in which a variable was not set, or all of them if there are hardly any. */
  public List<CodedArm> armsOfMechanism(int variable) {
    return isAlwaysDosed(variable)
        ? arms
        : arms.stream().filter(arm -> !arm.dosed().get(variable)).toList();
  }

  /** Returns this study with further treatments and arms. */
  public CodedStudy with(List<Treatment> moreTreatments, List<CodedArm> moreArms) {
    return new CodedStudy(
        variables,
        Stream.concat(treatments.stream(), moreTreatments.stream()).toList(),
        Stream.concat(arms.stream(), moreArms.stream()).toList());
  }

  /** Returns the arms in which a variable was set. */
  public BitSet armsDosing(int variable) {
    BitSet dosing = new BitSet();
    for (int arm = 0; arm < arms.size(); arm++) {
      dosing.set(arm, arms.get(arm).dosed().get(variable));
    }
    return dosing;
  }

  /**
   * Returns this study with so many hidden causes in place of any it had. Their values are not
   * known, and stand as 0.
   */
  public CodedStudy withHidden(int count) {
    int known = size() - all(Role.HIDDEN).length;
    if (known == size() && count == 0) {
      return this;
    }
    Set<String> taken = Set.copyOf(names().subList(0, known));
    Stream<Variable> hidden =
        Stream.iterate(1, number -> number + 1)
            .map(number -> "H" + number)
            .filter(name -> !taken.contains(name))
            .limit(count)
            .map(name -> new Variable(name, List.of(), Role.HIDDEN));
    return new CodedStudy(
        Stream.concat(variables.stream().limit(known), hidden).toList(),
        treatments,
        arms.stream()
            .map(
                arm -> {
                  double[][] values = Arrays.copyOf(arm.values(), known + count);
                  double[][] completed = Arrays.copyOf(arm.completed(), known + count);
                  Arrays.fill(values, known, values.length, new double[arm.rows()]);
                  System.arraycopy(values, known, completed, known, count);
                  return new CodedArm(
                      arm.batch(),
                      arm.dosed(),
                      arm.treatments(),
                      values,
                      arm.source(),
                      arm.noise(),
                      completed);
                })
            .toList());
  }
}
