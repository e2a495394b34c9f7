package io.github.tetradssd.experiment;

import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.BayesFactor;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.TopUpSizing;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One real experiment's data: its tests, and checks that it was what the method assumes. */
final class ExperimentData {
  /** Evidence of dependence on a parent must pass this, times the number of parents. */
  private static final double SUSPICIOUS = 10;

  private final String target;
  private final MatchedData rows;
  private final MatchedData observed;
  private final Settings settings;
  private final List<Warning> warnings;
  private final boolean usable;
  private boolean observational;

  ExperimentData(
      String target,
      Observations data,
      CausalGraph graph,
      MatchedData observed,
      Settings settings,
      List<Warning> warnings) {
    this.target = target;
    this.observed = observed;
    this.settings = settings;
    this.warnings = warnings;
    rows =
        new MatchedData(
            data, graph.variables(), "the data of the experiment on " + Words.oneLine(target));
    rows.require(target);
    rows.warnings().stream().filter(note -> !warnings.contains(note)).forEach(warnings::add);
    if (graph.neighbors(target).isEmpty()) {
      warn(
          WarningCode.IDLE_TARGET,
          List.of(),
          "tests nothing, since no undirected edge touches that variable.");
    }
    usable = checkTarget();
  }

  /** Tests the edge to a neighbour, or warns why that cannot be done. */
  Optional<TestOutcome> test(String neighbor, double priorH0) {
    if (!usable) {
      return Optional.empty();
    }
    try {
      if (!rows.has(neighbor)) {
        throw new UnusableData("its data have no column for " + neighbor);
      }
      Moments moments = rows.moments(List.of(target, neighbor), List.of());
      observational |= repeatsTheObservations(neighbor, moments);
      int n = moments.rows();

      double r = scatter(neighbor, moments).correlation();
      double logBf = BayesFactor.log(settings.method().effectiveRows(n), r);
      return Optional.of(
          new TestOutcome(
              target, neighbor, n, r, logBf, priorH0, settings.thresholds(priorH0).decide(logBf)));
    } catch (UnusableData e) {
      warn(
          WarningCode.NOT_TESTED,
          List.of(neighbor),
          "cannot test " + new Link(target, neighbor) + ": " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  /** Returns how many more rows, at the planned spread, an inconclusive test needs. */
  OptionalInt moreRows(TestOutcome outcome, EdgeTest test) {
    Moments moments = rows.moments(List.of(target, outcome.neighbor()), List.of());
    Scatter seen = scatter(outcome.neighbor(), moments);
    double scale =
        moments.sd(0)
            / (settings.interventionSd() * observed.moments(List.of(target), List.of()).sd(0));
    return new TopUpSizing(
            test,
            new Scatter(seen.uu() * scale * scale, seen.uv() * scale, seen.vv()),
            outcome.n(),
            settings.seed())
        .moreRows(settings.criterion(), settings.assurance(), settings.maxN());
  }

  /**
   * Warns if the target still depends on any of its parents, which randomising it would prevent, or
   * if the tests so far were given the observational data by mistake.
   */
  void checkRandomised(List<String> parents) {
    if (observational) {
      warn(
          WarningCode.NOT_RANDOMISED,
          List.of(),
          "has the very rows of the observational data, so its arrows mean nothing. Give the"
              + " experiment's own data.");
      return;
    }
    List<String> linked =
        parents.stream()
            .filter(
                p ->
                    usable
                        && rows.has(p)
                        && logBfOfIndependence(p) < -Math.log(SUSPICIOUS * parents.size()))
            .toList();
    if (!linked.isEmpty()) {
      warn(
          WarningCode.NOT_RANDOMISED,
          linked,
          "does not look randomised: "
              + target
              + " still depends on its known "
              + (linked.size() == 1 ? "cause " : "causes ")
              + Words.list(linked)
              + ". Arrows out of "
              + target
              + " from this experiment may be wrong.");
    }
  }

  private boolean repeatsTheObservations(String neighbor, Moments moments) {
    try {
      Moments before = observed.moments(List.of(target, neighbor), List.of());
      return before.rows() == moments.rows()
          && Math.abs(before.correlation(0, 1) - moments.correlation(0, 1)) < 1e-12;
    } catch (UnusableData e) {
      return false;
    }
  }

  private boolean checkTarget() {
    try {
      rows.moments(List.of(target), List.of());
      return true;
    } catch (UnusableData e) {
      if (e.isConstant()) {
        warn(
            WarningCode.CONSTANT_TARGET,
            List.of(),
            "held it constant, so it tests nothing. The test asks whether a neighbour follows the"
                + " target, which needs at least two levels: give each unit a level at random, and"
                + " record it.");
      } else {
        warn(WarningCode.NOT_TESTED, List.of(), "tests nothing: " + e.getMessage() + ".");
      }
      return false;
    }
  }

  /** Returns the sums in units of each variable's SD in the experiment. */
  private Scatter scatter(String neighbor, Moments moments) {
    int n = moments.rows();
    Scatter centred = new Scatter(n - 1, (n - 1) * moments.correlation(0, 1), n - 1);
    if (settings.method().isCentred()) {
      return centred;
    }
    // The paper takes the means as known: here they are the observational ones.
    Moments known = observed.moments(List.of(target, neighbor), List.of());
    if (known.mean(0).isEmpty() || moments.mean(0).isEmpty()) {
      throw new UnusableData(
          "the published method needs the means, which a covariance matrix lacks; use the adjusted"
              + " method");
    }
    double u = (moments.mean(0).orElseThrow() - known.mean(0).orElseThrow()) / moments.sd(0);
    double v = (moments.mean(1).orElseThrow() - known.mean(1).orElseThrow()) / moments.sd(1);
    return centred.plus(new Scatter(n * u * u, n * u * v, n * v * v));
  }

  /** For a discrete parent, this is the strongest evidence from any one of its categories. */
  private double logBfOfIndependence(String parent) {
    try {
      Moments moments = rows.moments(List.of(target), List.of(parent));
      return moments
          .columns(1)
          .mapToDouble(
              c ->
                  BayesFactor.log(
                      moments.rows() - 1,
                      new Scatter(1, moments.correlation(0, c), 1).correlation()))
          .min()
          .orElse(0);
    } catch (UnusableData e) {
      return 0;
    }
  }

  private void warn(WarningCode code, List<String> others, String predicate) {
    warnings.add(
        code.about(
            Stream.concat(Stream.of(target), others.stream()).toList(),
            "The experiment on " + target + " " + predicate));
  }
}
