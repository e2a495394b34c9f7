package io.github.tetradssd.model.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.algcomparison.simulation.LeeHastieSimulation;
import io.github.tetradssd.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small, seeded version of the benchmark {@code DiscreteStudy}. */
class CalibrationTest {
  @ParameterizedTest
  @CsvSource({"asia,8", "child,2", "alarm,4"})
  void discreteNetworksKeepThePromise(String name, int studies) throws IOException {
    check(
        new DiscretePromises()
            .inNetwork(Fixtures.shared("data/networks/" + name + ".bif"), studies));
  }

  @Test
  void leeAndHastiesMixedDataKeepThePromise(@TempDir Path folder) throws Exception {
    check(new DiscretePromises().inSimulation(LeeHastieSimulation.class, 3, folder));
  }

  private static void check(DiscretePromises tally) {
    assertThat(tally.achieved.getAverage()).isGreaterThan(tally.promised.getAverage() - 0.04);
    assertThat(tally.wrong.getAverage()).isLessThanOrEqualTo(0.03);
  }
}
