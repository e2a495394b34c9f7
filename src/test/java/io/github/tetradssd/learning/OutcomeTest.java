package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.OutcomeEffect;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.WarningCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What moves one outcome. */
class OutcomeTest {
  /**
   * The two causes of M and of Y direct every edge. X moves Y by 0.5 directly, and by 1.2 through
   * M.
   */
  private static final Truth MEDIATED =
      Truth.of("X", "U", "V", "M 0.8 X 1 U", "Y 0.5 X 1.5 M 1 V", "After 2 Y", "Apart");

  @TempDir Path folder;

  private static Outcome of(Learner study, String outcome) {
    return learn(study, outcome).outcome().orElseThrow();
  }

  private static LearnedGraph learn(Learner study, String outcome) {
    return study.learn(
        Settings.defaults().with(Setting.OUTCOME, outcome).with(Setting.DRAWS, 400), Progress.NONE);
  }

  private static OutcomeEffect effect(Outcome outcome, String cause) {
    return outcome.effects().stream()
        .filter(each -> each.variable().equals(cause))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTotalEffectIsTheSumOverItsPaths() {
    Outcome outcome = of(new Screen(MEDIATED, new Random(1)).observe(2000).learner(), "Y");
    assertThat(outcome.effects())
        .filteredOn(each -> each.cause() > 0.5)
        .extracting(OutcomeEffect::variable)
        .containsExactlyInAnyOrder("X", "U", "V", "M");
    OutcomeEffect x = effect(outcome, "X");
    assertThat(x.effect()).isCloseTo(1.7, within(0.1)).isBetween(x.low(), x.high());
    // The interval pools two estimates. The paths give a variance of 3.25 / n, and a regression of
    // Y
    // on X gives 6.5 / n.
    assertThat(x.high() - x.low())
        .isCloseTo(2 * 1.645 * Math.sqrt((3.25 + 6.5) / 2 / 2000), within(0.03));
    assertThat(x.direct().orElseThrow()).isCloseTo(0.5, within(0.1));
    assertThat(x.through())
        .singleElement()
        .satisfies(
            part -> {
              assertThat(part.mediator()).isEqualTo("M");
              assertThat(part.effect())
                  .isCloseTo(x.effect() - x.direct().orElseThrow(), within(0.01));
            });
    assertThat(outcome.likelyEffects())
        .extracting(Outcome.Correlate::variable)
        .containsExactly("After");
  }

  @Test
  void whereNothingIsACauseTheAnswerSaysSo() {
    Learner study = new Screen(MEDIATED, new Random(2)).observe(1000).learner();
    assertThat(Report.of(learn(study, "Apart")).answer())
        .startsWith("No variable is likely to be a cause of Apart");
    assertThat(Report.of(learn(study, "X")).text(false).replace('\n', ' '))
        .contains("more likely its effects than its causes");
  }

  @Test
  void anExperimentsOwnFigureLeads() {
    LearnedGraph result =
        learn(new Screen(MEDIATED, new Random(3)).observe(500).dose(80, "X").learner(), "Y");
    OutcomeEffect x = effect(result.outcome().orElseThrow(), "X");
    assertThat(x.basis()).isEqualTo(OutcomeEffect.Basis.EXPERIMENT);
    assertThat(result.comparisons())
        .filteredOn(each -> each.variable().equals("Y"))
        .singleElement()
        .matches(each -> each.difference() == x.effect() && each.low() < x.low());
    assertThat(Report.of(result).answer()).startsWith("An experiment shows that X moves Y.");
  }

  @Test
  void aTreatmentsEffectIsStatedForOneUnitOfItsTarget() {
    Outcome outcome =
        of(
            new Screen(MEDIATED, new Random(4))
                .observe(1000)
                .treat("M", 1000, Map.of("M", -2.0))
                .learner(),
            "Y");
    assertThat(effect(outcome, "M").basis()).isEqualTo(OutcomeEffect.Basis.EXPERIMENT);
    assertThat(effect(outcome, "M").effect()).isCloseTo(1.5, within(0.1));
  }

  /** Z raises the chance of the level "on", which adds 3 to Y; and W acts on Y along a curve. */
  @Test
  void effectsPassThroughLevelsAndCurves() {
    Truth.Mechanism noise = (row, drift, random) -> random.nextGaussian();
    Truth truth =
        new Truth(
            List.of(
                new Truth.Part("Z", List.of(), List.of(), noise),
                new Truth.Part("Far", List.of(), List.of(), noise),
                new Truth.Part(
                    "S",
                    List.of("off", "on"),
                    List.of("Z"),
                    (row, drift, random) -> row.get("Z") + 2 * random.nextGaussian() > 0 ? 1 : 0),
                new Truth.Part(
                    "W",
                    List.of(),
                    List.of("Far"),
                    (row, drift, random) -> 2 + row.get("Far") + random.nextGaussian()),
                new Truth.Part(
                    "Y",
                    List.of(),
                    List.of("S", "W"),
                    (row, drift, random) ->
                        3 * row.get("S")
                            + 4 * Math.tanh(row.get("W") / 2)
                            + random.nextGaussian())));
    Learner study =
        new Screen(truth, new Random(5))
            .observe(4000)
            .learner()
            .with(new BackgroundKnowledge(List.of(), Set.of(), Set.copyOf(truth.dag().arrows())));
    Outcome outcome = of(study, "Y");
    for (String cause : List.of("Z", "Far", "W")) {
      assertThat(effect(outcome, cause).effect())
          .as(cause)
          .isCloseTo(truth.effect(cause, "Y"), within(0.1));
    }
    assertThat(effect(outcome, "S").effect()).isCloseTo(3, within(0.1));
    assertThat(effect(outcome, "S").move().levels()).containsExactly("off", "on");
    assertThat(effect(of(study, "S=off"), "Z").effect())
        .isCloseTo(-truth.effect("Z", "S"), within(0.03));
  }

  @Test
  void anEffectOnALoggedOutcomeIsInItsOwnUnits() {
    Truth truth =
        new Truth(
            List.of(
                new Truth.Part(
                    "X", List.of(), List.of(), (row, drift, random) -> random.nextGaussian()),
                new Truth.Part(
                    "Y",
                    List.of(),
                    List.of("X"),
                    (row, drift, random) ->
                        Math.exp(5 + 0.3 * row.get("X") + 0.7 * random.nextGaussian()))));
    LearnedGraph result = learn(new Screen(truth, new Random(6)).observe(3000).learner(), "Y");
    assertThat(result.logged()).containsExactly("Y");
    assertThat(effect(result.outcome().orElseThrow(), "X").effect())
        .isCloseTo(truth.effect("X", "Y"), Percentage.withPercentage(12));
  }

  @Test
  void theRealExperimentIsDividedAmongItsTwoMediators() {
    JsonObject treatment =
        Cli.objects(
                Cli.in(
                        Fixtures.shared("data/trials"),
                        "learn --experiments framing.csv --outcome immigr --format json")
                    .json(),
                "effects")
            .get(0);
    assertThat(treatment.get("effect").getAsDouble()).isCloseTo(0.439, within(5e-4));
    assertThat(treatment.get("direct").getAsDouble()).isCloseTo(0.198, within(5e-4));
    assertThat(Cli.objects(treatment, "through"))
        .extracting(part -> part.get("mediator").getAsString())
        .containsExactly("emo", "p_harm");
  }

  /** Nothing measured causes Y here, and each search may give its hidden cause other edges. */
  @Test
  void whereAHiddenCauseReachesTheOutcomeSeveralFitsAreAveraged() {
    Truth star = Truth.of("H", "a 1 H", "b 1 H", "c 1 H", "d 1 H", "e 1 H", "Y 1 H");
    Outcome outcome = of(new Screen(star, new Random(7)).observe(300).learner("H"), "Y");
    assertThat(outcome.evidence().worlds().orElseThrow().chances().fits()).hasSizeGreaterThan(8);
    assertThat(outcome.effects()).allMatch(each -> each.cause() < 0.5);
  }

  @Test
  void chainsThatStillDisagreeAreReportedOfTheOutcomeByName() {
    DataTable all = RealStudies.table(Fixtures.shared("data/riboflavin/data.txt"));
    DataTable rows =
        all.only(Stream.concat(all.variables().stream().limit(30), Stream.of("q_RIBFLV")).toList());
    LearnedGraph result =
        Learner.of(rows)
            .learn(
                Settings.defaults().with(Setting.OUTCOME, "q_RIBFLV").with(Setting.DRAWS, 100),
                Progress.NONE);
    assertThat(result.warnings())
        .anyMatch(
            each ->
                WarningCode.CHAINS_DISAGREE.marks(each)
                    && each.message().contains("about the causes of q_RIBFLV"));
  }

  @Test
  void anOutcomeThatIsNoVariableIsRefused() throws IOException {
    Random random = new Random(8);
    Files.write(
        folder.resolve("rows.csv"),
        Stream.concat(
                Stream.of("plate,Yield,Dose,Flat,Grade"),
                IntStream.range(0, 60)
                    .mapToObj(
                        row ->
                            "p"
                                + row % 2
                                + ","
                                + random.nextGaussian()
                                + ","
                                + random.nextGaussian()
                                + ",7,"
                                + "abc".charAt(row % 3)))
            .toList());
    Function<String, Cli> run =
        outcome -> Cli.in(folder, "learn --dataset rows.csv --outcome " + outcome);
    run.apply("Yeild").assertRefused("--outcome", "\"Yield\"");
    run.apply("Flat").assertRefused("\"Flat\" is not a variable", "constant");
    run.apply("plate").assertRefused("\"plate\" is not a variable", "batch");
    run.apply("Grade").assertRefused("Grade=a");
    run.apply("Grade=z").assertRefused("level");
    run.apply("Yield=3").assertRefused("no levels");
    assertThat(run.apply("grade=b").result()).contains("cause of Grade");
  }

  @Test
  void theReportHasThePlotTheGraphAndTheTable() {
    Cli.run("learn", "--dataset", "examples/data.txt", "--outcome", "Growth", "--out", folder)
        .result();
    assertThat(folder.resolve("learn.html"))
        .content()
        .contains(
            "What moves Growth",
            "Through what",
            "The graph around the outcome",
            "passes through Factor");
    assertThat(folder.resolve("learn_effects.csv"))
        .content()
        .contains("variable,cause,effect,low,high,direct,basis");
    assertThat(folder.resolve("learn_effects.svg")).exists();
  }
}
