package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.sampling.Sampler;
import io.github.tetradssd.posterior.score.HiddenScores;
import io.github.tetradssd.posterior.score.LinearScore;
import io.github.tetradssd.posterior.score.ResidualDrift;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A DAG with hidden causes, and what the rows then say about them. Immutable.
 *
 * @param score the expected score of each family
 * @param dag the DAG, in which the hidden causes come after the other variables
 * @param knowledge the knowledge
 * @param drift the drift of that score
 */
record HiddenFit(LinearScore score, Dag dag, BackgroundKnowledge knowledge, double drift) {
  private static final int STEPS = 12;

  /** A variable clearly varies with a cause that leaves less than this share of it unexplained. */
  private static final double LOOSE = 0.6;

  static HiddenFit of(StudyModel model, Dag dag) {
    return new HiddenFit(model.linear(), dag, model.knowledge(), model.drift());
  }

  CodedStudy study() {
    return score.moments().study();
  }

  int[] hidden() {
    return study().all(StudyLayout.Role.HIDDEN);
  }

  int[] children(int node) {
    return IntStream.range(0, dag.size()).filter(variable -> dag.has(node, variable)).toArray();
  }

  /**
   * Returns the model in which a node's share of children sets the prior odds of another, if it is
   * hidden or a hub.
   */
  StudyModel model() {
    int size = study().size() - hidden().length;
    int[] children = childCounts();
    return new StudyModel(
        score,
        knowledge,
        drift,
        IntStream.range(0, dag.size())
            .mapToDouble(
                node ->
                    node >= size || sharePrior(children[node]) < children[node] * Math.log(size)
                        ? Math.log(
                            (size - Math.min(size, children[node]) + 1.0) / (children[node] + 1.0))
                        : Math.log(size))
            .toArray());
  }

  private int[] childCounts() {
    int[] counts = new int[study().nodes()];
    Arrays.stream(dag.parents()).flatMapToInt(Arrays::stream).forEach(parent -> counts[parent]++);
    return counts;
  }

  /**
   * Returns minus the log prior of a set of children, where the share of all variables that are
   * children has a uniform prior.
   */
  private double sharePrior(int children) {
    int size = study().size() - hidden().length;
    return Math.log(size + 1.0)
        + CombinatoricsUtils.binomialCoefficientLog(size, Math.min(size, children));
  }

  /**
   * Returns the log posterior, in a form that can be compared between any numbers of hidden causes.
   * A measured hub gets their prior too, or a hidden copy of it would be cheaper than the hub.
   */
  double total() {
    int size = study().size() - hidden().length;
    int[] children = childCounts();
    double total = HiddenScores.correction(score);
    for (int variable = 0; variable < dag.size(); variable++) {
      double own = score.of(variable, dag.parents(variable));
      total += Double.isFinite(own) || !study().isAlwaysDosed(variable) ? own : 0;
    }
    for (int node = 0; node < children.length; node++) {
      total -=
          study().is(node, StudyLayout.Role.HIDDEN)
              ? sharePrior(children[node])
              : Math.min(
                  children[node] * Math.log(size),
                  node < size ? sharePrior(children[node]) : Double.POSITIVE_INFINITY);
    }
    return total;
  }

  /** Takes some steps of EM. */
  HiddenFit afterEm() {
    LinearScore last = score;
    for (int step = 0; step < STEPS && last.moments().hiddenCount() > 0; step++) {
      last = HiddenScores.step(last, dag);
    }
    return new HiddenFit(HiddenScores.scaled(last), dag, knowledge, drift);
  }

  /**
   * Searches for a better DAG, from this one or from a random order, and takes some steps of EM
   * under it.
   */
  HiddenFit searched(boolean afresh, long seed, Progress progress) {
    return new HiddenFit(
            score,
            new Sampler(model().families(), seed, progress)
                .search(Optional.of(dag).filter(own -> !afresh)),
            knowledge,
            drift)
        .afterEm();
  }

  /** Adds a cause of some variables. */
  HiddenFit plus(int[] members, boolean principal) {
    int node = dag.size();
    int[][] parents =
        Arrays.copyOf(
            renumbered(parent -> parent < node ? parent : parent + 1).parents(), node + 1);
    parents[node] = new int[0];
    Arrays.stream(members)
        .forEach(member -> parents[member] = NodeSets.with(parents[member], node));
    return new HiddenFit(
        HiddenScores.plus(score, members, principal), new Dag(parents), knowledge, drift);
  }

  /**
   * Drops the edges among some variables, which are given in increasing order, except for each
   * one's few strongest. If none is kept, their side effects are dropped too.
   */
  HiddenFit apart(int[] members, int kept) {
    int[][] parents = dag.parents().clone();
    for (int member : members) {
      int[] own = dag.parents(member);
      Map<Integer, Double> left =
          Arrays.stream(own)
              .filter(parent -> Arrays.binarySearch(members, parent) >= 0)
              .boxed()
              .collect(
                  Collectors.toMap(
                      parent -> parent,
                      parent -> kept == 0 ? 0 : score.of(member, NodeSets.without(own, parent))));
      Set<Integer> dropped =
          left.entrySet().stream()
              .sorted(Map.Entry.comparingByValue())
              .skip(kept)
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      parents[member] =
          Arrays.stream(own)
              .filter(
                  parent ->
                      !dropped.contains(parent) && !(kept == 0 && isSideEffect(parent, member)))
              .toArray();
    }
    return new HiddenFit(score, new Dag(parents), knowledge, drift);
  }

  /** Takes a hidden cause away. */
  HiddenFit without(int node) {
    int[][] parents =
        renumbered(parent -> parent < node ? parent : parent == node ? -1 : parent - 1).parents();
    return new HiddenFit(
        HiddenScores.without(score, node - hidden()[0]),
        new Dag(
            IntStream.range(0, dag.size())
                .filter(variable -> variable != node)
                .mapToObj(variable -> parents[variable])
                .toArray(int[][]::new)),
        knowledge,
        drift);
  }

  /** Returns this fit under the drift that suits it best. */
  HiddenFit withBestDrift() {
    double best = ResidualDrift.bestFor(score.moments(), dag);
    return best == drift
        ? this
        : new HiddenFit(LinearScore.of(score.moments(), best), dag, knowledge, best);
  }

  private Dag renumbered(IntUnaryOperator number) {
    return new Dag(
        Arrays.stream(dag.parents())
            .map(
                parents ->
                    Arrays.stream(parents).map(number).filter(parent -> parent >= 0).toArray())
            .toArray(int[][]::new));
  }

  /**
   * Makes a hidden cause the parent of all those of some variables that clearly vary with it, in
   * place of the edges among them.
   */
  HiddenFit gathered(int node, int[] among) {
    int[] members =
        Arrays.stream(among)
            .filter(
                variable ->
                    dag.has(node, variable)
                        || score.fit(variable, new int[] {node}).unexplained()
                            < LOOSE * score.fit(variable, new int[0]).unexplained())
            .toArray();
    int[][] parents = apart(members, 0).dag.parents();
    parents[node] =
        Arrays.stream(parents[node]).filter(parent -> parent >= study().size()).toArray();
    Arrays.stream(members)
        .forEach(member -> parents[member] = NodeSets.union(parents[member], new int[] {node}));
    return new HiddenFit(score, new Dag(parents), knowledge, drift);
  }

  private boolean isSideEffect(int parent, int variable) {
    return parent >= dag.size()
        && !study().treatments().get(parent - dag.size()).targets().contains(variable);
  }

  /**
   * Takes a hidden cause away, and offers its edges to the one of some variables that follows it
   * most closely. A search then drops those that make a cycle.
   */
  HiddenFit merged(int node, int[] among) {
    int twin =
        Arrays.stream(among)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    variable -> score.fit(node, new int[] {variable}).unexplained()))
            .orElseThrow();
    int[][] parents = dag.parents().clone();
    Arrays.stream(children(node))
        .filter(child -> child != twin)
        .forEach(child -> parents[child] = NodeSets.union(parents[child], new int[] {twin}));
    parents[twin] =
        Arrays.stream(NodeSets.union(parents[twin], parents[node]))
            .filter(parent -> parent != twin && (parent >= dag.size() || !dag.has(node, parent)))
            .toArray();
    return new HiddenFit(score, new Dag(parents), knowledge, drift).without(node);
  }

  /** Drops each edge out of the newest hidden cause that lowers its head's score. */
  HiddenFit trimmed() {
    int node = dag.size() - 1;
    return new HiddenFit(
        score,
        new Dag(
            IntStream.range(0, dag.size())
                .mapToObj(
                    variable ->
                        dag.has(node, variable)
                                && !(score.of(variable, dag.parents(variable))
                                    > score.of(
                                        variable, NodeSets.without(dag.parents(variable), node)))
                            ? NodeSets.without(dag.parents(variable), node)
                            : dag.parents(variable))
                .toArray(int[][]::new)),
        knowledge,
        drift);
  }
}
