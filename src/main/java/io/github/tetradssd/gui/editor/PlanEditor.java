package io.github.tetradssd.gui.editor;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.PlanBox;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.io.SettingGroup;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.PlanWords;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.task.Task;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;

/** The editor of a {@link PlanBox}. */
@Internal
@SuppressWarnings("serial")
public final class PlanEditor extends BoxEditor {
  private final PlanBox box;
  private final SettingsForm form =
      new SettingsForm(Task.PLAN, SettingGroup.of(Task.PLAN), this::change, this::fail);
  private final ExperimentsView experiments = new ExperimentsView(this::edit);
  private final VariablesView variables = new VariablesView(this::edit);
  private final ArrowsView arrows = new ArrowsView(this::edit);
  private final SummaryView summary = new SummaryView();
  private final SimulationView simulation = new SimulationView();
  private @Nullable Plan plan;

  /** The remarks take work too, so they are made in the background with the plan. */
  private record Planned(Plan plan, List<String> remarks) {}

  /** Opens a box. */
  public PlanEditor(PlanBox box) {
    super("plan");
    this.box = box;
    setViews(
        form,
        List.of(
            Map.entry("Experiments", experiments),
            Map.entry("Targets and costs", variables),
            Map.entry("Arrows", arrows),
            Map.entry("Summary and budget", summary),
            Map.entry("Simulation", simulation)));
  }

  @Override
  void recompute() {
    try {
      Settings settings = box.settings();
      form.show(settings);
      simulation.clear();
      compute(
          progress -> {
            Plan made = box.study().plan(settings, progress);
            return new Planned(made, PlanWords.remarks(made));
          },
          planned -> Report.of(planned.plan()),
          this::show);
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  @Override
  void clear() {
    plan = null;
    experiments.clear();
    summary.clear();
    simulation.clear();
  }

  @Override
  List<Exporter.Item> exports() {
    return plan == null
        ? List.of()
        : Stream.of(
                Exporter.of(Report.of(plan), "plan"),
                Exporter.runSheet(plan),
                experiments.exports(plan.settings()),
                summary.exports(plan),
                simulation.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void show(Planned planned) {
    Plan result = planned.plan();
    plan = result;
    form.setAllDiscrete(PlanWords.isAllDiscrete(result));
    experiments.show(result);
    variables.show(result);
    arrows.show(result);
    summary.show(result, planned.remarks());
    setRemark(
        Stream.concat(
                planned.remarks().stream()
                    .filter(remark -> remark.startsWith("Informed") || remark.startsWith("Set "))
                    .limit(1),
                PlanWords.trust(result, "see the Arrows tab to test").stream())
            .collect(Collectors.joining(" ")));
    simulation.offer(result);
  }

  private void change(Settings settings) {
    box.setSettings(settings);
    modelChanged();
  }

  private void edit(UnaryOperator<Settings> edit) {
    try {
      change(edit.apply(box.settings()));
    } catch (InputException e) {
      JOptionPane.showMessageDialog(
          this,
          Widgets.message(Dialect.EDITOR.respell(String.valueOf(e.getMessage()))),
          "Not changed",
          JOptionPane.WARNING_MESSAGE);
    }
  }
}
