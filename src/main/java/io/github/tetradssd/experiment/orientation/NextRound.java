package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.experiment.NextExperiment;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.experiment.simulation.ExperimentRanking;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.SearchArrows;
import io.github.tetradssd.intervention.Delivery;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.Planner;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Plans what some experiments have left open, and sizes more rows for their inconclusive tests. */
final class NextRound {
  private final Map<String, RealExperiment> experiments;
  private final Progress progress;
  private final Plan next;

  /** Takes the oriented graph, and the arrows that are still to be verified. */
  NextRound(
      ChainGraph oriented,
      SearchArrows searchArrows,
      MatchedData observed,
      Settings settings,
      Map<String, RealExperiment> experiments,
      Progress progress) {
    this.experiments = experiments;
    this.progress = progress;
    next =
        Planner.nextRound(oriented, searchArrows, observed, withMeasuredShift(settings), progress);
  }

  Plan plan() {
    return next;
  }

  /** Returns the plan's warnings that have not been given already. */
  List<Warning> warningsBeyond(List<Warning> given) {
    Set<Warning> said = new HashSet<>(given);
    return next.warnings().stream()
        .filter(
            w ->
                !said.contains(w)
                    && !next.groups().isEmpty()
                    && !WarningCode.UNUSED_SETTING.marks(w))
        .map(w -> w.in("For the next round: "))
        .toList();
  }

  /** Returns the experiment that orients the most edges for its cost, if the plan has any. */
  Optional<NextExperiment> best(List<Orientation.TopUp> topUps) {
    Map<String, Integer> moreRows = moreRows(topUps);
    return ExperimentRanking.best(next, e -> true, moreRows, progress)
        .map(
            ranked -> {
              String target = ranked.experiment().variable();
              return new NextExperiment(
                  target,
                  moreRows.getOrDefault(target, ranked.experiment().n()),
                  moreRows.containsKey(target),
                  ranked.expectedEdges());
            });
  }

  /** Returns the further rows that each inconclusive test needs. */
  List<Orientation.TopUp> topUps(List<OrientedEdge> edges, List<VerifiedArrow> verified) {
    Map<Arrow, PowerCurve> planned = new HashMap<>();
    for (ComponentPlan component : next.groups()) {
      if (component.notPlanned().isEmpty()) {
        component
            .edges()
            .forEach(e -> planned.put(new Arrow(e.target(), e.neighbor()), component.curve(e)));
      }
    }
    List<TestOutcome> unfinished =
        Stream.concat(
                edges.stream()
                    .filter(edge -> edge.basis() == OrientedEdge.Basis.INCONCLUSIVE)
                    .flatMap(edge -> edge.tests().stream()),
                verified.stream()
                    .filter(VerifiedArrow::isOpen)
                    .flatMap(arrow -> arrow.tests().stream()))
            .filter(test -> planned.containsKey(test.arrow(Hypothesis.H1)))
            .filter(
                test ->
                    requireNonNull(experiments.get(test.target()))
                        .canContinue(test.neighbor(), next.settings()))
            .toList();
    ProgressStage work = new ProgressStage(progress, "Sizing further rows", unfinished.size());
    return Parallel.map(
        unfinished,
        test -> {
          work.advance(1);
          return new Orientation.TopUp(
              test.target(),
              test.neighbor(),
              test.n(),
              requireNonNull(experiments.get(test.target()))
                  .moreRows(
                      test.neighbor(), requireNonNull(planned.get(test.arrow(Hypothesis.H1)))));
        });
  }

  /** Returns the planned experiments that more rows of an old one can replace, with those rows. */
  private Map<String, Integer> moreRows(List<Orientation.TopUp> topUps) {
    Map<Arrow, Integer> byTest = new HashMap<>();
    topUps.forEach(
        t -> t.moreRows().ifPresent(rows -> byTest.put(new Arrow(t.target(), t.neighbor()), rows)));
    Map<String, Integer> moreRows = new HashMap<>();
    for (Experiment experiment : next.experiments()) {
      experiment.settles().stream()
          .mapToInt(
              neighbor ->
                  byTest.getOrDefault(
                      new Arrow(experiment.variable(), neighbor), Integer.MAX_VALUE))
          .max()
          .stream()
          .filter(
              rows ->
                  rows < Integer.MAX_VALUE && (next.budget().isEmpty() || rows <= experiment.n()))
          .forEach(rows -> moreRows.put(experiment.variable(), rows));
    }
    return moreRows;
  }

  /** A laboratory that gave treatments without saying how strong will give the like again. */
  private Settings withMeasuredShift(Settings settings) {
    List<RealExperiment> treatments =
        experiments.values().stream().filter(RealExperiment::isTreatment).toList();
    if (treatments.isEmpty() || settings.kinds().hasTreatments()) {
      return settings;
    }
    double[] shifts =
        treatments.stream()
            .flatMapToDouble(e -> e.shift().stream())
            .map(Math::abs)
            .sorted()
            .toArray();
    return settings.with(
        Setting.SHIFT,
        shifts.length == 0
            ? Words.plain(Delivery.USUAL_SHIFT)
            : Words.fixed(Math.max(0.01, Math.min(1000, shifts[(shifts.length - 1) / 2])), 2));
  }
}
