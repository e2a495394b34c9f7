package io.github.tetradssd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;

/** Checks on the JSON of simulations. */
public final class Simulations {
  private Simulations() {}

  /**
   * Asserts that one experiment at a time spends at least a plan's smallest experiment and, since
   * it can stop early, less than its total, and that it orients about as many edges as the plan
   * does.
   */
  public static void assertOneAtATimeKeepsTo(JsonObject plan, JsonObject simulation) {
    JsonObject sequential = simulation.getAsJsonObject("sequential");
    double total = plan.get("totalSamples").getAsDouble();
    int smallest =
        Cli.objects(plan, "targets").stream()
            .mapToInt(target -> target.get("n").getAsInt())
            .min()
            .orElseThrow();
    assertThat(sequential.get("expectedSamples").getAsDouble())
        .isGreaterThanOrEqualTo(Math.max(smallest, total / 2))
        .isLessThan(total);
    assertThat(sequential.get("expectedRight").getAsDouble())
        .isCloseTo(simulation.get("expectedRight").getAsDouble(), within(0.6));
  }
}
