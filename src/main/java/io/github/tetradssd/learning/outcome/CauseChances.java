package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The chance that each variable is a cause of the outcome, from one fit of the model or from many.
 *
 * <p>With few rows and many correlated variables, the sampler wanders slowly, and each search finds
 * other hidden causes. One fit is then far too sure. So the model is fitted again and again, and
 * the fits count equally, until their mean is steady.
 */
@Internal
public final class CauseChances {
  /**
   * Fitting stops at this standard error, at which two seeds seldom give chances that are more than
   * 0.1 apart.
   */
  private static final double STEADY = 0.03;

  /** Above this standard error, two seeds often give chances that are more than 0.1 apart. */
  private static final double ROUGH = 0.045;

  private static final int FITS_AT_ONCE = 8;

  private final int outcome;
  private final List<int[]> refuted;
  private final List<Fit> fits = new ArrayList<>();

  /** The shares of each fit, or of each chain while there is only one fit. */
  private final List<double[]> shares = new ArrayList<>();

  /**
   * One fit of the model.
   *
   * @param model the model, with its own curves and hidden causes
   * @param posterior its DAGs
   */
  public record Fit(StudyModel model, DagPosterior posterior) {}

  /**
   * Further fits that may be made.
   *
   * @param most how many
   * @param fit makes one, by its number
   */
  public record Refits(int most, IntFunction<Fit> fit) {}

  /**
   * Takes the fit that the graph comes from, and the ends of the edges that an experiment speaks
   * against.
   */
  public CauseChances(
      Fit first, Refits refits, List<int[]> refuted, int outcome, Progress progress) {
    this.outcome = outcome;
    this.refuted = refuted;
    fits.add(first);
    List<Dag> draws = first.posterior.draws();
    int chains = Math.max(1, first.posterior.chains().size());
    for (int chain = 0; chain < chains; chain++) {
      shares.add(
          shares(
              draws.subList(chain * draws.size() / chains, (chain + 1) * draws.size() / chains)));
    }
    boolean hidden =
        Arrays.stream(first.model.study().all(StudyLayout.Role.HIDDEN))
            .anyMatch(node -> of(node) >= Verdicts.LISTED);
    if (refits.most >= FITS_AT_ONCE && (hidden || largestError(first) > ROUGH)) {
      refit(refits, progress);
    }
  }

  private void refit(Refits refits, Progress progress) {
    shares.clear();
    shares.add(shares(fits.get(0).posterior.draws()));
    do {
      progress.update("Fitting again, to steady the chances", fits.size() / (double) refits.most);
      for (Fit fit :
          Parallel.map(
              IntStream.range(fits.size(), fits.size() + FITS_AT_ONCE).boxed().toList(),
              refits.fit::apply)) {
        fits.add(fit);
        shares.add(shares(fit.posterior.draws()));
      }
    } while (fits.size() + FITS_AT_ONCE <= refits.most + 1 && largestError(fits.get(0)) > STEADY);
  }

  private double[] shares(List<Dag> draws) {
    int[] counts = new int[draws.get(0).size()];
    draws.forEach(
        dag ->
            trusted(dag).ancestors(outcome).stream()
                .filter(node -> node < counts.length)
                .forEach(node -> counts[node]++));
    return Arrays.stream(counts).mapToDouble(count -> count / (double) draws.size()).toArray();
  }

  private double largestError(Fit fit) {
    return Arrays.stream(fit.model.study().all(StudyLayout.Role.MEASURED))
        .mapToDouble(this::standardError)
        .max()
        .orElse(0);
  }

  /** Returns a DAG without the edges that an experiment speaks against. */
  Dag trusted(Dag drawn) {
    return drawn.without(refuted);
  }

  /** Returns the fits that were made. */
  public List<Fit> fits() {
    return Collections.unmodifiableList(fits);
  }

  /** Returns the probability that a variable has a directed path to the outcome. */
  public double of(int variable) {
    return across(variable).mean();
  }

  /** Returns whether another seed may change that by more than 0.1. */
  boolean isRough(int variable) {
    return standardError(variable) > ROUGH;
  }

  private double standardError(int variable) {
    Summary all = across(variable);
    return all.n() < 2 ? 0 : Math.sqrt(all.squares() / (all.n() - 1) / all.n());
  }

  private Summary across(int variable) {
    return Summary.of(shares.stream().mapToDouble(own -> own[variable]).toArray());
  }

  /** Returns the probability that the outcome has a directed path to a variable. */
  double ofBeingAnEffect(int variable) {
    return fits.stream()
        .mapToDouble(
            fit ->
                fit.posterior.draws().stream()
                    .mapToInt(dag -> trusted(dag).ancestors(variable).get(outcome) ? 1 : 0)
                    .average()
                    .orElse(0))
        .average()
        .orElse(0);
  }
}
