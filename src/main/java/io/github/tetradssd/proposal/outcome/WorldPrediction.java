package io.github.tetradssd.proposal.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.contrast.MeanResponse;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.OutcomeWorlds;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.model.LevelPrediction;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the worlds predict of the outcome when one of its causes is moved. Each kind of experiment
 * sizes itself from this, as it does for an edge. A proportion is sized as a mean is, since that is
 * how it will be compared.
 */
@Internal
public final class WorldPrediction implements LevelPrediction {
  private final OutcomeWorlds worlds;
  private final StudyLayout study;
  private final int variable;
  private final Scale scale;
  private final double mean;
  private final double ownSd;
  private final double outcomeSd;
  private final double correlation;

  /** Takes a variable that is a cause in some of the worlds, and its scale in the laboratory. */
  public WorldPrediction(Outcome.Evidence evidence, StudyLayout study, int variable, Scale scale) {
    worlds = evidence.worlds().orElseThrow();
    this.study = study;
    this.variable = variable;
    this.scale = scale;
    Reading own = Reading.of(study, variable).get(0);
    mean = evidence.units().mean(own);
    ownSd = evidence.units().sd(own);
    outcomeSd = evidence.units().sd(evidence.reading());
    correlation = evidence.units().correlation(own, evidence.reading());
  }

  @Override
  public boolean sampled() {
    return true;
  }

  @Override
  public Response whenSet(Doses doses) {
    double reach = doses.spread() * scale.sd();
    double[] slopes =
        MathArrays.scale(
            1 / (2 * reach), worlds.between(variable, mean - reach, mean + reach).totals());
    return new MeanResponse(
        KnownEffects.of(
            Arrays.stream(slopes).map(slope -> slope * scale.sd() / noiseIfSet(slope)).toArray()),
        doses.spread());
  }

  @Override
  public Response whenShifted(double sds) {
    return new MeanResponse(
        KnownEffects.of(
            MathArrays.scale(
                1 / (sds * outcomeSd), worlds.shifted(variable, sds * scale.sd()).totals())),
        Math.abs(sds) / 2);
  }

  @Override
  public Response whenFixed(String level, Optional<String> other) {
    double from = valueOf(other.orElseThrow());
    double to = valueOf(level);
    return new MeanResponse(
        KnownEffects.of(
            Arrays.stream(worlds.between(variable, from, to).totals())
                .map(
                    change ->
                        change
                            / 2
                            / (study.levels(variable) > 2
                                ? outcomeSd
                                : noiseIfSet(change / (to - from))))
                .toArray()),
        1);
  }

  /** A number with only two values is set to those, as levels are. */
  private double valueOf(String level) {
    return study.levels(variable) > 0
        ? study.variables().get(variable).levels().indexOf(level)
        : scale.logged() ? StrictMath.log(Double.parseDouble(level)) : Double.parseDouble(level);
  }

  /**
   * With the variable held still, the outcome varies as it now does less the slope times the
   * variable.
   */
  private double noiseIfSet(double slope) {
    double passed = slope * ownSd;
    return Math.sqrt(
        Math.max(
            LeastSquares.COLLINEAR * outcomeSd * outcomeSd,
            outcomeSd * outcomeSd - 2 * passed * correlation * outcomeSd + passed * passed));
  }
}
