package io.github.tetradssd.planner;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Parallel;
import io.github.tetradssd.Progress;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.dags.DagDistribution;
import io.github.tetradssd.plan.ComponentModel;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.budget.BudgetPlanner;
import io.github.tetradssd.planner.targets.ComponentPlanner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans every chain component of a graph. */
@Internal
public final class Planner {
  private Planner() {}

  /** Returns the plan, with the given notes ahead of its own warnings. */
  public static Plan plan(
      CausalGraph graph,
      BackgroundKnowledge knowledge,
      MatchedData data,
      Settings given,
      List<Warning> notes,
      Progress progress) {
    return plan(graph, knowledge, data, given, notes, progress, false);
  }

  /**
   * A budget that buys nothing is bad input for a first round, but no reason to withhold a later
   * result.
   */
  private static Plan plan(
      CausalGraph graph,
      BackgroundKnowledge knowledge,
      MatchedData data,
      Settings given,
      List<Warning> notes,
      Progress progress,
      boolean laterRound) {
    Settings settings = SettingsCheck.against(graph, given);
    ChainGraph chain = ChainGraph.of(graph, knowledge);
    ProgressStage reading =
        new ProgressStage(
            progress,
            "Counting DAGs",
            chain.components().stream().mapToLong(ChainComponent::size).sum());
    List<ComponentModel> models =
        Parallel.map(
            chain.components(),
            c ->
                ComponentModel.of(
                    DagDistribution.of(c, settings.seed(), progress),
                    data,
                    settings.method(),
                    reading));
    ProgressStage sizing =
        new ProgressStage(progress, "Sizing experiments", 2L * chain.graph().undirected().size());
    List<ComponentPlan> components =
        Parallel.map(models, model -> ComponentPlanner.plan(model, settings, sizing));
    if (settings.budget().isEmpty()) {
      return new Plan(settings, chain, data, components, Optional.empty(), notes);
    }
    BudgetPlanner.Result spent = new BudgetPlanner(components, settings, progress).spend();
    if (spent.tooSmall().isPresent() && !laterRound) {
      throw new InputException(spent.tooSmall().get());
    }
    return new Plan(
        settings,
        chain,
        data,
        spent.components(),
        Optional.of(spent.use()),
        Stream.concat(
                notes.stream(), spent.tooSmall().map(WarningCode.BUDGET_TOO_SMALL::saying).stream())
            .toList());
  }

  /** Returns the settings with every name as the graph spells it, or fails if one is not there. */
  public static Settings check(CausalGraph graph, Settings settings) {
    return SettingsCheck.against(graph, settings);
  }

  /**
   * Plans what some experiments have left open. The settings that describe only those experiments
   * are dropped, and a budget is for this round.
   */
  public static Plan nextRound(
      CausalGraph graph, MatchedData data, Settings settings, Progress progress) {
    return plan(
        graph,
        BackgroundKnowledge.NONE,
        data,
        settings.without(Setting.TARGETS, Setting.SIZES, Setting.ALL_CORRECT),
        List.of(),
        progress,
        true);
  }
}
