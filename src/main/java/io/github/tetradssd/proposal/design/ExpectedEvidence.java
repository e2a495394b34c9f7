package io.github.tetradssd.proposal.design;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.decision.PairDecision;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.world.PlannedArm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each experiment would show about the open edges, in some of the worlds that the posterior
 * leaves possible.
 */
@Internal
public final class ExpectedEvidence {
  private static final int WORLDS = 40;

  private final List<OpenPart> parts;
  private final List<List<RowEvidence>> byWorld;
  private final Laboratory laboratory;
  private final EdgesToSettle toSettle;
  private final LearnedGraph.Fit today;

  /** Simulates rows in each world. */
  public ExpectedEvidence(
      LearnedGraph.Fit today,
      FittedFamilies fits,
      EdgesToSettle toSettle,
      Laboratory laboratory,
      Progress progress) {
    this.toSettle = toSettle;
    this.today = today;
    this.laboratory = laboratory;
    List<Dag> worlds = today.posterior().spaced(WORLDS);
    parts = OpenPart.of(toSettle.open(), today.posterior().draws(), worlds);
    Map<Integer, PlannedArm> arms = RowEvidence.arms(parts, laboratory);
    ProgressStage stage = new ProgressStage(progress, "Weighing experiments", worlds.size());
    byWorld =
        Parallel.map(
            IntStream.range(0, worlds.size()).boxed().toList(),
            number -> {
              stage.advance(1);
              RandomGenerator random =
                  Seeds.stream(laboratory.settings().seed(), "choosing " + number);
              return RowEvidence.in(
                  fits.world(worlds.get(number), random),
                  today.model().study(),
                  parts,
                  arms,
                  random);
            });
  }

  /**
   * Returns each open edge's chance of being settled if every allowed target had a very large
   * experiment.
   */
  public Map<Verdicts.Pair, Double> atBest(int rows) {
    Map<Verdicts.Pair, Double> best = new HashMap<>();
    for (DirectionOdds contest : contests()) {
      contest.add(List.of(), false, block(List.of(), 0, rows));
      contest.part().variables().stream()
          .filter(laboratory.targets()::contains)
          .map(List::of)
          .forEach(
              target -> contest.add(target, laboratory.treats(target), block(target, 0, rows)));
      double[] chances = contest.chances();
      IntStream.range(0, chances.length)
          .forEach(edge -> best.put(contest.part().edges().get(edge), chances[edge]));
    }
    return best;
  }

  /** Returns the gain at each part of the open edges, before any experiment. */
  List<ExpectedGain> possibleGains() {
    return Stream.<ExpectedGain>concat(
            contests().stream(),
            toSettle.all().stream()
                .filter(edge -> toSettle.hiddenChance(edge) > 0)
                .map(edge -> new TwoSidedTest(edge, toSettle, laboratory)))
        .toList();
  }

  /** Returns the number of edges to settle. */
  int edges() {
    return toSettle.all().size();
  }

  private List<DirectionOdds> contests() {
    return IntStream.range(0, parts.size())
        .mapToObj(
            part ->
                new DirectionOdds(
                    parts.get(part),
                    byWorld.stream().map(world -> world.get(part)).toList(),
                    laboratory.settings().gamma().orElseThrow(),
                    today.decisions().stream()
                        .filter(each -> each.rule() == PairRule.NOT_COMPELLED)
                        .map(PairDecision::pair)
                        .collect(Collectors.toSet()),
                    toSettle))
        .toList();
  }

  /**
   * Returns the evidence from further rows of an experiment. A treatment's evidence levels off,
   * since another graph can explain its responses by drift or by a side effect.
   */
  ExpectedGain.Block block(List<Integer> targets, int before, int more) {
    if (!laboratory.treats(targets)) {
      return new ExpectedGain.Block(more, perRow -> Math.exp(-perRow * more));
    }
    CodedStudy study = today.model().study();
    double sideEffect = 1 / (study.size() * Math.sqrt(study.rows()));
    double drift = today.model().drift();
    IntToDoubleFunction effective =
        rows -> rows / (1 + rows * (2 * drift * drift + 1.0 / study.rows()));
    double then = effective.applyAsDouble(before);
    double now = effective.applyAsDouble(before + more);
    return new ExpectedGain.Block(
        more,
        perRow -> (Math.exp(-perRow * now) + sideEffect) / (Math.exp(-perRow * then) + sideEffect));
  }
}
