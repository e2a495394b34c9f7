package io.github.tetradssd.planner.targets;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Parallel;
import io.github.tetradssd.Progress;
import io.github.tetradssd.ProgressStage;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.plan.ComponentModel;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.SizedTarget;
import io.github.tetradssd.plan.TargetOptions;
import java.util.List;

/** Plans one component. */
@Internal
public final class ComponentPlanner {
  private ComponentPlanner() {}

  /** Finds every edge's n* from both ends, and chooses the targets. */
  public static ComponentPlan plan(ComponentModel model, Settings settings, ProgressStage work) {
    ChainComponent component = model.dags().component();
    List<SizedTarget> targets =
        Parallel.map(component.vertices(), u -> SizedTarget.of(model, u, settings, work));
    TargetChoice choice = new TargetChoice(component, targets, settings);
    TargetOptions options = choice.options();
    return new ComponentPlan(model, settings, targets, options, choice.chosen(options).sizes());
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
