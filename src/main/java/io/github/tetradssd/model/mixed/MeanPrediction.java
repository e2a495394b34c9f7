package io.github.tetradssd.model.mixed;

import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.MeanResponse;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.model.GaussianModel;
import io.github.tetradssd.model.LevelPrediction;
import io.github.tetradssd.model.Regression;
import io.github.tetradssd.model.Regressions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The prediction for a continuous neighbour: its regression on the target and each set of the
 * target's parents.
 */
final class MeanPrediction implements LevelPrediction {
  /**
   * A contrast with a larger variance than this, in units of the noise's, is not told by the data
   * at all.
   */
  private static final double UNIDENTIFIED = 1e3;

  private record Fit(
      double weight, int[] causes, Glm glm, double residualSquares, double noiseWhenSet) {}

  private final Frame frame;
  private final int target;
  private final boolean sampled;
  private final List<Fit> fits = new ArrayList<>();
  private final Map<List<String>, Response> responses = new ConcurrentHashMap<>();

  MeanPrediction(Frame frame, int target, int neighbor, List<CauseSet> sets, boolean sampled) {
    this.frame = frame;
    this.target = target;
    this.sampled = sampled;
    for (CauseSet set : sets) {
      Glm glm = Glm.linear(frame, set.causes(), neighbor);
      double[] rest =
          IntStream.range(0, frame.rows())
              .mapToDouble(
                  row ->
                      frame.value(neighbor, row)
                          - glm.term(glm.coefficients(), 0, frame.value(target, row)))
              .toArray();
      fits.add(
          new Fit(
              set.weight(),
              set.causes(),
              glm,
              glm.residualSquares(neighbor),
              Summary.of(rest).squares() / (frame.rows() - 1)));
    }
    if (!frame.isDiscrete(target)) {
      slopes();
    } // so that collinear causes are found now
  }

  @Override
  public boolean sampled() {
    return sampled;
  }

  @Override
  public Response whenSet(Doses doses) {
    return slopes().whenSet(doses);
  }

  @Override
  public Response whenShifted(double sds) {
    return slopes().whenShifted(sds);
  }

  /**
   * Half the difference of the two arms is the slope on u = -1 and 1. Levels that the parents fix
   * show no effect.
   */
  @Override
  public Response whenFixed(String level, Optional<String> other) {
    return responses.computeIfAbsent(
        List.of(level, other.orElse("")), key -> contrast(level, other));
  }

  private Response contrast(String level, Optional<String> other) {
    List<String> levels = frame.levels(target);
    List<Effect> effects = new ArrayList<>();
    for (Fit fit : fits) {
      double[] contrast = new double[fit.glm().width()];
      fit.glm().addTerm(contrast, 0.5, 0, frame.code(target, level));
      frame
          .scale(target)
          .levels()
          .forEach(
              (name, rows) ->
                  fit.glm()
                      .addTerm(
                          contrast,
                          -0.5
                              * other
                                  .map(own -> own.equals(name) ? 1.0 : 0)
                                  .orElse(rows / (double) frame.rows()),
                          0,
                          levels.indexOf(name)));
      effects.add(
          regression(fit, contrast)
              .map(term -> term.effect(term.noiseWhenSet()))
              .orElse(new Effect(fit.weight(), 0, frame.rows(), Double.MIN_NORMAL)));
    }
    return new MeanResponse(effects, 1);
  }

  private Regressions slopes() {
    List<Regression> terms = new ArrayList<>();
    for (Fit fit : fits) {
      double[] slope = new double[fit.glm().width()];
      slope[1] = 1;
      terms.add(
          regression(fit, slope)
              .orElseThrow(
                  () ->
                      GaussianModel.collinear(
                          Arrays.stream(fit.causes()).mapToObj(frame::name).toList())));
    }
    return new Regressions(terms, sampled);
  }

  private Optional<Regression> regression(Fit fit, double[] contrast) {
    double variance = fit.glm().variance(contrast);
    double slope = LeastSquares.dot(contrast, fit.glm().coefficients(), contrast.length);
    double rho = slope / Math.sqrt(slope * slope + variance * fit.residualSquares());
    int parentColumns = fit.glm().width() - 1 - fit.glm().widthOfFirst();
    return Optional.of(
            new Regression(
                fit.weight(),
                rho,
                frame.rows() - parentColumns,
                1 / variance,
                fit.residualSquares() / (frame.rows() - 1),
                fit.noiseWhenSet()))
        .filter(term -> variance < UNIDENTIFIED);
  }
}
