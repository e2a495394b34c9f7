package io.github.tetradssd.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Proposals where an open edge may be a hidden cause of its two ends. */
class HiddenPairsTest {
  private static final Settings QUICK =
      Settings.defaults().with(Setting.RUNS, 60).with(Setting.DRAWS, 400);
  private static final Link PAIR = new Link("A", "B");
  private final Random random = new Random(26);

  private static Proposal propose(Screen screen, Settings settings) {
    return Proposal.of(screen.learner("H"), settings, Progress.NONE);
  }

  @Test
  void aLaterRoundExposesAnArrowThatAHiddenCauseGave() {
    Screen screen = new Screen(Truth.of("H", "A 2 H", "B 2 H"), random).observe(300).dose(30, "B");
    Proposal later = propose(screen, QUICK);
    assertThat(later.openEdges()).isEmpty();
    assertThat(later.confirming()).containsExactly(new Arrow("A", "B"));
    assertThat(Report.of(later).answer()).startsWith("Nothing is open. To confirm 1 arrow");
    Proposal last = propose(screen.run(later), QUICK);
    assertThat(last.today().kind(PAIR)).isEqualTo(EdgeKind.CONFOUNDED);
    assertThat(last.totalSamples()).isZero();
  }

  @Test
  void aTrueArrowIsConfirmedOnceAndThenLeftAlone() {
    Screen screen = new Screen(Truth.of("A", "B 1.5 A"), random).observe(300).dose(30, "B");
    Proposal last =
        propose(screen.run(propose(screen, QUICK.with(Setting.ASSURANCE, 0.95))), QUICK);
    assertThat(last.today().kind(PAIR)).isEqualTo(EdgeKind.SHOWN);
    assertThat(last.unconfirmed()).isEmpty();
  }

  @Test
  void whileEdgesAreOpenConfirmingIsOnlyOffered() {
    Screen screen =
        new Screen(Truth.of("A", "B 1.5 A", "C", "D 1.5 C"), random).observe(300).dose(30, "B");
    Proposal offered = propose(screen, QUICK);
    Proposal taken = propose(screen, QUICK.with(Setting.VERIFY, "all"));
    assertThat(offered.unconfirmed()).containsExactly(new Arrow("A", "B"));
    assertThat(offered.experiments()).flatMap(ProposedExperiment::targets).doesNotContain("A");
    assertThat(Report.of(offered).text(false)).contains("--verify");
    assertThat(taken.experiments()).flatMap(ProposedExperiment::targets).contains("A");
  }

  @Test
  void anArrowThatTheObservationsGiveNeedsNoConfirming() {
    assertThat(
            propose(
                    new Screen(Truth.of("A", "C", "B 1 A 1 C"), random).observe(300).dose(30, "B"),
                    QUICK)
                .unconfirmed())
        .isEmpty();
  }

  @Test
  void oneEndCannotPromiseMoreThanTheDoubtLeaves() {
    Screen screen = new Screen(Truth.of("A", "B 2 A"), random).observe(300);
    Settings sure = QUICK.with(Setting.ASSURANCE, 0.95).with(Setting.RUNS, 200);
    Proposal oneEnd = propose(screen, sure.with(Setting.TARGETS, "A"));
    assertThat(oneEnd.hiddenChance()).isEqualTo(0.1);
    assertThat(oneEnd.expected().settled()).isBetween(0.8, 0.92);
    assertThat(oneEnd.settledIfNoneHidden()).isGreaterThan(0.92);
    assertThat(propose(screen, sure).experiments())
        .flatMap(ProposedExperiment::targets)
        .containsExactlyInAnyOrder("A", "B");
    assertThat(propose(screen, sure.with(Setting.HIDDEN_CAUSES, 0)).hiddenChance()).isZero();
  }

  /** The pair's own responses are far too noisy to tell. */
  @Test
  void aPairWithAStrongMeasuredCauseIsExposedByFewRows() {
    Screen screen =
        new Screen(Truth.of("H", "P", "A 8 P 2 H", "B 8 P 2 H"), random)
            .observe(300)
            .treat("P", 10, Map.of("P", -2.0))
            .treat("A", 10, Map.of("A", -1.0))
            .treat("B", 10, Map.of("B", -1.0));
    assertThat(screen.learner("H").learn(QUICK, Progress.NONE).kind(PAIR))
        .isEqualTo(EdgeKind.CONFOUNDED);
  }

  @Test
  void theHeadlineSaysWhatTheLastRoundSettled() {
    assertThat(
            Cli.in(
                    Path.of("examples"),
                    "propose --dataset data.txt --experiments round1.csv --runs 20")
                .result())
        .startsWith("The last round settled 3 of 4 open edges, and 1 is open now. Run ");
  }
}
