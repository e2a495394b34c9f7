package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.ArrowShares;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.posterior.SampledModel;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws DAGs from the posterior with several Markov chains, each on a random stream of its own, so
 * that the result does not depend on the number of threads.
 */
@Internal
public final class Sampler {

  /** A chain whose mean log posterior is this far behind the best one's is left out. */
  private static final double BEHIND = 15;

  /** The temperature from which each round of the burn-in cools. */
  private static final double HOT = 1.5;

  /**
   * Empty cells are drawn anew after so many DAGs. Each time, every score must be worked out again.
   */
  private static final int DRAWS_PER_COMPLETION = 20;

  private final SampledModel model;
  private final Families families;
  private final long seed;
  private final Progress progress;
  private final ShortLists firstLists;

  private record Run(List<Dag> draws, Summary logPosterior) {}

  /** Prepares to search or sample under just these terms. */
  public Sampler(Families families, long seed, Progress progress) {
    this(() -> families, seed, progress);
  }

  /** Prepares to search under a model's straight terms, or to sample from the model. */
  public Sampler(SampledModel model, long seed, Progress progress) {
    this.model = model;
    families = model.straightFamilies();
    this.seed = seed;
    this.progress = progress;
    firstLists = ShortLists.of(families, progress);
  }

  /** Returns a good DAG, found from a random order or from some parents. */
  public Dag search(Optional<Dag> start) {
    return searched(start, "search", Effort.FULL).state();
  }

  /**
   * Draws about so many DAGs.
   *
   * @param starts parents for the first chains to start from; the others start from random orders
   */
  public DagPosterior sample(List<Dag> starts, int draws, Effort effort) {
    int each = (draws + effort.chains() - 1) / effort.chains();
    ProgressStage stage =
        new ProgressStage(
            progress, "Searching for good graphs", effort.chains() * (1L + effort.rounds()));
    List<Chain> chains =
        Parallel.map(
            IntStream.range(0, effort.chains()).boxed().toList(),
            number -> {
              Chain chain =
                  searched(starts.stream().skip(number).findFirst(), "chain " + number, effort);
              stage.advance(1);
              return chain;
            });
    for (int round = 0; round < effort.rounds(); round++) {
      List<Dag> states =
          Parallel.map(
              chains,
              chain -> {
                cool(chain, HOT, effort);
                chain.widen(progress);
                chain.climb(effort.focus(), progress);
                stage.advance(1);
                return chain.state();
              });
      ShortLists joined = chains.stream().map(Chain::lists).reduce(ShortLists::and).orElseThrow();
      for (Chain chain : chains) {
        chain.use(joined);
        states.forEach(chain::borrow);
      }
    }
    ProgressStage drawing =
        new ProgressStage(progress, "Drawing graphs", (long) effort.chains() * each);
    return pooled(
        Parallel.map(
            chains,
            chain ->
                run(
                    chain,
                    Seeds.stream(seed, "roots " + chains.indexOf(chain)),
                    each,
                    effort,
                    drawing)));
  }

  private Chain searched(Optional<Dag> start, String stream, Effort effort) {
    Chain chain = new Chain(families, firstLists, start, Seeds.stream(seed, stream));
    if (start.isEmpty()) {
      chain.climb(effort.focus(), progress);
      chain.widen(progress);
      chain.climb(effort.focus(), progress);
    }
    chain.widen(progress);
    chain.climb(effort.focus(), progress);
    return chain;
  }

  /** Sweeps while the temperature falls to 1. */
  private void cool(Chain chain, double temperature, Effort effort) {
    for (int sweep = 0; sweep < effort.sweepsToCool(); sweep++) {
      progress.checkCancelled();
      chain.sweep(
          1 / (temperature + (1 - temperature) * (sweep + 1) / effort.sweepsToCool()),
          effort.focus());
    }
  }

  /**
   * Chains are compared on the rows that they all started from, since each draws its own empty
   * cells.
   */
  private Run run(
      Chain chain, RandomGenerator random, int count, Effort effort, ProgressStage stage) {
    cool(chain, 1, effort);
    int sweeps =
        Math.max(effort.sweepsPerDraw(), effort.proposalsPerDraw() / (1 + chain.lists().length()));
    FamilyCache shared = chain.terms();
    SampledModel rows = model;
    UnaryOperator<Dag> withCurves = ParentChoice.of(rows, chain, random);
    List<Dag> draws = new ArrayList<>();
    double[] scores = new double[count];
    while (draws.size() < count) {

      if (!model.isComplete() && draws.size() % DRAWS_PER_COMPLETION == 0) {
        rows = rows.redrawn(withCurves.apply(chain.state()), random);
        chain.use(rows.straightFamilies());
        withCurves = ParentChoice.of(rows, chain, random);
      }
      chain.reroot(random);
      for (int sweep = 0; sweep < sweeps; sweep++) {
        chain.sweep(1, effort.focus());
      }
      Dag state = chain.state();
      scores[draws.size()] = shared.of(state);
      draws.add(withCurves.apply(state));
      stage.advance(1);
    }
    return new Run(draws, Summary.of(scores));
  }

  /**
   * A large graph's log posterior swings widely, and a chain within two such swings of the best is
   * kept too.
   */
  private DagPosterior pooled(List<Run> runs) {

    Summary best =
        Collections.max(runs, Comparator.comparingDouble(run -> run.logPosterior().mean()))
            .logPosterior();
    double least = best.mean() - Math.max(BEHIND, 2 * Math.sqrt(best.squares() / best.n()));
    List<List<Dag>> kept =
        runs.stream().filter(run -> run.logPosterior().mean() >= least).map(Run::draws).toList();
    List<Dag> all = kept.stream().flatMap(List::stream).toList();
    int nodes = families.rules().nodes();
    return new DagPosterior(
        ArrowShares.among(all, nodes),
        all,
        kept.stream().map(draws -> ArrowShares.among(draws, nodes)).toList(),
        runs.size() - kept.size());
  }
}
