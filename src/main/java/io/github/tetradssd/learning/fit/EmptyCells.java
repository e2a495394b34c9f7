package io.github.tetradssd.learning.fit;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws a study's empty cells anew, each given the rest of its row under one DAG. That assumes that
 * whether a cell is empty depends only on what was seen. It costs the empty cells times the size of
 * their families.
 */
final class EmptyCells {
  /** Cells of one row depend on each other, so each is drawn more than once. */
  private static final int SWEEPS = 2;

  /** A hidden cause starts from 0 each time, and needs a few sweeps to find its value. */
  private static final int SWEEPS_WITH_HIDDEN = 3;

  private static final int SPARE_CANDIDATES = 8;

  private final CodedStudy study;
  private final int[] hidden;
  private final BitSet alwaysDosed = new BitSet();
  private final RandomGenerator random;
  private final List<Family.Likelihood> likelihoods;

  /** For each variable, the families that it is in: its own, and those of its children. */
  private final List<List<Integer>> families;

  /** The recorded doses of the arm in hand, by variable. */
  private final Map<Integer, Summary> doses = new HashMap<>();

  private final CellDistribution cell = new CellDistribution();

  private EmptyCells(StudyModel model, Dag dag, RandomGenerator random) {
    study = model.study();
    hidden = study.all(StudyLayout.Role.HIDDEN);
    this.random = random;
    likelihoods =
        IntStream.range(0, dag.size())
            .mapToObj(
                variable -> model.family(variable, dag.parents(variable)).drawLikelihood(random))
            .toList();
    families =
        IntStream.range(0, dag.size())
            .<List<Integer>>mapToObj(variable -> new ArrayList<>(List.of(variable)))
            .toList();
    for (int variable = 0; variable < dag.size(); variable++) {
      alwaysDosed.set(variable, study.isAlwaysDosed(variable));
      for (int parent : dag.parents(variable)) {
        if (parent < dag.size()) {
          families.get(parent).add(variable);
        }
      }
    }
  }

  /**
   * Returns the model's study, without its hidden causes, with new stand-ins for its empty cells.
   */
  static CodedStudy redrawn(StudyModel model, Dag dag, RandomGenerator random) {
    EmptyCells cells = new EmptyCells(model, dag, random);
    CodedStudy study = model.study();
    int[] batches = Grouping.of(study.arms().size(), arm -> study.arms().get(arm).batch()).codes();
    return study
        .withArms(
            IntStream.range(0, batches.length)
                .mapToObj(arm -> cells.redrawn(study.arms().get(arm), batches[arm]))
                .toList())
        .withHidden(0);
  }

  /**
   * Gives each variable the best further parent that makes no cycle. Cells that are drawn without a
   * true edge weaken the evidence for it, so a search that has missed the edge once would go on
   * missing it.
   */
  static Dag withSpareParents(Dag dag, Families families) {
    List<int[]> candidates =
        Parallel.map(
            IntStream.range(0, dag.size()).boxed().toList(),
            variable -> families.gains(variable, dag.parents(variable)).best(SPARE_CANDIDATES));
    Dag richer = new Dag(dag.parents().clone());
    for (int i = 0; i < dag.size(); i++) {
      int variable = i;
      Arrays.stream(candidates.get(variable))
          .filter(node -> node >= dag.size() || !richer.ancestors(node).get(variable))
          .findFirst()
          .ifPresent(
              node -> richer.parents()[variable] = NodeSets.with(dag.parents(variable), node));
    }
    return richer;
  }

  private CodedArm redrawn(CodedArm arm, int batch) {
    doses.clear();
    int[] lacking = IntStream.range(0, study.size()).filter(arm::lacks).toArray();
    double[][] columns = arm.completed().clone();
    Arrays.stream(lacking).forEach(variable -> columns[variable] = columns[variable].clone());
    double[] unit = new double[study.nodes() + 1];
    arm.treatments().stream().forEach(treatment -> unit[study.size() + treatment] = 1);
    unit[study.nodes()] = batch;
    int[] unknown = Arrays.copyOf(hidden, hidden.length + lacking.length);
    for (int row = 0; row < arm.rows(); row++) {
      int count = hidden.length;
      for (int variable : lacking) {
        if (Double.isNaN(arm.values()[variable][row])) {
          unknown[count++] = variable;
        }
      }
      if (count > hidden.length) {
        for (int variable = 0; variable < columns.length; variable++) {
          unit[variable] = columns[variable][row];
        }
        for (int step = 0;
            step < count * (hidden.length > 0 ? SWEEPS_WITH_HIDDEN : SWEEPS);
            step++) {
          draw(unknown[step % count], unit, arm);
        }
        for (int i = hidden.length; i < count; i++) {
          columns[unknown[i]][row] = unit[unknown[i]];
        }
      }
    }
    return arm.completedBy(columns);
  }

  /**
   * A variable that was set does not follow its causes. A dose that was not recorded is like the
   * arm's others.
   */
  private void draw(int variable, double[] unit, CodedArm arm) {
    cell.clear();
    for (int member : families.get(variable)) {
      if (!arm.dosed().get(member) && !alwaysDosed.get(member)) {
        likelihoods.get(member).weigh(variable, unit, arm.noise(), cell);
      } else if (member == variable && study.levels(variable) == 0) {
        Summary known = doses.computeIfAbsent(variable, key -> recordedDoses(variable, arm));
        cell.addNormal(1, known.mean(), known.squares() / known.n());
      }
    }
    unit[variable] =
        study.levels(variable) > 0
            ? cell.drawLevel(study.levels(variable), random)
            : cell.drawNumber(unit[variable], random);
  }

  /**
   * Doses that were all the same stay so. If the arm has none on record, those of the other arms
   * serve.
   */
  private Summary recordedDoses(int variable, CodedArm arm) {
    Summary own = Summary.of(arm.values()[variable]);
    Summary all = Summary.of(study.values(variable));
    return own.n() < 2
        ? all
        : new Summary(
            own.n(), own.mean(), Math.max(own.squares(), LeastSquares.COLLINEAR * all.squares()));
  }
}
