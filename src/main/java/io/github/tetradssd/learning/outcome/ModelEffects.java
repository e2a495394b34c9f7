package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.StudyLayout;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** States a variable's effect on the outcome from the worlds. */
final class ModelEffects {
  /** A mediator is named if at least this share of the effect passes through it. */
  private static final double NAMED = 0.05;

  private final StudyLayout study;
  private final OutcomeWorlds worlds;
  private final Units units;
  private final Reading outcome;

  ModelEffects(StudyLayout study, OutcomeWorlds worlds, Units units, Reading outcome) {
    this.study = study;
    this.worlds = worlds;
    this.units = units;
    this.outcome = outcome;
  }

  /**
   * Returns a variable's effect, unless no world has a path from it. A number moves from one SD
   * below its mean to one above. Of several levels, the two that differ most are compared.
   */
  Optional<OutcomeEffect> of(int variable) {
    List<String> levels = study.variables().get(variable).levels();
    double scale = units.perAnalysedUnit(outcome.variable());
    if (levels.isEmpty()) {
      Reading own = new Reading(variable, -1);
      double mean = units.mean(own);
      double sd = units.sd(own);
      return stated(
          variable,
          worlds.between(variable, mean - sd, mean + sd),
          scale / (2 * sd * units.perAnalysedUnit(variable)),
          units.ofNumber(variable));
    }
    List<Double> means =
        IntStream.range(0, levels.size())
            .mapToObj(level -> Summary.of(worlds.between(variable, 0, level).totals()).mean())
            .toList();
    int lowest = means.indexOf(Collections.min(means));
    int highest = means.indexOf(Collections.max(means));
    int from = Math.min(lowest, highest);
    int to = Math.max(lowest, highest);
    return stated(
        variable,
        worlds.between(variable, from, to),
        scale,
        new OutcomeEffect.Move(List.of(levels.get(from), levels.get(to)), OptionalDouble.empty()));
  }

  private Optional<OutcomeEffect> stated(
      int variable, OutcomeWorlds.Draws draws, double scale, OutcomeEffect.Move move) {
    if (draws.totals().length == 0) {
      return Optional.empty();
    }
    double[] totals = MathArrays.scale(scale, draws.totals());
    double effect = StatUtils.mean(totals);
    // The worlds lack weak edges, so their paths alone give an interval that is too narrow.
    double[] either = MathArrays.concatenate(totals, MathArrays.scale(scale, draws.adjusted()));
    Map<Integer, Double> parts = new TreeMap<>();
    draws.byParent().forEach((parent, own) -> parts.put(parent, scale * StatUtils.mean(own)));
    Summary direct =
        Summary.of(MathArrays.scale(scale, draws.byParent().getOrDefault(variable, new double[1])));
    return Optional.of(
        new OutcomeEffect(
            study.name(variable),
            worlds.chances().of(variable),
            effect,
            StatUtils.percentile(either, 5),
            StatUtils.percentile(either, 95),
            move,
            Optional.of(
                new OutcomeEffect.Paths(
                    direct.mean(),
                    Math.sqrt(direct.squares() / direct.n()),
                    parts.entrySet().stream()
                        .filter(
                            part ->
                                part.getKey() != variable
                                    && Math.abs(part.getValue()) >= NAMED * Math.abs(effect))
                        .map(
                            part ->
                                new OutcomeEffect.Part(
                                    part.getKey() == OutcomeWorlds.HIDDEN
                                        ? "something unmeasured"
                                        : study.name(part.getKey()),
                                    part.getValue()))
                        .sorted(Comparator.comparingDouble(part -> -Math.abs(part.effect())))
                        .toList())),
            OutcomeEffect.Basis.MODEL));
  }
}
