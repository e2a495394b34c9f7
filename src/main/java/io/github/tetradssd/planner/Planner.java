package io.github.tetradssd.planner;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.SearchArrows;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.plan.BudgetUse;
import io.github.tetradssd.plan.ComponentModel;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.budget.BudgetPlanner;
import io.github.tetradssd.planner.targets.ComponentPlanner;
import io.github.tetradssd.planner.verify.ArrowChoice;
import io.github.tetradssd.planner.verify.Groups;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.WarningCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Plans every chain component of a graph and the arrows to verify, or the circles of a PAG. */
@Internal
public final class Planner {
  private final ChainGraph chain;
  private final MatchedData data;
  private final SearchArrows searchArrows;
  private final List<ComponentModel> models;
  private final List<ComponentModel> groups;
  private final List<Warning> notes;
  private final Progress progress;

  private Planner(
      ChainGraph chain,
      MatchedData data,
      SearchArrows searchArrows,
      List<ComponentModel> models,
      List<ComponentModel> groups,
      List<Warning> notes,
      Progress progress) {
    this.chain = chain;
    this.data = data;
    this.searchArrows = searchArrows;
    this.models = models;
    this.groups = groups;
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
    Settings settings = SettingsCheck.against(graph, given);
    List<Warning> all = new ArrayList<>(notes);
    SearchArrows searchArrows = ArrowChoice.of(graph, knowledge, settings, all);
    Plan plan =
        planAnyway(
            ChainGraph.of(graph, knowledge, Set.copyOf(searchArrows.verified()), Set.of()),
            searchArrows,
            data,
            settings,
            all,
            progress);
    for (Warning warning : plan.warnings()) {
      if (WarningCode.BUDGET_TOO_SMALL.marks(warning)) {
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
      ChainGraph chain,
      SearchArrows searchArrows,
      MatchedData data,
      Settings settings,
      Progress progress) {
    return planAnyway(
        chain,
        searchArrows,
        data,
        SettingsCheck.against(
            chain.graph(),
            settings.without(
                Setting.TARGETS,
                Setting.SIZES,
                Setting.ALL_CORRECT,
                Setting.BATCH_COLUMN,
                Setting.UNIT_COLUMN,
                Setting.FREQUENCY_COLUMN,
                Setting.KEEP,
                Setting.LEAVE_OUT,
                Setting.TARGET_MAP)),
        List.of(),
        progress);
  }

  /** Returns the settings with every name as the graph spells it, or fails if one is not there. */
  public static Settings check(CausalGraph graph, Settings settings) {
    return SettingsCheck.against(graph, settings);
  }

  /**
   * Returns a plan that verifies nothing with its components sized otherwise, and further notes.
   */
  public static Plan resized(Plan plan, List<ComponentPlan> components, List<Warning> more) {
    return new Plan(
        plan.settings(),
        plan.chain(),
        plan.data(),
        plan.searchArrows(),
        components,
        components,
        plan.budget(),
        Stream.concat(plan.notes().stream(), more.stream()).toList(),
        PlanWarnings.of(plan.settings(), components, plan.graph()));
  }

  /** Plans again with other settings, which must leave what the data say as it is. */
  static Plan again(Plan plan, Settings settings) {
    return new Planner(
            plan.chain(),
            plan.data(),
            plan.searchArrows(),
            plan.components().stream().map(ComponentPlan::model).toList(),
            plan.groups().stream().map(ComponentPlan::model).toList(),
            List.of(),
            Progress.NONE)
        .plan(settings);
  }

  private static Plan planAnyway(
      ChainGraph chain,
      SearchArrows searchArrows,
      MatchedData data,
      Settings settings,
      List<Warning> notes,
      Progress progress) {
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
                    ComponentPriors.of(c, settings.seed(), progress),
                    data,
                    settings.method(),
                    reading));
    List<ComponentModel> groups =
        chain.pag().isPresent()
            ? Groups.ofCircles(chain.graph(), data, settings.method(), progress)
            : Groups.of(
                models, chain.graph(), searchArrows.verified(), data, settings.method(), progress);
    return new Planner(chain, data, searchArrows, models, groups, notes, progress).plan(settings);
  }

  private Plan plan(Settings settings) {
    if (!SharedControls.isOpen(settings) || groups.isEmpty()) {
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
        new ProgressStage(
            progress,
            "Sizing experiments",
            chain.pag().isPresent()
                ? chain.graph().circles().size()
                : 2L * (chain.graph().undirected().size() + searchArrows.verified().size()));
    List<ComponentPlan> planned =
        Parallel.map(groups, model -> ComponentPlanner.plan(model, settings, sizing));
    Optional<BudgetUse> budget = Optional.empty();
    List<Warning> all = new ArrayList<>(notes);
    if (settings.budget().isPresent()) {
      BudgetPlanner.Result spent = new BudgetPlanner(planned, settings, progress).spend();
      planned = spent.components();
      budget = Optional.of(spent.use());
      spent.tooSmall().map(WarningCode.BUDGET_TOO_SMALL::saying).ifPresent(all::add);
    }
    return new Plan(
        users,
        chain,
        data,
        searchArrows,
        components(planned),
        planned,
        budget,
        all,
        PlanWarnings.of(users, planned, chain.graph()));
  }

  /** Returns each chain component as the experiments of its group test it. */
  private List<ComponentPlan> components(List<ComponentPlan> planned) {
    if (searchArrows.verified().isEmpty()) {
      return chain.pag().isPresent() ? List.of() : planned;
    }
    Map<ComponentModel, ComponentPlan> alone = new IdentityHashMap<>();
    Map<String, ComponentPlan> groupAt = new HashMap<>();
    Map<String, Integer> sizes = new HashMap<>();
    for (ComponentPlan group : planned) {
      alone.put(group.model(), group);
      if (group.notPlanned().isEmpty()) {
        group.variables().forEach(variable -> groupAt.put(variable, group));
        group.experiments().forEach(e -> sizes.put(e.variable(), e.n()));
      }
    }
    return Parallel.map(
        models,
        model ->
            Optional.ofNullable(alone.get(model))
                .orElseGet(
                    () ->
                        ComponentPlanner.within(
                            requireNonNull(groupAt.get(model.component().name(0))), model, sizes)));
  }
}
