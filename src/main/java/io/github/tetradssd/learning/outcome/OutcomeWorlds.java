package io.github.tetradssd.learning.outcome;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.TotalEffects;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Seeds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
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
  private static final int MOST_WORLDS = 400;

  /** An effect along a curve is averaged over so many of the study's rows. */
  private static final int ROWS_FOR_CURVES = 100;

  private final CodedStudy study;
  private final Reading outcome;
  private final List<BitSet> ancestors;
  private final List<Dag> draws;
  private final int chains;
  private final List<TotalEffects> worlds;
  private final int[] rows;
  private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();

  /**
   * What one move does to the outcome, in each of the worlds in which it has a path to it.
   *
   * @param totals its total effect, in the units that were analysed
   * @param byParent the same, divided by the parent of the outcome through which it arrives
   */
  public record Draws(double[] totals, Map<Integer, double[]> byParent) {}

  /** Takes the model, without the edges that an experiment speaks against. */
  OutcomeWorlds(
      StudyModel model, DagPosterior posterior, List<int[]> refuted, Reading outcome, long seed) {
    study = model.study();
    this.outcome = outcome;
    draws = posterior.draws().stream().map(dag -> dag.without(refuted)).toList();
    ancestors = Parallel.map(draws, dag -> dag.ancestors(outcome.variable()));
    chains = posterior.chains().size();
    int count = model.curvedParents().isEmpty() ? 1 : Math.min(ROWS_FOR_CURVES, study.rows());
    rows = IntStream.range(0, count).map(i -> (int) ((long) i * study.rows() / count)).toArray();
    FittedFamilies fits = new FittedFamilies(model, posterior, seed);
    int wanted = Math.min(MOST_WORLDS, draws.size());
    worlds =
        Parallel.map(
            IntStream.range(0, wanted)
                .map(i -> (int) ((i + 0.5) * draws.size() / wanted))
                .boxed()
                .toList(),
            place -> {
              Dag dag = draws.get(place);
              int[] order =
                  Arrays.stream(dag.order())
                      .filter(node -> ancestors.get(place).get(node) || node == outcome.variable())
                      .toArray();
              Map<Integer, Family> families =
                  fits.drawn(dag, order, Seeds.stream(seed, "outcome " + place));
              return new TotalEffects(
                  dag,
                  Arrays.copyOf(order, order.length - 1),
                  variable -> requireNonNull(families.get(variable)),
                  this::values);
            });
  }

  /** Returns the probability that a variable has a directed path to the outcome. */
  public double cause(int variable) {
    return share(ancestors, variable);
  }

  private static double share(List<BitSet> sets, int variable) {
    return sets.stream().filter(set -> set.get(variable)).count() / (double) sets.size();
  }

  /** Returns the probability that the outcome has a directed path to a variable. */
  double effectOfOutcome(int variable) {
    return draws.stream().filter(dag -> dag.ancestors(variable).get(outcome.variable())).count()
        / (double) draws.size();
  }

  /**
   * Returns the standard error of a variable's {@link #cause}, from the differences between the
   * sampler's chains.
   */
  double samplingError(int variable) {
    if (chains < 2) {
      return 0;
    }
    int each = draws.size() / chains;
    Summary shares =
        Summary.of(
            IntStream.range(0, chains)
                .mapToDouble(
                    chain -> share(ancestors.subList(chain * each, (chain + 1) * each), variable))
                .toArray());
    return Math.sqrt(shares.squares() / (chains - 1) / chains);
  }

  /**
   * Returns what it does to set a variable to one value and not to another. A level counts by its
   * number.
   */
  public Draws between(int variable, double from, double to) {
    double[][] before = setting(variable, from);
    double[][] after = setting(variable, to);
    return of(
        variable,
        world ->
            MathArrays.ebeSubtract(parts(world, variable, after), parts(world, variable, before)));
  }

  /** Returns what it does to push a continuous variable by some amount. */
  public Draws shifted(int variable, double amount) {
    double[][] changes = {DoubleStream.generate(() -> amount).limit(rows.length).toArray()};
    return of(variable, world -> parts(world, variable, changes));
  }

  private double[][] setting(int variable, double value) {
    return study.levels(variable) == 0
        ? new double[][] {Arrays.stream(values(variable)).map(own -> value - own).toArray()}
        : IntStream.range(1, study.levels(variable))
            .mapToObj(
                level ->
                    Arrays.stream(values(variable))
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

  private Stream<TotalEffects> withPathFrom(int variable) {
    return worlds.stream()
        .filter(world -> Arrays.stream(world.order()).anyMatch(node -> node == variable));
  }

  private Draws of(int variable, Function<TotalEffects, double[]> parts) {
    List<TotalEffects> joined = withPathFrom(variable).toList();
    Draws all = new Draws(new double[joined.size()], new TreeMap<>());
    for (int i = 0; i < joined.size(); i++) {
      int[] parents = joined.get(i).dag().parents(outcome.variable());
      double[] own = parts.apply(joined.get(i));
      for (int place = 0; place < parents.length; place++) {
        if (own[place] != 0) {
          all.totals[i] += own[place];
          all.byParent.computeIfAbsent(parents[place], key -> new double[joined.size()])[i] =
              own[place];
        }
      }
    }
    return all;
  }

  /**
   * Returns the mean change that each parent passes on to the outcome, when a variable gets some
   * changes.
   */
  private double[] parts(TotalEffects world, int variable, double[][] moved) {
    double[][][] changes = new double[study.size()][][];
    changes[variable] = moved;
    world.passOn(changes, other -> other != variable);
    Family family = world.families().apply(outcome.variable());
    return Arrays.stream(world.dag().parents(outcome.variable()))
        .mapToDouble(
            parent -> {
              if (parent >= changes.length || changes[parent] == null) {
                return 0;
              }
              double[][] own = new double[family.width()][rows.length];
              family.passOn(parent, values(parent), changes[parent], own);
              return StatUtils.mean(TotalEffects.of(outcome, own));
            })
        .toArray();
  }

  private double[] values(int variable) {
    return columns.computeIfAbsent(
        variable, key -> new Column.Numbers(study.completed(variable)).select(rows).values());
  }
}
