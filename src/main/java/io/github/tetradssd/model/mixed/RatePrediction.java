package io.github.tetradssd.model.mixed;

import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.rates.Rate;
import io.github.tetradssd.evidence.rates.RatePrior;
import io.github.tetradssd.evidence.rates.RateResponse;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.model.LevelPrediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The prediction for a discrete neighbour, which is reduced to one outcome: being at any of some
 * levels.
 */
final class RatePrediction implements LevelPrediction {
  private final Frame frame;
  private final int target;
  private final int neighbor;
  private final boolean sampled;
  private final double[] weights;
  private final List<OutcomeModel> models = new ArrayList<>();
  private final Map<OutcomeModel.Action, List<double[]>> chances = new ConcurrentHashMap<>();
  private final Map<List<OutcomeModel.Action>, BitSet> outcomes = new ConcurrentHashMap<>();
  private final Map<List<OutcomeModel.Action>, Response> responses = new ConcurrentHashMap<>();

  RatePrediction(Frame frame, int target, int neighbor, List<CauseSet> sets, boolean sampled) {
    this.frame = frame;
    this.target = target;
    this.neighbor = neighbor;
    this.sampled = sampled;
    weights = sets.stream().mapToDouble(CauseSet::weight).toArray();
    for (CauseSet set : sets) {
      models.add(
          Arrays.stream(set.causes()).allMatch(frame::isDiscrete)
              ? new Strata(frame, set.causes(), neighbor)
              : new LogisticOutcome(frame, set.causes(), neighbor));
    }
  }

  @Override
  public boolean sampled() {
    return sampled;
  }

  @Override
  public Response whenSet(Doses doses) {
    return response(
        new OutcomeModel.Action(doses.high(), false), new OutcomeModel.Action(doses.low(), false));
  }

  @Override
  public Response whenShifted(double sds) {
    return response(new OutcomeModel.Action(List.of(sds), true), OutcomeModel.Action.NONE);
  }

  @Override
  public Response whenFixed(String level, Optional<String> other) {
    return response(at(level), other.map(this::at).orElse(OutcomeModel.Action.NONE));
  }

  private OutcomeModel.Action at(String level) {
    return at(frame.code(target, level));
  }

  private static OutcomeModel.Action at(double value) {
    return new OutcomeModel.Action(List.of(value), false);
  }

  /** For a continuous target, what is counted does not depend on how far it turns out to move. */
  private Response response(OutcomeModel.Action treated, OutcomeModel.Action control) {
    return responses.computeIfAbsent(
        List.of(treated, control),
        arms -> {
          BitSet outcome =
              outcomes.computeIfAbsent(
                  frame.isDiscrete(target) ? arms : List.of(at(1), at(-1)), this::outcome);
          List<RatePrior.Term> terms =
              IntStream.range(0, weights.length)
                  .mapToObj(
                      k ->
                          new RatePrior.Term(
                              weights[k],
                              models.get(k).rate(treated, outcome),
                              models.get(k).rate(control, outcome)))
                  .toList();
          int hits = hits(outcome);
          return new RateResponse(
              outcome.stream().mapToObj(frame.levels(neighbor)::get).toList(),
              new RatePrior(new Rate(0.5 + hits, 0.5 + frame.rows() - hits), terms));
        });
  }

  /**
   * Sorts the levels by the ratio of their chances in the two arms, and cuts where that separates
   * the arms most.
   */
  private BitSet outcome(List<OutcomeModel.Action> arms) {
    int levels = frame.levels(neighbor).size();
    BitSet best = new BitSet();
    if (levels == 2) {
      best.set(1);
    } else {
      List<double[]> treated = chances(arms.get(0));
      List<double[]> control = chances(arms.get(1));
      BitSet outcome = new BitSet();
      double widest = -1;
      for (int level :
          IntStream.range(0, levels)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      l -> averaged(k -> treated.get(k)[l]) / averaged(k -> control.get(k)[l])))
              .limit(levels - 1L)
              .toList()) {
        outcome.set(level);
        double separation =
            averaged(
                k ->
                    RateResponse.separation(
                        sum(treated.get(k), outcome), sum(control.get(k), outcome)));
        if (separation > widest) {
          widest = separation;
          best = (BitSet) outcome.clone();
        }
      }
    }
    // Either side gives the same test, so users count the shorter list, or else the rarer.
    if (2 * best.cardinality() > levels
        || (2 * best.cardinality() == levels && 2 * hits(best) > frame.rows())) {
      best.flip(0, levels);
    }
    return best;
  }

  private List<double[]> chances(OutcomeModel.Action action) {
    return chances.computeIfAbsent(
        action, key -> models.stream().map(model -> model.chances(action)).toList());
  }

  private double averaged(IntToDoubleFunction byTerm) {
    return IntStream.range(0, weights.length)
        .mapToDouble(k -> weights[k] * byTerm.applyAsDouble(k))
        .sum();
  }

  private int hits(BitSet outcome) {
    return outcome.stream()
        .map(
            level ->
                frame.scale(neighbor).levels().getOrDefault(frame.levels(neighbor).get(level), 0))
        .sum();
  }

  private static double sum(double[] chances, BitSet outcome) {
    return outcome.stream().mapToDouble(level -> chances[level]).sum();
  }
}
