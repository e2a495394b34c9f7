package io.github.tetradssd.model.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.algcomparison.simulation.ConditionalGaussianSimulation;
import edu.cmu.tetrad.algcomparison.simulation.LeeHastieSimulation;
import io.github.tetradssd.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A seeded version of the benchmark {@code DiscreteStudy}. */
class CalibrationTest {
  @ParameterizedTest
  @CsvSource({"asia,8", "child,2", "alarm,4"})
  void discreteNetworksKeepThePromise(String name, int studies) throws IOException {
    check(
        new DiscretePromises()
            .inNetwork(
                Fixtures.shared("data/networks/" + name + ".bif"), Fixtures.runs(studies, 20)));
  }

  @Test
  void leeAndHastiesMixedDataKeepThePromise(@TempDir Path folder) throws Exception {
    check(
        new DiscretePromises()
            .inSimulation(LeeHastieSimulation.class, Fixtures.runs(3, 40), folder));
  }

  /**
   * Its responses need not be monotone, nor its causes additive, so it is held only to what the
   * manual says.
   */
  @Test
  @EnabledIfSystemProperty(named = "thorough", matches = "true")
  void conditionalGaussianDataFallShortByNoMoreThanIsStated(@TempDir Path folder) throws Exception {
    DiscretePromises tally =
        new DiscretePromises().inSimulation(ConditionalGaussianSimulation.class, 40, folder);
    assertThat(tally.achieved.getAverage()).isGreaterThan(tally.promised.getAverage() - 0.1);
    assertThat(tally.wrong.getAverage()).isLessThanOrEqualTo(0.05);
  }

  private static void check(DiscretePromises tally) {
    assertThat(tally.achieved.getAverage()).isGreaterThan(tally.promised.getAverage() - 0.04);
    assertThat(tally.wrong.getAverage()).isLessThanOrEqualTo(0.03);
  }
}
