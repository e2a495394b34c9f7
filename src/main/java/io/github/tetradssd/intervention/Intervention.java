package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.model.World;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What is done to one target. This is all that the planner, the simulation, {@code orient} and the
 * reports know of a kind of experiment.
 */
@Internal
public interface Intervention {
  /** Returns the standard deviation of what is randomised, in the target's observational SDs. */
  double spread();

  /** Returns what the test of an edge will show at each size. */
  PowerCurve curve(EdgeQuestion edge);

  /** Returns that test itself, which serves real and simulated rows alike. */
  Analysis analysis(EdgeQuestion edge);

  /**
   * Runs the experiment with n units in a world, and returns each neighbour's readings in order.
   */
  List<Readings> simulate(World world, int target, int n, RandomGenerator random);

  /** Reads the data of a real experiment. */
  Results read(ExperimentData data);

  /** Returns how reports speak of it. */
  Wording wording();
}
