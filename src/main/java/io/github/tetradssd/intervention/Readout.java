package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.study.arms.EdgeRows;
import io.github.tetradssd.study.arms.ExperimentData;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * How a neighbour is read: as a measurement, or as the count of units at some of its levels. No
 * kind of experiment needs to know which it is.
 */
@Internal
public interface Readout {
  /** Returns the readout of a variable. */
  static Readout of(boolean discrete) {
    return discrete ? CountedReadout.INSTANCE : MeasuredReadout.INSTANCE;
  }

  /** Returns the levels that are counted, of which a measurement has none. */
  List<String> counted(Supplier<Response> response);

  /** Returns whether the test rests on what the observations predict. */
  boolean needsPrediction(Weighing weighing);

  /** Returns the test of a treatment, whose readings say how far it moved its target. */
  Analysis ofTreatment(EdgeQuestion edge, Weighing weighing);

  /** Draws a batch difference between two simulated arms, if the test allows for one. */
  double drawDrift(double drift, RandomGenerator random);

  /**
   * Compares two real arms within their batches.
   *
   * @throws UnusableData if that tells nothing
   */
  Readings ofArms(String neighbor, List<Readings.Batch> batches, double drift);

  /**
   * Returns the test of real doses.
   *
   * @throws UnusableData if they tell nothing
   */
  Trial ofDoses(Dose dose, ExperimentData data, String neighbor, EdgeQuestion edge, EdgeRows rows);
}
