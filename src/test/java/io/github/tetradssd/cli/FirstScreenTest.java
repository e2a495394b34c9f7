package io.github.tetradssd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer sees first. */
class FirstScreenTest {
  private static final Path EXAMPLES = Path.of("examples");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plan --dataset data.txt --graph graph.txt",
        "simulate --dataset data.txt --graph graph.txt --runs 50",
        "orient --dataset data.txt --graph graph.txt --experiments plan_filled.csv",
        "learn --dataset data.txt --experiments round1.csv",
        "learn --experiments counts.csv --control-label non-targeting",
        "propose --dataset data.txt --experiments round1.csv --runs 20",
        "propose --experiments counts.csv --control-label non-targeting"
      })
  void aResultIsShort(String command) {
    assertThat(Cli.in(EXAMPLES, command).result().lines()).hasSizeLessThan(16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "simulate", "orient", "learn", "propose"})
  void theHelpExplainsTheUsualOptionsAndOnlyNamesTheRest(String command) {
    String usual = Cli.run(command, "--help").result();
    assertThat(usual.lines()).hasSizeLessThan(26);
    assertThat(usual)
        .contains("The observational data", "--seed", "--help-all")
        .doesNotContain(Setting.SEED.help());
    assertThat(Cli.run(command, "--help-all").result()).contains(Setting.SEED.help());
  }

  @Test
  void outWritesEveryFigureInBothFormats(@TempDir Path folder) throws IOException {
    Cli.in(EXAMPLES, "learn --experiments counts.csv --control-label non-targeting --out " + folder)
        .result();
    for (String figure : List.of("graph", "responses", "predictions")) {
      assertThat(ImageIO.read(folder.resolve("learn_" + figure + ".png").toFile()).getWidth())
          .isGreaterThan(600);
      assertThat(folder.resolve("learn_" + figure + ".svg"))
          .content()
          .startsWith("<svg xmlns=")
          .contains("<text");
    }
  }

  @Test
  void eachInterfaceHasItsOwnNameForACommand() {
    assertThat(
            Stream.of(Dialect.values()).map(each -> each.respell("Next, use tetrad-ssd propose.")))
        .containsExactly(
            "Next, use a box with the task Propose.",
            "Next, use --algorithm intervention-propose.",
            "Next, use tetrad_ssd.propose.");
  }

  @Test
  void aStudyWithoutExperimentsIsToldThatItHasNone() {
    assertThat(Cli.run("learn", "--dataset", "examples/data.txt").err())
        .contains("There are no experiments");
  }

  @Test
  void aKeyKeepsEveryWordOfItsSetting() {
    assertThat(Words.camelCase("smallest-effect-size")).isEqualTo("smallestEffectSize");
    assertThat(Setting.values())
        .allSatisfy(
            setting ->
                assertThat(setting.key()).isEqualToIgnoringCase(setting.name().replace("_", "")));
  }
}
