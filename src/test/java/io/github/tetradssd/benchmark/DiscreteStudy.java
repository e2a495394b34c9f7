package io.github.tetradssd.benchmark;

import edu.cmu.tetrad.algcomparison.simulation.ConditionalGaussianSimulation;
import edu.cmu.tetrad.algcomparison.simulation.LeeHastieSimulation;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.model.mixed.DiscretePromises;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures whether plans keep their promise on discrete and mixed data, and prints the table of
 * docs/results.md.
 */
public final class DiscreteStudy {
  private DiscreteStudy() {}

  /** Runs the study. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createDirectories(Timing.WORK);
    for (String name : List.of("asia", "child", "alarm")) {
      System.out.println(
          "| "
              + name
              + " | "
              + new DiscretePromises()
                  .inNetwork(Fixtures.outside("data/networks/" + name + ".bif"), 20)
                  .row()
              + " |");
    }
    System.out.println(
        "| Lee and Hastie | "
            + new DiscretePromises().inSimulation(LeeHastieSimulation.class, 40, folder).row()
            + " |");
    System.out.println(
        "| Conditional Gaussian | "
            + new DiscretePromises()
                .inSimulation(ConditionalGaussianSimulation.class, 40, folder)
                .row()
            + " |");
  }
}
