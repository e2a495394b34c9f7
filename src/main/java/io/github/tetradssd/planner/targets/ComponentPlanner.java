package io.github.tetradssd.planner.targets;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.plan.ComponentModel;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.SizedTarget;
import io.github.tetradssd.plan.TargetOptions;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Plans one component. */
@Internal
public final class ComponentPlanner {
  private ComponentPlanner() {}

  /** Finds every edge's n* from both ends, and chooses the targets. */
  public static ComponentPlan plan(ComponentModel model, Settings settings, ProgressStage work) {
    ChainComponent component = model.component();
    List<SizedTarget> targets =
        Parallel.map(component.vertices(), u -> SizedTarget.of(model, u, settings, work));
    TargetChoice choice = new TargetChoice(component, targets, settings);
    TargetOptions options = choice.options();
    return new ComponentPlan(model, settings, targets, options, choice.chosen(options).sizes());
  }

  /**
   * Returns a component as the experiments of a larger group, which holds all its edges, test it.
   */
  public static ComponentPlan within(
      ComponentPlan group, ComponentModel model, Map<String, Integer> sizes) {
    ChainComponent component = model.component();
    List<SizedTarget> targets =
        component.vertices().stream()
            .map(
                u ->
                    group
                        .target(component.name(u))
                        .towards(
                            Arrays.stream(component.neighbors(u))
                                .mapToObj(component::name)
                                .toList()))
            .toList();
    return new ComponentPlan(
        model,
        group.settings(),
        targets,
        new TargetChoice(component, targets, group.settings()).options(),
        sizes);
  }

  /** Plans a component afresh for another assurance. */
  public static ComponentPlan atAssurance(
      ComponentPlan component, double assurance, Progress progress) {
    return plan(
        component.model(),
        component.settings().with(Setting.ASSURANCE, assurance),
        ProgressStage.quiet(progress));
  }
}
