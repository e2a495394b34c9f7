package io.github.tetradssd.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One experiment: set a variable at random in n units, and measure its neighbours.
 *
 * @param variable the target
 * @param n the number of samples
 * @param spread the standard deviation to give the target, in its own units
 * @param centre the target's observational mean, if the data tell it
 * @param cost the experiment's cost, which is n unless costs are given
 * @param tests the test of each of the target's undirected edges
 */
public record Experiment(
    String variable,
    int n,
    double spread,
    OptionalDouble centre,
    double cost,
    List<PlannedTest> tests) {
  /** Copies the list. */
  public Experiment {
    tests = List.copyOf(tests);
  }

  /** Returns the neighbours whose edges this experiment tests with the wanted assurance. */
  public List<String> settles() {
    return tests.stream()
        .filter(PlannedTest::meetsAssurance)
        .map(t -> t.edge().neighbor())
        .toList();
  }

  /** Returns the neighbour whose edge needs all n samples, unless n was chosen some other way. */
  public Optional<String> drivenBy() {
    for (PlannedTest test : tests) {
      if (test.edge().n().orElse(0) == n) {
        return Optional.of(test.edge().neighbor());
      }
    }
    return Optional.empty();
  }
}
