package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.Internal;

/** How long the sampler runs, apart from its number of draws. */
@Internal
public enum Effort {
  /** For a result that people will read. */
  FULL(4, 3, 100, 3, 600),

  /** For one of many simulated studies, whose chains start from good DAGs. */
  QUICK(2, 1, 25, 2, 200);

  final int chains;

  /** The burn-in has this many rounds of cooling, searching, and sharing between the chains. */
  final int rounds;

  final int sweepsToCool;
  final int sweepsPerDraw;

  /** Small graphs are swept more often, so that draws are at least this many proposals apart. */
  final int proposalsPerDraw;

  Effort(int chains, int rounds, int sweepsToCool, int sweepsPerDraw, int proposalsPerDraw) {
    this.chains = chains;
    this.rounds = rounds;
    this.sweepsToCool = sweepsToCool;
    this.sweepsPerDraw = sweepsPerDraw;
    this.proposalsPerDraw = proposalsPerDraw;
  }
}
