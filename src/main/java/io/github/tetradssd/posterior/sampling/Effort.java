package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Internal;
import java.util.function.IntPredicate;

/**
 * How long the sampler runs, apart from its number of draws.
 *
 * @param chains the number of chains
 * @param rounds the burn-in's rounds of cooling, searching, and sharing between the chains
 * @param sweepsToCool the sweeps of one cooling
 * @param sweepsPerDraw the fewest sweeps between two draws
 * @param proposalsPerDraw the fewest proposals between them, for which small graphs are swept more
 *     often
 * @param focus the variables that every sweep visits and that a search moves; the others are
 *     visited only now and then
 */
@Internal
public record Effort(
    int chains,
    int rounds,
    int sweepsToCool,
    int sweepsPerDraw,
    int proposalsPerDraw,
    IntPredicate focus) {
  /** For a result that people will read. */
  public static final Effort FULL = new Effort(4, 3, 100, 3, 600, variable -> true);

  /** The same for thousands of variables, where longer cooling gains little. */
  public static final Effort LARGE = new Effort(4, 3, 40, 3, 600, variable -> true);

  /** For one of many simulated studies, whose chains start from good DAGs. */
  public static final Effort QUICK = new Effort(2, 1, 25, 2, 200, variable -> true);

  /** For one of many fits of the same rows, which are averaged. */
  public static final Effort ONE_CHAIN = new Effort(1, 1, 200, 6, 600, variable -> true);

  /** Returns this effort for a result of which only the edges at some variables are read. */
  public Effort focusedOn(IntPredicate variables) {
    return new Effort(chains, rounds, sweepsToCool, sweepsPerDraw, proposalsPerDraw, variables);
  }
}
