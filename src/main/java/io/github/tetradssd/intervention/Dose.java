package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.CorrelationCurve;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.model.World;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * The paper's experiment: the target is set to random values, which cuts it off from its causes.
 *
 * @param spread the values' standard deviation, in the target's observational SDs
 * @param design how they are spread
 * @param centred whether the experiment estimates the means, which uses up a row
 */
@Internal
public record Dose(double spread, Design design, boolean centred) implements Intervention {
  @Override
  public PowerCurve curve(EdgeQuestion edge) {
    Prediction prediction = edge.prediction().get();
    return new CorrelationCurve(
        new EdgeTest(
            edge.priorH0(), edge.thresholds(), design, prediction.whenSet(spread), centred),
        prediction.sampled());
  }

  @Override
  public Analysis analysis(EdgeQuestion edge) {
    return CorrelationCurve.analysis(centred);
  }

  @Override
  public List<Readings> simulate(World world, int target, int n, RandomGenerator random) {
    OptionalDouble squares =
        design == Design.TWO_LEVEL
            ? OptionalDouble.of(centred ? n - (n % 2) / (double) n : n)
            : OptionalDouble.empty();
    List<Readings> readings = new ArrayList<>();
    for (Scatter sums : world.set(target, centred ? n - 1 : n, spread, squares, random)) {
      readings.add(new Readings(n, sums, 1 / spread));
    }
    return readings;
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
        "Each edge is tested by randomising one end and computing the fractional Bayes factor for"
            + " its independence of the other",
        "The target's values are "
            + (design == Design.NORMAL ? "drawn from a normal distribution" : "set to two levels")
            + " with a standard deviation of "
            + Words.plain(spread)
            + " times the observational one.",
        "each intervention sets its target at random and changes nothing else",
        "An arrow out of a target holds only if that target was set at random. The data can check"
            + " this only where the graph gives the target a parent that the experiment recorded.");
  }
}
