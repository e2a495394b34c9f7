package io.github.tetradssd.learning.fit;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Progress;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.posterior.sampling.Sampler;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.posterior.score.CrossProducts;
import io.github.tetradssd.posterior.score.Curves;
import io.github.tetradssd.posterior.score.LinearScore;
import io.github.tetradssd.posterior.score.Spline;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the relations that may be curved. A straight line through a curve leaves a remainder that
 * other variables seem to explain, which makes false edges and false hidden causes.
 *
 * <p>Every variable's residuals are correlated with every spline, at a cost of rows times variables
 * squared. Only the pairs that stand out are then scored exactly, so the score's matrices grow by
 * just the splines that are needed.
 */
final class CurveSearch {
  /** Each curve that is found cleans the residuals, in which a further round may find more. */
  private static final int MOST_ROUNDS = 3;

  /** A pair is scored exactly if its correlation promises this share of the gain that it needs. */
  private static final double PROMISING = 0.5;

  private static final int DRAWS = 60;

  private final StudyModel model;
  private final CodedStudy study;
  private final Dag dag;
  private final Map<Integer, Spline> splines;
  private final Grouping batches;

  private CurveSearch(StudyModel.Searched found, Map<Integer, Spline> splines) {
    model = found.model();
    study = model.study();
    dag = found.dag();
    this.splines = splines;
    batches = study.batchOfRows();
  }

  /**
   * Returns the model with its curves and a good DAG for it, or just as it was if nothing is
   * curved. Rows that stand in for a covariance matrix have no shapes to show.
   */
  static StudyModel.Searched in(StudyModel.Searched straight, long seed, Progress progress) {
    CodedStudy study = straight.model().study();
    Map<Integer, Spline> splines = new TreeMap<>();
    IntStream.range(0, study.hasMatrix() ? 0 : study.size())
        .filter(variable -> study.levels(variable) == 0)
        .forEach(
            variable ->
                Spline.of(study.values(variable))
                    .ifPresent(spline -> splines.put(variable, spline)));
    StudyModel.Searched found = straight;
    for (int round = 0; round < MOST_ROUNDS && !splines.isEmpty(); round++) {
      progress.update("Looking for curved relations", round / (double) MOST_ROUNDS);
      List<Curves.Relation> more = new CurveSearch(found, splines).gaining();
      if (more.isEmpty()) {
        break;
      }
      StudyModel model = found.model().with(found.model().curves().and(more));
      found =
          new StudyModel.Searched(
                  model,
                  new Sampler(model.families(), seed, progress).search(Optional.of(found.dag())))
              .withCellsDrawn(1, seed + round, progress);
    }
    return found == straight ? straight : withDirectionsOf(straight, found.model(), seed, progress);
  }

  /**
   * Keeps only the curves that some drawn DAG has. The search lets curves reverse arrows so as to
   * find them all, but a hidden cause could use the reversed ones to imitate noise that is not
   * normal.
   */
  private static StudyModel.Searched withDirectionsOf(
      StudyModel.Searched straight, StudyModel curved, long seed, Progress progress) {
    DagPosterior drawn =
        curved.posterior(
            List.of(straight.dag(), straight.dag()), DRAWS, Effort.QUICK, seed, progress);
    List<Curves.Relation> kept = new ArrayList<>();
    for (int variable : curved.curvedParents().keySet()) {
      drawn.draws().stream()
          .map(dag -> IntBuffer.wrap(dag.parents(variable)))
          .distinct()
          .map(parents -> curved.family(variable, parents.array()))
          .flatMapToInt(family -> Arrays.stream(family.parents).filter(family::isCurved))
          .distinct()
          .forEach(
              parent ->
                  kept.add(new Curves.Relation(parent, variable, curved.curves().spline(parent))));
    }

    return kept.isEmpty()
        ? straight
        : new StudyModel.Searched(curved.with(Curves.NONE.and(kept)), curved.best(drawn));
  }

  /** Returns the further relations whose curve would raise the score of their variable's family. */
  private List<Curves.Relation> gaining() {
    List<Integer> variables =
        splines.keySet().stream()
            .filter(
                variable ->
                    study.is(variable, StudyLayout.Role.MEASURED) && !study.isAlwaysDosed(variable))
            .toList();
    List<double[]> residuals = Parallel.map(variables, this::residuals);
    List<Curves.Relation> promising =
        Parallel.map(
                List.copyOf(splines.keySet()), parent -> promising(parent, variables, residuals))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (promising.isEmpty()) {
      return promising;
    }
    ArmMoments moments = model.linear().moments().with(model.curves().and(promising));
    // With many relations to score, it is quicker to work out all the sums of products at once.
    LinearScore score =
        promising.size() > study.size()
            ? LinearScore.of(moments, model.drift())
            : LinearScore.forFewFamilies(moments, model.drift());
    List<Boolean> gains = Parallel.map(promising, relation -> gains(relation, score));
    return IntStream.range(0, promising.size())
        .filter(gains::get)
        .mapToObj(promising::get)
        .toList();
  }

  /** The curve may join the variable's parents, or take the place of one that stood in for it. */
  private boolean gains(Curves.Relation relation, LinearScore score) {
    int variable = relation.variable();
    int[] now = dag.parents(variable);
    int[] more = NodeSets.union(now, new int[] {relation.parent()});
    double edge = Math.log(study.size());
    double before = model.linear().of(variable, now) - edge * now.length;
    return Stream.concat(
            Stream.of(more),
            Arrays.stream(more)
                .filter(out -> out != relation.parent())
                .mapToObj(out -> NodeSets.without(more, out)))
        .anyMatch(
            parents ->
                model.families().rules().allows(parents, variable)
                    && score.fit(variable, parents).isCurved(relation.parent())
                    && score.of(variable, parents) - edge * parents.length > before);
  }

  private List<Curves.Relation> promising(
      int parent, List<Integer> variables, List<double[]> residuals) {
    Spline spline = requireNonNull(splines.get(parent));
    double[] values = study.completed(parent);
    List<double[]> basis = new ArrayList<>();
    for (double[] raw : List.of(values, spline.column(0, values), spline.column(1, values))) {
      double[] column = batches.centre(raw);
      for (double[] earlier : basis) {
        double share = CrossProducts.dot(column, earlier);
        Arrays.setAll(column, row -> column[row] - share * earlier[row]);
      }
      basis.add(ofLengthOne(column));
    }
    List<Curves.Relation> found = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      double explained =
          Math.pow(CrossProducts.dot(residuals.get(i), basis.get(1)), 2)
              + Math.pow(CrossProducts.dot(residuals.get(i), basis.get(2)), 2);
      if (explained * values.length / 2 > PROMISING * neededGain(parent, variable, values.length)
          && parent != variable
          && !NodeSets.has(model.curves().into(variable), parent)) {
        found.add(new Curves.Relation(parent, variable, spline));
      }
    }
    return found;
  }

  /**
   * Two further columns cost about ln n in the score. A new edge costs a third column, and its
   * prior.
   */
  private double neededGain(int parent, int variable, int rows) {
    return Curves.COST
        + Math.log(
            dag.has(parent, variable) || dag.has(variable, parent)
                ? rows
                : rows * Math.sqrt(rows) * study.size());
  }

  /**
   * Returns a variable's residuals within batches, at length 1. They are 0 where it was set. Side
   * effects are left in them, since a treatment that pushes a cause along a curve seems to have
   * one.
   */
  private double[] residuals(int variable) {
    Family family =
        model.family(
            variable,
            Arrays.stream(dag.parents(variable))
                .filter(
                    node ->
                        node < study.size()
                            || model.families().rules().required().has(node, variable))
                .toArray());
    return ofLengthOne(
        Arrays.stream(family.residualsWithinBatches())
            .map(gap -> Double.isNaN(gap) ? 0 : gap)
            .toArray());
  }

  private static double[] ofLengthOne(double[] column) {
    double length = Math.sqrt(CrossProducts.dot(column, column));
    MathArrays.scaleInPlace(length > 0 ? 1 / length : 0, column);
    return column;
  }
}
