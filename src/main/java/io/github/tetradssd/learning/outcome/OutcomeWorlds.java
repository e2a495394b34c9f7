package io.github.tetradssd.learning.outcome;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.TotalEffects;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the model says of one outcome's causes. A world is a drawn DAG with drawn coefficients, of
 * which only the outcome's ancestors are kept. Safe to share between threads.
 */
@Internal
public final class OutcomeWorlds {
  /** Stands for every hidden cause, since each fit numbers its own. */
  static final int HIDDEN = -1;

  private static final int MOST_WORLDS = 400;

  /** An effect along a curve is averaged over so many of the study's rows. */
  private static final int ROWS_FOR_CURVES = 100;

  private final StudyLayout study;
  private final Reading outcome;
  private final CauseChances chances;
  private final List<World> worlds = new ArrayList<>();

  /** One world, with the model that it is from and the seed of its further draws. */
  private record World(TotalEffects paths, StudyModel model, long seed) {}

  /**
   * What one move does to the outcome, in each of the worlds in which it has a path to it.
   *
   * @param totals its total effect, in the units that were analysed
   * @param adjusted the same effect by a regression of the outcome on the variable and its parents,
   *     which needs no path to be right
   * @param byParent the total effect, divided by the parent of the outcome through which it arrives
   */
  public record Draws(double[] totals, double[] adjusted, Map<Integer, double[]> byParent) {}

  OutcomeWorlds(CauseChances chances, Reading outcome, long seed) {
    this.chances = chances;
    this.outcome = outcome;
    study = chances.fits().get(0).model().study().withHidden(0);
    for (CauseChances.Fit fit : chances.fits()) {
      FittedFamilies families = new FittedFamilies(fit.model(), fit.posterior(), seed);
      IntFunction<double[]> rows = someRows(fit.model());
      List<Dag> dags = fit.posterior().spaced(Math.max(1, MOST_WORLDS / chances.fits().size()));
      int first = worlds.size();
      worlds.addAll(
          Parallel.map(
              IntStream.range(0, dags.size()).boxed().toList(),
              i -> {
                RandomGenerator random = Seeds.stream(seed, "outcome " + (first + i));
                return new World(
                    paths(chances.trusted(dags.get(i)), families, rows, random),
                    fit.model(),
                    random.nextLong());
              }));
    }
  }

  /** Without curves, every row passes a change on alike, and one is enough. */
  private static IntFunction<double[]> someRows(StudyModel model) {
    CodedStudy study = model.study();
    int count = model.curvedParents().isEmpty() ? 1 : Math.min(ROWS_FOR_CURVES, study.rows());
    int[] rows =
        IntStream.range(0, count).map(i -> (int) ((long) i * study.rows() / count)).toArray();
    Map<Integer, double[]> columns = new ConcurrentHashMap<>();
    return variable ->
        columns.computeIfAbsent(
            variable, key -> new Column.Numbers(study.completed(variable)).select(rows).values());
  }

  /**
   * The outcome is left out of the order, so that each parent's part can be passed on by itself.
   */
  private TotalEffects paths(
      Dag dag, FittedFamilies fits, IntFunction<double[]> rows, RandomGenerator random) {
    int[] ancestors =
        Arrays.stream(dag.order()).filter(dag.ancestors(outcome.variable())::get).toArray();
    Map<Integer, Family> families =
        fits.drawn(
            dag,
            IntStream.concat(Arrays.stream(ancestors), IntStream.of(outcome.variable())).toArray(),
            random);
    return new TotalEffects(
        dag, ancestors, variable -> requireNonNull(families.get(variable)), rows);
  }

  /** Returns the chance that each variable is a cause. */
  public CauseChances chances() {
    return chances;
  }

  /**
   * Returns what it does to set a variable to one value and not to another. A level counts by its
   * number.
   */
  public Draws between(int variable, double from, double to) {
    return of(
        variable,
        values -> setting(variable, values, from),
        values -> setting(variable, values, to));
  }

  /** Returns what it does to push a continuous variable by some amount. */
  public Draws shifted(int variable, double amount) {
    return of(
        variable,
        values -> new double[1][values.length],
        values -> new double[][] {Arrays.stream(values).map(value -> amount).toArray()});
  }

  private double[][] setting(int variable, double[] values, double value) {
    return study.levels(variable) == 0
        ? new double[][] {Arrays.stream(values).map(own -> value - own).toArray()}
        : IntStream.range(1, study.levels(variable))
            .mapToObj(
                level ->
                    Arrays.stream(values)
                        .map(own -> (value == level ? 1 : 0) - (own == level ? 1 : 0))
                        .toArray())
            .toArray(double[][]::new);
  }

  /**
   * Returns whether a variable has a path to the outcome in any of the worlds, which are fewer than
   * the drawn DAGs.
   */
  public boolean haveCause(int variable) {
    return withPathFrom(variable).findAny().isPresent();
  }

  private Stream<World> withPathFrom(int variable) {
    return worlds.stream()
        .filter(world -> Arrays.stream(world.paths.order()).anyMatch(node -> node == variable));
  }

  /** Takes two moves, each of which gives a variable's changes from its values. */
  private Draws of(
      int variable, Function<double[], double[][]> first, Function<double[], double[][]> second) {
    List<World> joined = withPathFrom(variable).toList();
    Draws all = new Draws(new double[joined.size()], new double[joined.size()], new TreeMap<>());
    for (int i = 0; i < joined.size(); i++) {
      World world = joined.get(i);
      double[] values = world.paths.rows().apply(variable);
      double[][] before = first.apply(values);
      double[][] after = second.apply(values);
      int[] parents = world.paths.dag().parents(outcome.variable());
      double[] parts =
          MathArrays.ebeSubtract(
              parts(world.paths, variable, after), parts(world.paths, variable, before));
      for (int place = 0; place < parents.length; place++) {
        if (parts[place] != 0) {
          all.totals[i] += parts[place];
          all.byParent
                  .computeIfAbsent(
                      parents[place] < study.size() ? parents[place] : HIDDEN,
                      key -> new double[joined.size()])[i] +=
              parts[place];
        }
      }
      Family adjusted = adjusted(world, variable);
      all.adjusted[i] =
          passedOn(adjusted, variable, values, after)
              - passedOn(adjusted, variable, values, before);
    }
    return all;
  }

  private Family adjusted(World world, int variable) {
    return world
        .model
        .family(outcome.variable(), NodeSets.with(world.paths.dag().parents(variable), variable))
        .withDrawnCoefficients(new SplittableRandom(Seeds.mix(world.seed, variable)));
  }

  private double passedOn(Family family, int parent, double[] values, double[][] changes) {
    double[][] own = new double[family.width()][values.length];
    family.passOn(parent, values, changes, own);
    return StatUtils.mean(TotalEffects.of(outcome, own));
  }

  /**
   * Returns the mean change that each parent passes on to the outcome, when a variable gets some
   * changes.
   */
  private double[] parts(TotalEffects world, int variable, double[][] moved) {
    double[][][] changes = new double[world.dag().size()][][];
    changes[variable] = moved;
    world.passOn(changes, other -> other != variable);
    Family family = world.families().apply(outcome.variable());
    return Arrays.stream(world.dag().parents(outcome.variable()))
        .mapToDouble(
            parent ->
                parent >= changes.length || changes[parent] == null
                    ? 0
                    : passedOn(family, parent, world.rows().apply(parent), changes[parent]))
        .toArray();
  }
}
