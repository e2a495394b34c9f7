package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.CorrelationCurve;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.Effect;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.MeanResponse;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.model.Doses;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * The paper's experiment: the target is set to random values, which cuts it off from its causes.
 *
 * @param spread the values' standard deviation, in the target's observational SDs
 * @param design how they are spread
 * @param centred whether the experiment estimates the means, which uses up a row
 * @param weighing how the evidence is weighed; informed evidence takes the doses as scaled exactly
 *     to their spread
 * @param scale the target's scale
 */
@Internal
public record Dose(double spread, Design design, boolean centred, Weighing weighing, Scale scale)
    implements Intervention {
  @Override
  public Response response(EdgeQuestion edge) {
    return edge.prediction().get().whenSet(Doses.of(design, spread));
  }

  /** A discrete neighbour is compared between the doses below and above their centre. */
  @Override
  public PowerCurve curve(EdgeQuestion edge) {
    Response response = response(edge);
    return response instanceof MeanResponse means && !weighing.isInformed()
        ? new CorrelationCurve(
            new EdgeTest(
                edge.priorH0(),
                edge.thresholds(),
                design,
                Effect.scaled(means.effects(), spread),
                centred),
            edge.prediction().get().sampled(),
            spread)
        : response.curve(edge.priorH0(), edge.thresholds(), Layout.DOSE, weighing);
  }

  @Override
  public Analysis analysis(EdgeQuestion edge) {
    return edge.readout().needsPrediction(weighing)
        ? response(edge).analysis(weighing)
        : CorrelationCurve.analysis();
  }

  @Override
  public List<Readings> simulate(
      ComponentWorld world, int target, List<EdgeQuestion> edges, int n, RandomGenerator random) {
    OptionalDouble squares =
        weighing.isInformed()
            ? OptionalDouble.of(n)
            : design == Design.TWO_LEVEL
                ? OptionalDouble.of(centred ? n - (n % 2) / (double) n : n)
                : OptionalDouble.empty();
    List<Readings> readings = new ArrayList<>();
    ComponentWorld.Dosing dosing = new ComponentWorld.Dosing(n, centred, spread, design, squares);
    ComponentWorld.Dosed units = world.set(target, dosing, random);
    for (EdgeQuestion edge : edges) {
      readings.add(units.neighbor(readings.size(), counted(edge)));
    }
    return readings;
  }

  /** The values are scaled to exactly the stated centre and spread. */
  @Override
  public List<Assignment> assign(int n, RandomGenerator random) {

    double sd = spread * scale.sd();
    int decimals = 3 - (int) Math.floor(Math.log10(sd));
    return Arrays.stream(Doses.draw(design, n, random))
        .map(value -> scale.mean().orElse(0) + sd * value)
        .map(scale::asMeasured)
        // A logarithm's decimals are the significant digits of the value itself.
        .mapToObj(
            value ->
                Assignment.dose(
                    Words.fixed(
                        value,
                        decimals - (scale.logged() ? (int) Math.floor(Math.log10(value)) : 0))))
        .toList();
  }

  @Override
  public String instruction(String target) {
    double centre = scale.mean().orElse(0);
    double sd = spread * scale.sd();
    String start = "set " + target + " at random ";
    if (design == Design.TWO_LEVEL && scale.mean().isPresent()) {
      return start
          + "to "
          + Words.near(scale.asMeasured(centre - sd), scale.asMeasured(centre + sd))
          + " or "
          + Words.near(scale.asMeasured(centre + sd), scale.asMeasured(centre - sd));
    }
    String spreadWords =
        scale.logged()
            ? "varying by a factor of " + Words.measure(StrictMath.exp(sd))
            : (design == Design.TWO_LEVEL ? "above or below it by " : "with an SD of ")
                + Words.measure(sd);
    return start
        + "around "
        + (scale.mean().isPresent()
            ? Words.near(scale.asMeasured(centre), scale.asMeasured(centre + sd))
            : "its usual mean")
        + ", "
        + spreadWords;
  }

  @Override
  public Results read(ExperimentData data) {
    return new DoseResults(this, data);
  }

  @Override
  public Wording wording() {
    return new Wording(
        "Set",
        "set at random",
        "Set each variable at random, with the given spread (a standard deviation), and measure its"
            + " neighbours.",
        "Each edge is tested by randomising one end and computing "
            + weighing.describe("the fractional Bayes factor for its independence of the other"),
        "The target's values are "
            + (design == Design.NORMAL ? "drawn from a normal distribution" : "set to two levels")
            + " with a standard deviation of "
            + Words.plain(spread)
            + " times the observational one.",
        "each intervention sets its target at random and changes nothing else",
        "An arrow out of a target holds only if the target's values were assigned at random. That"
            + " can be checked only if its mean moved, or if the experiment also recorded a known"
            + " cause of it.",
        "A wider spread",
        weighing.isInformed());
  }
}
