package io.github.tetradssd.plan;

import io.github.tetradssd.Parallel;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.DagClass;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a component before any size is chosen.
 *
 * @param dags its DAGs
 * @param moments its observational moments, or null if it cannot be planned
 * @param tests for each target, the tests of its edges in the order of its neighbours
 * @param obstacle why it cannot be planned, or empty
 */
record ComponentModel(
    DagClass dags, @Nullable Moments moments, List<List<Test>> tests, String obstacle) {
  /** An edge's test, and whether its parent sets were sampled. */
  record Test(EdgeTest test, boolean sampled) {}

  static ComponentModel of(
      ChainComponent component, MatchedData data, Settings settings, ProgressStage work) {
    DagClass dags = new DagClass(component, settings.seed(), work.progress());
    try {
      DesignPrior prior = new DesignPrior(settings, component, data);
      List<List<Test>> tests =
          Parallel.map(
              vertices(component),
              target -> {
                work.advance(1);
                return prior.tests(dags, target);
              });
      return new ComponentModel(dags, prior.moments(), tests, "");
    } catch (UnusableData e) {
      return new ComponentModel(dags, null, List.of(), String.valueOf(e.getMessage()));
    }
  }

  static List<Integer> vertices(ChainComponent component) {
    return IntStream.range(0, component.size()).boxed().toList();
  }
}
