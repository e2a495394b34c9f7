package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A study's rows in their arms, which gives the values of one variable at a time. So it need not
 * hold them all.
 */
@Internal
public interface StudyLayout {
  /** What a variable is to the graph. */
  enum Role {
    /** One of its own. */
    MEASURED,
    /** A cause of every measured variable, which has no causes and is left out of the result. */
    COVARIATE,
    /** A cause that was not measured. */
    HIDDEN
  }

  /**
   * One variable.
   *
   * @param name its name
   * @param levels its levels, of which a continuous one has none
   * @param role what it is to the graph
   * @param isBaseline whether it was measured before any treatment, which therefore cannot move it
   * @param baseline the variable that is the same measurement before the treatment, if there is one
   */
  record Variable(
      String name, List<String> levels, Role role, boolean isBaseline, OptionalInt baseline) {
    /** Creates a variable that belongs to no visit. */
    public Variable(String name, List<String> levels, Role role) {
      this(name, levels, role, false, OptionalInt.empty());
    }

    /** Returns this variable with other levels. */
    public Variable with(List<String> others) {
      return new Variable(name, others, role, isBaseline, baseline);
    }

    /** Creates a measured variable. */
    public Variable(String name, List<String> levels) {
      this(name, levels, Role.MEASURED);
    }

    /** Returns whether it has levels. */
    public boolean isDiscrete() {
      return !levels.isEmpty();
    }
  }

  /**
   * One treatment.
   *
   * @param label its name
   * @param targets the variables that it is meant to move
   */
  record Treatment(String label, List<Integer> targets) {}

  /** Returns the variables of the graph, then any covariates, and then any hidden causes. */
  List<Variable> variables();

  /** Returns the treatments. */
  List<Treatment> treatments();

  /** Returns the arms. */
  List<? extends ArmLayout> arms();

  /** Returns a variable's value in every row, arm by arm, as a new array. Levels are numbered. */
  double[] values(int variable);

  /** Returns the number of variables. */
  default int size() {
    return variables().size();
  }

  /** Returns the number of variables and treatments. */
  default int nodes() {
    return size() + treatments().size();
  }

  /** Returns the variables that have a role. */
  default int[] all(Role role) {
    return IntStream.range(0, size()).filter(variable -> is(variable, role)).toArray();
  }

  /** Returns the variables that were measured before any treatment. */
  default BitSet baselines() {
    BitSet all = new BitSet();
    IntStream.range(0, size())
        .filter(variable -> variables().get(variable).isBaseline())
        .forEach(all::set);
    return all;
  }

  /** Returns whether a node is a variable with some role. */
  default boolean is(int node, Role role) {
    return node < size() && variables().get(node).role() == role;
  }

  /** Returns the names of the measured variables. */
  default List<String> measured() {
    return Arrays.stream(all(Role.MEASURED)).mapToObj(this::name).toList();
  }

  /** Returns a variable's name. */
  default String name(int variable) {
    return variables().get(variable).name();
  }

  /** Returns the variables' names. */
  default List<String> names() {
    return variables().stream().map(Variable::name).toList();
  }

  /** Returns the number of values that a node can take, or 0 for a continuous variable. */
  default int levels(int node) {
    return node < size() ? variables().get(node).levels().size() : 2;
  }

  /** Returns the number of rows. */
  default int rows() {
    return arms().stream().mapToInt(ArmLayout::rows).sum();
  }

  /** Returns the number of batches. */
  default int batches() {
    return (int) arms().stream().mapToInt(ArmLayout::batch).distinct().count();
  }

  /** Returns the variables that an arm's doses and treatments aim at. */
  default BitSet targetsOf(ArmLayout arm) {
    BitSet targets = (BitSet) arm.dosed().clone();
    arm.treatments().stream()
        .forEach(treatment -> treatments().get(treatment).targets().forEach(targets::set));
    return targets;
  }
}
