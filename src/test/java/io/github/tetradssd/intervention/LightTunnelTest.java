package io.github.tetradssd.intervention;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Draws;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real experiments with a known truth. The table that it prints is in the manual. */
class LightTunnelTest {
  private static final int DRAWS = 400;
  private static final List<Arrow> TRUTH =
      List.of(new Arrow("red", "ir_1"), new Arrow("green", "vis_1"), new Arrow("pol_1", "angle_1"));

  private final Path files = Fixtures.shared("data/light-tunnel");

  @Test
  void aShiftGivenAsADoseGivesNoArrowAndWithControlsTheRightOne() {
    String experiment = "ir_1=" + files.resolve("shift-ir_1.txt");
    Cli alone = Cli.on(files, "orient", "--experiment", experiment);
    assertThat(alone.result()).doesNotContain("-->");
    assertThat(alone.err()).contains("--control");
    assertThat(
            Cli.on(
                    files,
                    "orient",
                    "--experiment",
                    experiment,
                    "--control",
                    files.resolve("controls.txt"))
                .result())
        .contains("red --> ir_1");
  }

  @ParameterizedTest
  @EnumSource(Evidence.class)
  void plannedSizesKeepTheirPromiseOnRealArms(Evidence evidence) {
    DataTable observed = read("data.txt").select(IntStream.range(0, 500).toArray());
    DataTable controls = read("controls.txt");
    Random random = new Random(7);
    for (Arrow truth : TRUTH) {
      Study study =
          Study.of(CausalGraph.builder().edge(truth.from(), "---", truth.to()).build(), observed);
      for (String target : List.of(truth.from(), truth.to())) {
        DataTable treated = read("shift-" + target + ".txt");
        double shift =
            (mean(treated, target) - mean(controls, target))
                / observed.moments(List.of(target), List.of()).sd(0);
        Settings settings =
            Settings.defaults().with(Setting.EVIDENCE, evidence).with(Setting.SHIFT, shift);
        Chances promised =
            study
                .plan(settings.with(Setting.TARGETS, List.of(target)), Progress.NONE)
                .experiments()
                .get(0)
                .tests()
                .get(0)
                .chances();
        double promise = target.equals(truth.from()) ? promised.p1() : promised.p0();
        int right = 0;
        int wrong = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
          Experiments arms =
              Experiments.none()
                  .with(target, Draws.rows(treated, promised.n() / 2, random))
                  .withControls(Draws.rows(controls, promised.n() / 2, random));
          List<Arrow> arrows =
              study
                  .orient(arms, Draws.withoutNextRound(settings, study), Progress.NONE)
                  .graph()
                  .arrows();
          right += arrows.contains(truth) ? 1 : 0;
          wrong += arrows.isEmpty() || arrows.contains(truth) ? 0 : 1;
        }
        System.out.printf(
            "| %s | %s | %.1f | %s | %d | %.2f | %.2f | %.3f |%n",
            truth,
            target,
            shift,
            Words.id(evidence),
            promised.n(),
            promise,
            right / (double) DRAWS,
            wrong / (double) DRAWS);
        assertThat(right / (double) DRAWS).as(target).isGreaterThan(promise - 0.05);
        assertThat(wrong / (double) DRAWS).as(target).isLessThanOrEqualTo(0.04);
      }
    }
  }

  private static double mean(DataTable table, String variable) {
    return table.moments(List.of(variable), List.of()).mean(0).orElseThrow();
  }

  private DataTable read(String name) {
    return (DataTable)
        DataFile.read(files.resolve(name), DataFormat.DETECT, List.of(), new ArrayList<>());
  }
}
