package io.github.tetradssd.proposal;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.design.DesignPath;
import io.github.tetradssd.proposal.design.EdgesToSettle;
import io.github.tetradssd.proposal.design.ExpectedEvidence;
import io.github.tetradssd.proposal.design.Laboratory;
import io.github.tetradssd.proposal.design.StudyDesign;
import io.github.tetradssd.proposal.promise.LeastDesign;
import io.github.tetradssd.proposal.promise.SimulatedStudies;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run of proposing: it chooses a path of designs, finds the one to run, and says what that
 * leaves.
 */
final class Proposer {
  /**
   * The default number of simulated studies is this over the number of variables, within bounds.
   */
  private static final int RUNS_BY_VARIABLES = 3000;

  private static final int FEWEST_RUNS = 40;
  private static final int MOST_RUNS = 300;

  private final EdgesToSettle toSettle;
  private final Optional<LastRound> lastRound;
  private final List<Warning> warnings;
  private final LearnedGraph.Fit today;
  private final CodedStudy study;
  private final Settings settings;
  private final Laboratory laboratory;
  private final Progress progress;

  Proposer(
      LearnedGraph graph, Optional<LastRound> lastRound, Settings settings, Progress progress) {
    this.lastRound = lastRound;
    this.progress = progress;
    today = graph.fit().orElseThrow();
    study = today.model().study();
    this.settings = settings;
    laboratory = new Laboratory(graph, settings);
    toSettle = new EdgesToSettle(graph, settings);
    warnings = new ArrayList<>(graph.warnings());
    warnings.removeIf(WarningCode.MODEL_UNCHECKED::marks);
    if (graph.isTrial() && settings.targets().isEmpty()) {
      warn(
          WarningCode.CANNOT_INTERVENE,
          "The study is a trial, so none of its variables was taken to be something that you can"
              + " set. To size a new trial, give --outcome. To move variables, name them with"
              + " --targets.");
    }
    if (settings.isGiven(Setting.SMALLEST_EFFECT)) {
      warn(
          WarningCode.UNUSED_SETTING,
          "--smallest-effect was not used, since this proposal rests on the model. To size a screen"
              + " instead, use --trust experiments.");
    }
  }

  Proposal.Content propose() {
    if (toSettle.all().isEmpty()) {
      return nothing(1, new TreeMap<>());
    }
    FittedFamilies fits = new FittedFamilies(today.model(), today.posterior(), settings.seed());
    ExpectedEvidence expectedEvidence =
        new ExpectedEvidence(today, fits, toSettle, laboratory, progress);
    SortedMap<Link, String> unsettleable = unsettleable(expectedEvidence);
    List<DesignPath.Step> path =
        DesignPath.of(expectedEvidence, laboratory, settings, Double.POSITIVE_INFINITY, progress);
    List<DesignPath.Step> affordable =
        settings.budget().isEmpty()
            ? path
            : DesignPath.of(
                expectedEvidence, laboratory, settings, settings.budget().getAsDouble(), progress);
    if (affordable.isEmpty() || unsettleable.size() == toSettle.all().size()) {
      if (affordable.isEmpty() && !path.isEmpty()) {
        warn(
            WarningCode.BUDGET_TOO_SMALL,
            "The budget buys no useful experiment. The first that is worth running costs "
                + Words.amount(path.get(0).cost())
                + ".");
      }
      return nothing(0, unsettleable);
    }
    LeastDesign search =
        new LeastDesign(
            path,
            new SimulatedStudies(
                today, fits, toSettle, unsettleable.keySet(), laboratory, progress),
            settings.isGiven(Setting.RUNS)
                ? settings.runs()
                : Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, RUNS_BY_VARIABLES / study.size())));
    LeastDesign.Found chosen =
        settings.budget().isEmpty()
            ? search.reaching(settings.assurance())
            : new LeastDesign.Found(affordable.get(affordable.size() - 1).design(), true);
    LeastDesign.Tried promised = search.fresh(chosen.design());
    Expectation expected = expectation(promised);
    List<Expectation> curve =
        Stream.concat(
                Stream.of(expected),
                search.curve(expected.cost()).stream()
                    .map(this::expectation)
                    .filter(other -> other.samples() != expected.samples()))
            .sorted(Comparator.comparingDouble(Expectation::cost))
            .toList();
    explain(chosen);
    return proposal(
        chosen.design(),
        expected,
        promised.outcome().ofReal().n() == 0
            ? expected.settled()
            : promised.outcome().ofReal().mean(),
        curve,
        unsettleable);
  }

  private Proposal.Content nothing(double settled, SortedMap<Link, String> unsettleable) {
    return proposal(
        StudyDesign.NONE,
        new Expectation(0, 0, settled, 0, 0, 0),
        settled,
        List.of(),
        unsettleable);
  }

  private Expectation expectation(LeastDesign.Tried tried) {
    SimulatedStudies.Outcome outcome = tried.outcome();
    return new Expectation(
        laboratory.samples(tried.design()),
        laboratory.cost(tried.design()),
        outcome.mean(),
        outcome.standardError(),
        outcome.backward().mean(),
        outcome.settled().n());
  }

  /**
   * More rows do not bring back an arrow that an experiment or a fault of the data has ruled out.
   */
  private SortedMap<Link, String> unsettleable(ExpectedEvidence expectedEvidence) {
    Map<Verdicts.Pair, Double> best =
        expectedEvidence.atBest(Math.min(settings.maxN(), Limits.PROPOSED_SAMPLES / 4));
    SortedMap<Link, String> reasons = new TreeMap<>();
    for (Verdicts.Pair edge : toSettle.open()) {
      if (today.decisions().stream()
          .anyMatch(each -> each.joins(edge.tail(), edge.head()) && each.rule().isFinal())) {
        reasons.put(edge.link(study), "a check withheld its arrow, as a warning explains");
      } else if (best.getOrDefault(edge, 0.0) < Verdicts.PRESENT) {
        List<Integer> ends =
            Stream.of(edge.tail(), edge.head()).filter(laboratory.targets()::contains).toList();
        reasons.put(
            edge.link(study),
            ends.isEmpty()
                ? "neither end may be a target, and no other experiment implies its direction"
                : laboratory.treats(ends)
                    ? "a treatment's effect on it could as well be a side effect or drift"
                    : "it is too weak for the largest allowed experiment");
      }
    }
    return reasons;
  }

  private void explain(LeastDesign.Found chosen) {
    if (!chosen.reached()) {
      warn(
          WarningCode.OUT_OF_REACH,
          "No allowed experiments were found that settle "
              + Words.percent(settings.assurance())
              + " of the open edges. These settle nearly as many as any that were tried.");
    }
    Set<Integer> targets =
        chosen.design().sizes().keySet().stream()
            .flatMap(List::stream)
            .collect(Collectors.toCollection(TreeSet::new));
    warnings.addAll(laboratory.warningsOf(targets));
  }

  private Proposal.Content proposal(
      StudyDesign design,
      Expectation expected,
      double settledIfNone,
      List<Expectation> curve,
      SortedMap<Link, String> unsettleable) {
    List<ProposedExperiment> experiments = new ArrayList<>();
    List<List<Map<String, Assignment>>> units = new ArrayList<>();
    design.sizes().keySet().stream()
        .sorted(Comparator.comparing(List::isEmpty))
        .forEach(
            targets -> {
              int rows = design.rows(targets);
              experiments.add(
                  new ProposedExperiment(
                      targets.isEmpty()
                          ? ProposedExperiment.Kind.OBSERVATIONS
                          : ProposedExperiment.Kind.INTERVENTION,
                      targets.stream()
                          .sorted(Comparator.comparing(study::name))
                          .map(
                              target ->
                                  ProposedExperiment.Action.of(
                                      study.name(target),
                                      laboratory.intervention(target),
                                      laboratory.scale(target),
                                      rows))
                          .toList(),
                      rows,
                      laboratory.cost(targets, rows)));
              units.add(laboratory.units(targets, rows));
            });
    int controls = laboratory.controls(design);
    if (controls > 0) {
      int observations = design.rows(List.of());
      experiments.add(
          new ProposedExperiment(
              ProposedExperiment.Kind.CONTROLS,
              List.of(),
              controls,
              laboratory.cost(List.of(), observations + controls)
                  - laboratory.cost(List.of(), observations)));
      units.add(laboratory.units(List.of(), controls));
    }
    return new Proposal.Content(
        new EdgePromise(
            toSettle.open().stream().map(pair -> pair.link(study)).sorted().toList(),
            unsettleable,
            expected,
            curve,
            toSettle.hiddenChance(),
            settledIfNone,
            arrows(toSettle.unconfirmed()),
            arrows(toSettle.confirming()),
            lastRound),
        experiments,
        units,
        warnings);
  }

  private void warn(WarningCode code, String message) {
    warnings.add(code.saying(message));
  }

  private List<Arrow> arrows(List<Verdicts.Pair> pairs) {
    return pairs.stream()
        .map(pair -> new Arrow(study.name(pair.tail()), study.name(pair.head())))
        .sorted()
        .toList();
  }
}
