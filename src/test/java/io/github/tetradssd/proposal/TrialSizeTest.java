package io.github.tetradssd.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A new trial, sized from a pilot. */
class TrialSizeTest {
  @TempDir Path folder;

  private static JsonObject trial(Path folder, String arguments) {
    return Cli.in(folder, "propose --format json --experiments " + arguments)
        .json()
        .getAsJsonObject("trial");
  }

  private void write(String header, int rows, IntFunction<String> row) throws IOException {
    Files.write(
        folder.resolve("pilot.csv"),
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList());
  }

  private static String arm(int row) {
    return row % 2 == 0 ? "placebo," : "drug,";
  }

  @Test
  void theRealPilotGivesBothSizes() {
    JsonObject trial =
        trial(Fixtures.shared("data/trials"), "nsw.csv --outcome re78 --smallest-difference 1794");
    assertThat(trial.get("n").getAsInt()).isEqualTo(860);
    assertThat(trial.get("classicalN").getAsInt()).isEqualTo(426);
    assertThat(Cli.objects(trial, "arms"))
        .extracting(arm -> arm.get("n").getAsInt())
        .containsExactly(430, 430);
  }

  /**
   * The sizes for each arm are those of Cohen's tables for a two-sided test at 0.05 with a power of
   * 0.8.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 64", "0.8, 26"})
  void theClassicalSizeIsTheTextbooks(double effect, int each) {
    assertThat(
            trial(Path.of("examples"), "trial.csv --outcome Pressure --smallest-effect " + effect)
                .get("classicalN")
                .getAsInt())
        .isEqualTo(2 * each);
  }

  /** The usual formula for 0.3 against 0.5 gives 93 in each arm. */
  @Test
  void aProportionGetsTheSpreadOfTheTwoPlannedArms() throws IOException {
    write("arm,cured", 200, row -> arm(row) + (row / 2 % 10 < (row % 2 == 0 ? 3 : 4) ? 1 : 0));
    JsonObject trial = trial(folder, "pilot.csv --outcome cured --smallest-difference 0.2");
    assertThat(trial.get("sd").getAsDouble()).isCloseTo(Math.sqrt((0.21 + 0.25) / 2), within(1e-9));
    assertThat(trial.get("classicalN").getAsInt()).isCloseTo(186, within(4));
    Cli.in(folder, "propose --experiments pilot.csv --outcome cured --smallest-difference 20")
        .assertRefused("is a proportion");
  }

  @Test
  void aBaselineLessensTheSpreadWhetherItIsNamedOrIsAVisit() throws IOException {
    Random random = new Random(1);
    write(
        "arm,pain_pre,pain_post",
        400,
        row -> {
          double before = 3 * random.nextGaussian();
          return arm(row) + before + "," + (before + random.nextGaussian());
        });
    ToDoubleFunction<String> sd =
        more ->
            trial(folder, "pilot.csv --outcome pain_post --smallest-difference 1" + more)
                .get("sd")
                .getAsDouble();
    assertThat(sd.applyAsDouble(""))
        .isCloseTo(1, within(0.1))
        .isEqualTo(sd.applyAsDouble(" --time-column none --covariates pain_pre"));
    assertThat(sd.applyAsDouble(" --time-column none")).isCloseTo(Math.sqrt(10), within(0.3));
  }

  /** Each school's mean has the variance 1 + 16/16. */
  @Test
  void clustersAreCountedAndTheirMeansGiveTheSpread() throws IOException {
    Random random = new Random(2);
    double[] schools = DoubleStream.generate(random::nextGaussian).limit(200).toArray();
    write(
        "arm,school,score",
        3200,
        row ->
            arm(row / 16) + "s" + row / 16 + "," + (schools[row / 16] + 4 * random.nextGaussian()));
    assertThat(
            trial(folder, "pilot.csv --outcome score --smallest-difference 1")
                .get("sd")
                .getAsDouble())
        .isCloseTo(Math.sqrt(2), within(0.15));
    assertThat(
            Cli.in(
                    folder,
                    "propose --experiments pilot.csv --outcome score --smallest-difference 1")
                .result())
        .contains("units of \"school\"");
  }

  @Test
  void inATrialOnlyTheTreatmentIsSetUnlessTheUserNamesOthers() {
    Function<String, JsonObject> propose =
        more ->
            Cli.in(Path.of("examples"), "propose --experiments trial.csv --format json" + more)
                .json();
    assertThat(propose.apply("").get("totalSamples").getAsInt()).isZero();
    assertThat(
            Cli.objects(propose.apply(" --outcome Pressure"), "experiments")
                .get(0)
                .get("targets")
                .toString())
        .isEqualTo("[\"Drug\"]");
    assertThat(Cli.objects(propose.apply(" --outcome Pressure --targets Pulse"), "levers"))
        .extracting(lever -> lever.get("variable").getAsString())
        .containsExactly("Pulse");
  }

  @Test
  void aBudgetOrALimitSaysWhatIsLeft() {
    JsonObject small =
        trial(
            Path.of("examples"),
            "trial.csv --outcome Pressure --smallest-difference 5 --budget 101");
    assertThat(small.get("n").getAsInt()).isEqualTo(100);
    assertThat(small.get("chance").getAsDouble()).isBetween(0.3, 0.6);
    assertThat(
            Cli.in(
                    Path.of("examples"),
                    "propose --experiments trial.csv --outcome Pressure --smallest-difference"
                        + " 0.001")
                .result())
        .startsWith("No allowed trial");
    Cli.in(Path.of("examples"), "propose --experiments trial.csv --smallest-difference 5")
        .assertRefused("--outcome");
  }
}
