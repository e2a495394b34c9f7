package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.world.Assignment;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What is done to one target. This is all that the planner, the simulation, {@code orient}, the run
 * sheet and the reports know of a kind of experiment.
 */
@Internal
public interface Intervention {
  /** Returns the standard deviation of what is randomised, in the target's observational SDs. */
  double spread();

  /** Returns the number that an experiment's size is a multiple of. */
  default int step() {
    return 1;
  }

  /** Returns the arms that an experiment of n units pays for, if it has arms. */
  default List<Arm> arms(int n) {
    return List.of();
  }

  /** Returns how many controls it shares with the plan's other experiments. */
  default int sharedControls() {
    return 0;
  }

  /** Returns what is done to each of n units. */
  List<Assignment> assign(int n, RandomGenerator random);

  /**
   * Returns what to do to a target, in its own units, as a clause such as "set A at random to low
   * or high".
   */
  String instruction(String target);

  /** Returns the variant of this experiment that best suits the target's edges. */
  default Intervention fittedTo(List<EdgeQuestion> edges) {
    return this;
  }

  /** Returns what a neighbour is predicted to do. */
  Response response(EdgeQuestion edge);

  /** Returns the levels of a discrete neighbour that its test counts. */
  default List<String> counted(EdgeQuestion edge) {
    return edge.readout().counted(() -> response(edge));
  }

  /** Returns the two levels of a discrete target that an edge's test compares. */
  default List<String> compared(EdgeQuestion edge) {
    return List.of();
  }

  /** Returns what the test of an edge will show at each size. */
  PowerCurve curve(EdgeQuestion edge);

  /** Returns that test itself, which serves real and simulated rows alike. */
  Analysis analysis(EdgeQuestion edge);

  /**
   * Runs the experiment with n units in a world, and returns each neighbour's readings in order.
   */
  List<Readings> simulate(
      ComponentWorld world, int target, List<EdgeQuestion> edges, int n, RandomGenerator random);

  /** Reads the data of a real experiment. */
  Results read(ExperimentData data);

  /** Returns how reports speak of it. */
  Wording wording();

  /** Returns what a user should know before relying on this kind of experiment. */
  default List<Warning> warnings() {
    return List.of();
  }
}
