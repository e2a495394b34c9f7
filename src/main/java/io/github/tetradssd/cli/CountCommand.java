package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.EquivalenceClass;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.CountResult;
import io.github.tetradssd.report.Result;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Counts the ways to direct a graph's undirected edges, and gives the prior probability of"
            + " each direction. It needs no data.")
final class CountCommand extends ResultCommand {
  @Mixin GraphOptions graphOptions = new GraphOptions();

  @Override
  Result compute(Progress progress) {
    Settings settings = SettingOptions.read(spec());
    List<Warning> notes = new ArrayList<>();
    CausalGraph graph = graphOptions.read(List::of, notes);
    if (graph.hasCircles()) {
      throw new InputException(
          "count needs a CPDAG, and this graph is a PAG, which has no fixed number of DAGs. To size"
              + " the experiments for its circles, use tetrad-ssd plan.");
    }
    BackgroundKnowledge knowledge = graphOptions.knowledge(graph.variables(), notes);
    ChainGraph chain =
        ChainGraph.of(
            EquivalenceClass.resolve(graph, knowledge, settings.toCpdag(), notes), knowledge);
    ProgressStage work = new ProgressStage(progress, "Counting DAGs", chain.components().size());
    List<ComponentPriors> classes =
        Parallel.map(
            chain.components(),
            component -> {
              work.advance(1);
              return ComponentPriors.of(component, settings.seed(), progress);
            });
    return new CountResult(chain, classes, notes);
  }

  @Override
  Collection<Setting> settings() {
    return List.of(Setting.SEED, Setting.TO_CPDAG);
  }
}
