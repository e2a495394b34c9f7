package io.github.tetradssd.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Draws;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.experiment.VerifiedArrow.Verdict;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.tetrad.Resampling;
import io.github.tetradssd.tetrad.Search;
import io.github.tetradssd.tetrad.TetradSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * From a search on ecoli70, through the planned experiments in the true network, to the verdicts.
 */
class EcoliTest {
  @Test
  void verifyingTurnsMostBackwardArrowsAndFewRightOnes() throws IOException {
    GaussianNet truth = new GaussianNet(Fixtures.shared("data/networks/ecoli70.json"));
    Settings settings =
        Settings.defaults().with(Setting.VERIFY, "all").with(Setting.EVIDENCE, Evidence.INFORMED);
    Map<Boolean, List<Verdict>> byRight = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
    for (int run = 0; run < Fixtures.runs(8, 20); run++) {
      Random random = new Random(run);
      DataTable observed = truth.observe(run % 2 == 0 ? 100 : 1000, random);
      Study study =
          Study.of(
              TetradSearch.run(
                  run % 4 < 2 ? Search.FGES : Search.PC,
                  observed,
                  BackgroundKnowledge.NONE,
                  Map.of(),
                  Resampling.NONE,
                  new ArrayList<>(),
                  Progress.NONE),
              observed);
      Verification result =
          study.verify(
              truth.run(study.plan(settings, Progress.NONE), random),
              Draws.withoutNextRound(settings, study),
              Progress.NONE);
      result.arrows().stream()
          .filter(each -> !each.bidirected())
          .forEach(
              each ->
                  truth
                      .dag()
                      .arrowOn(each.arrow().link())
                      .ifPresent(
                          real -> byRight.get(real.equals(each.arrow())).add(each.verdict())));
    }
    byRight.forEach(
        (right, verdicts) ->
            System.out.println(
                (right ? "Right" : "Backward")
                    + " arrows: "
                    + verdicts.stream()
                        .collect(
                            Collectors.groupingBy(
                                verdict -> verdict, TreeMap::new, Collectors.counting()))));
    assertThat(byRight.get(false)).hasSizeGreaterThan(Fixtures.runs(20, 50));
    assertThat(turned(byRight.get(false))).isGreaterThanOrEqualTo(0.75);
    assertThat(turned(byRight.get(true))).isLessThanOrEqualTo(0.03);
  }

  private static double turned(List<Verdict> verdicts) {
    return Collections.frequency(verdicts, Verdict.REVERSED) / (double) verdicts.size();
  }
}
