package io.github.tetradssd.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.io.graph.KnowledgeFile;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs at the stated limits, which must need neither a deep stack nor quadratic memory. */
class LargeInputsTest {
  @Test
  void aPathOfTwoThousandIsPlannedOnASmallStack() throws Exception {
    CausalGraph.Builder path = CausalGraph.builder();
    IntStream.range(1, 2000)
        .forEach(i -> path.edge("p%04d".formatted(i - 1), "---", "p%04d".formatted(i)));
    Study study = Models.study(path.build(), new Random(1));
    FutureTask<Plan> plan =
        new FutureTask<>(
            () ->
                study.plan(
                    Settings.defaults().with(Setting.OBJECTIVE, Objective.LEAST_COST),
                    Progress.NONE));
    new Thread(null, plan, "small stack", 200_000).start();
    ComponentPlan component = plan.get().components().get(0);
    assertThat(component.dagCount()).isEqualTo(2000);
    assertThat(component.optimalSets().get(0).sizes()).hasSize(1000);
    assertThat(component.optimalSetCount()).isEqualTo(1001);
  }

  @Test
  void wildcardsOverThousandsOfVariablesDirectEveryPair(@TempDir Path folder) throws IOException {
    CausalGraph.Builder pairs = CausalGraph.builder();
    IntStream.range(0, 4000).forEach(i -> pairs.edge("a" + i, "---", "b" + i));
    CausalGraph graph = pairs.build();
    Path file = Files.writeString(folder.resolve("knowledge.txt"), "forbiddirect\nb* a*\n");
    assertThat(
            ChainGraph.of(graph, KnowledgeFile.read(file, graph.variables(), new ArrayList<>()))
                .known())
        .hasSize(4000)
        .allMatch(arrow -> arrow.from().startsWith("a"));
  }
}
