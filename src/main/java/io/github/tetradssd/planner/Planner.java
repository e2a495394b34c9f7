package io.github.tetradssd.planner;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Parallel;
import io.github.tetradssd.Progress;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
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
  private final ChainGraph chain;
  private final MatchedData data;
  private final List<ComponentModel> models;
  private final List<Warning> notes;
  private final Progress progress;

  private Planner(
      ChainGraph chain,
      MatchedData data,
      List<ComponentModel> models,
      List<Warning> notes,
      Progress progress) {
    this.chain = chain;
    this.data = data;
    this.models = models;
    this.notes = notes;
    this.progress = progress;
  }

  /** Returns the plan, with the given notes ahead of its own warnings. */
  public static Plan plan(
      CausalGraph graph,
      BackgroundKnowledge knowledge,
      MatchedData data,
      Settings given,
      List<Warning> notes,
      Progress progress) {
    Plan plan = planAnyway(graph, knowledge, data, given, notes, progress);
    for (Warning warning : plan.warnings()) {
      if (warning.code().equals(Words.id(WarningCode.BUDGET_TOO_SMALL))) {
        throw new InputException(warning.message());
      }
    }
    return plan;
  }

  /**
   * Plans what some experiments have left open. The settings that describe only those experiments
   * are dropped. A budget is for this round, and one that buys nothing is no reason to withhold
   * their result.
   */
  public static Plan nextRound(
      CausalGraph graph, MatchedData data, Settings settings, Progress progress) {
    return planAnyway(
        graph,
        BackgroundKnowledge.NONE,
        data,
        settings.without(Setting.TARGETS, Setting.SIZES, Setting.ALL_CORRECT),
        List.of(),
        progress);
  }

  /** Returns the settings with every name as the graph spells it, or fails if one is not there. */
  public static Settings check(CausalGraph graph, Settings settings) {
    return SettingsCheck.against(graph, settings);
  }

  /** Plans again with other settings, which must leave what the data say as it is. */
  static Plan again(Plan plan, Settings settings) {
    return new Planner(
            plan.chain(),
            plan.data(),
            plan.components().stream().map(ComponentPlan::model).toList(),
            List.of(),
            Progress.NONE)
        .plan(settings);
  }

  private static Plan planAnyway(
      CausalGraph graph,
      BackgroundKnowledge knowledge,
      MatchedData data,
      Settings given,
      List<Warning> notes,
      Progress progress) {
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
    return new Planner(chain, data, models, notes, progress).plan(settings);
  }

  private Plan plan(Settings settings) {
    if (!SharedControls.isOpen(settings) || models.isEmpty()) {
      return sized(settings, settings);
    }
    if (settings.allCorrect().isEmpty()) {
      return SharedControls.best(
          settings, n -> sized(settings, settings.with(Setting.CONTROL_N, n)));
    }
    // The simulation will ask about this much of each edge, so the controls must be able to give
    // it.
    double each =
        Math.pow(
            settings.allCorrect().orElseThrow(),
            models.size() / (double) chain.graph().undirected().size());
    Settings strict =
        settings.with(Setting.ASSURANCE, Math.min(0.99, Math.max(settings.assurance(), each)));
    return SharedControls.best(settings, n -> sized(settings, strict.with(Setting.CONTROL_N, n)));
  }

  /** Sizes the experiments by some settings, which may fill in what the user's leave open. */
  private Plan sized(Settings users, Settings settings) {
    ProgressStage sizing =
        new ProgressStage(progress, "Sizing experiments", 2L * chain.graph().undirected().size());
    List<ComponentPlan> components =
        Parallel.map(models, model -> ComponentPlanner.plan(model, settings, sizing));
    if (settings.budget().isEmpty()) {
      return new Plan(users, chain, data, components, Optional.empty(), notes);
    }
    BudgetPlanner.Result spent = new BudgetPlanner(components, settings, progress).spend();
    return new Plan(
        users,
        chain,
        data,
        spent.components(),
        Optional.of(spent.use()),
        Stream.concat(
                notes.stream(), spent.tooSmall().map(WarningCode.BUDGET_TOO_SMALL::saying).stream())
            .toList());
  }
}
