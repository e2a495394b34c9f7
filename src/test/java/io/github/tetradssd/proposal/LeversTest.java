package io.github.tetradssd.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.outcome.KnownEffects;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.WarningCode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Experiments on the causes of an outcome. */
class LeversTest {
  private static final Truth TWO_CAUSES =
      Truth.of("Strong", "Weak", "Y 1 Strong 0.5 Weak", "After 1 Y");
  private static final Settings SETTINGS =
      Settings.defaults().with(Setting.OUTCOME, "Y").with(Setting.DRAWS, 400);
  private static final Learner OBSERVED =
      new Screen(TWO_CAUSES, new Random(1)).observe(3000).learner();

  private static LeverPromise levers(Learner study, Settings settings) {
    return Proposal.of(study, settings, Progress.NONE).levers().orElseThrow();
  }

  @Test
  void aSureCauseGetsTheSizeOfThePapersTestOfItsEdge() {
    Learner pair =
        new Screen(Truth.of("X", "Y 0.4 X"), new Random(2))
            .observe(20_000)
            .learner()
            .with(new BackgroundKnowledge(List.of(), Set.of(), Set.of(new Arrow("X", "Y"))));
    Proposal proposal = Proposal.of(pair, SETTINGS, Progress.NONE);
    double slope = proposal.today().outcome().orElseThrow().effects().get(0).effect();
    int paper =
        Settings.defaults()
            .loneEdge(slope / Math.hypot(1, slope), 20_000, 0.5)
            .sampleSize(Criterion.H1, 0.8, 1000)
            .orElseThrow();
    assertThat(proposal.levers().orElseThrow().levers())
        .singleElement()
        .satisfies(
            lever -> {
              assertThat(lever.cause()).isEqualTo(1);
              assertThat(lever.n()).isCloseTo(paper, within(3));
              assertThat(lever.success()).isBetween(0.8, 0.82);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-2"})
  void thePromiseIsKeptWhenLearnReadsTheSheet(String shift) {
    Proposal proposal =
        Proposal.of(
            OBSERVED,
            SETTINGS.with(Setting.SHIFT, shift).with(Setting.TARGETS, "Weak"),
            Progress.NONE);
    Random random = new Random(3);
    double shown =
        DoubleStream.generate(
                () ->
                    new Screen(TWO_CAUSES, random)
                                .run(proposal)
                                .learner()
                                .learn(SETTINGS.with(Setting.TRUST, "experiments"), Progress.NONE)
                                .outcome()
                                .orElseThrow()
                                .evidence()
                                .tested()
                                .get("Weak")
                                .logBayesFactor()
                            >= Math.log(6)
                        ? 1
                        : 0)
            .limit(300)
            .average()
            .orElseThrow();
    assertThat(shown)
        .isCloseTo(proposal.levers().orElseThrow().levers().get(0).power(), within(0.07));
  }

  @Test
  void equallyLikelyLeversAreRankedByCostAndTheLimitsHold() {
    Function<Settings, List<String>> ranked =
        settings -> levers(OBSERVED, settings).levers().stream().map(Lever::variable).toList();
    assertThat(ranked.apply(SETTINGS)).containsExactly("Strong", "Weak");
    assertThat(
            ranked.apply(SETTINGS.withCosts(new Costs(Map.of("Strong", new Costs.Price(1000, 1))))))
        .containsExactly("Weak", "Strong");
    assertThat(ranked.apply(SETTINGS.with(Setting.CANNOT_INTERVENE, "Strong")))
        .containsExactly("Weak");
    assertThat(ranked.apply(SETTINGS.with(Setting.COVARIATES, "Strong")))
        .startsWith("Weak")
        .doesNotContain("Strong");
    assertThat(ranked.apply(SETTINGS.with(Setting.TARGETS, "Y,After"))).isEmpty();
    assertThat(
            levers(
                    OBSERVED.with(
                        new BackgroundKnowledge(
                            List.of(), Set.of(), Set.of(new Arrow("Y", "Strong")))),
                    SETTINGS)
                .levers())
        .extracting(Lever::variable)
        .doesNotContain("Strong");
  }

  @Test
  void aBudgetBuysSeveralLeversWithOneGroupOfControls() {
    Settings treating = SETTINGS.with(Setting.SHIFT, -2);
    List<Lever> alone = levers(OBSERVED, treating).levers();
    int both = alone.get(0).n() / 2 + alone.get(1).n();
    Proposal proposal = Proposal.of(OBSERVED, treating.with(Setting.BUDGET, both), Progress.NONE);
    assertThat(proposal.experiments())
        .extracting(ProposedExperiment::n)
        .containsExactly(alone.get(0).n() / 2, alone.get(1).n() / 2, alone.get(1).n() / 2);
    assertThat(Report.of(proposal).runSheet().orElseThrow().lines()).hasSize(both + 1);
    assertThat(levers(OBSERVED, treating.with(Setting.BUDGET, both - 1)).proposed()).hasSize(1);
    assertThat(Proposal.of(OBSERVED, treating.with(Setting.BUDGET, 5), Progress.NONE).warnings())
        .anyMatch(WarningCode.BUDGET_TOO_SMALL::marks);
  }

  @Test
  void aDiscreteLeverIsSetToTheTwoLevelsThatDifferMost() {
    Truth truth =
        new Truth(
            List.of(
                new Truth.Part(
                    "Diet",
                    List.of("a", "b", "c"),
                    List.of(),
                    (row, drift, random) -> random.nextInt(3)),
                new Truth.Part(
                    "Y",
                    List.of(),
                    List.of("Diet"),
                    (row, drift, random) ->
                        new double[] {0.5, 0, 1}[row.get("Diet").intValue()]
                            + random.nextGaussian())));
    Lever lever =
        levers(new Screen(truth, new Random(4)).observe(3000).learner(), SETTINGS).levers().get(0);
    assertThat(lever.instruction()).contains("\"b\" or \"c\"");
    // The two levels differ by 1, and the outcome's whole SD is 1.08.
    assertThat(lever.n())
        .isCloseTo(
            KnownEffects.curve(6, new Layout(2, 0, 0), 0.5 / 1.08)
                .sampleSize(Criterion.H1, 0.8, 1000)
                .orElseThrow(),
            within(8));
  }

  /**
   * A hidden cause makes Decoy the closest correlate of Y, and the observations take it for a
   * cause.
   */
  @Test
  void aSecondRoundMovesOnFromALeverThatFailedAndAThirdNamesTheOneThatHeld() {
    Truth truth = Truth.of("H", "Real", "Decoy 1 H", "Y 2 H 0.8 Real");
    Screen screen = new Screen(truth, new Random(5)).observe(1000);
    Settings sure = SETTINGS.with(Setting.ASSURANCE, 0.99);
    Proposal first = Proposal.of(screen.learner("H"), sure, Progress.NONE);
    assertThat(first.experiments().get(0).targets()).containsExactly("Decoy");
    Proposal second = Proposal.of(screen.run(first).learner("H"), sure, Progress.NONE);
    assertThat(second.experiments().get(0).targets()).containsExactly("Real");
    assertThat(Report.of(second).answer()).contains("Moving Decoy showed no effect on Y");
    assertThat(levers(screen.run(second).learner("H"), sure).confirmed()).containsExactly("Real");
  }

  @Test
  void withoutTheModelOnlyTheTargetsThatWereMovedAreRanked() {
    Learner pilot =
        new Screen(TWO_CAUSES, new Random(7))
            .observe(40)
            .treat("Strong", 40, Map.of("Strong", -2.0))
            .treat("Weak", 12, Map.of("Weak", -1.0))
            .learner();
    LeverPromise promise = levers(pilot, SETTINGS.with(Setting.TRUST, "experiments"));
    assertThat(promise.basis()).isEqualTo(GraphBasis.EXPERIMENTS);
    assertThat(promise.confirmed()).containsExactly("Strong");
    assertThat(promise.levers())
        .extracting(Lever::instruction)
        .containsExactly("treat Weak as in the pilot");
  }

  @Test
  void theGrantParagraphHasTheDesignTheSizeAndTheThreshold() {
    Proposal proposal = Proposal.of(OBSERVED, SETTINGS.with(Setting.K, 10), Progress.NONE);
    assertThat(proposal.totalSamples()).isGreaterThan(levers(OBSERVED, SETTINGS).samples());
    assertThat(Report.of(proposal).html())
        .contains(
            "A paragraph for the grant",
            "randomised experiment of " + proposal.totalSamples() + " samples",
            "at least 10",
            "3,000 preliminary samples",
            "They assume");
  }
}
