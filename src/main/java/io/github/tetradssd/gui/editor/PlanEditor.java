package io.github.tetradssd.gui.editor;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.gui.PlanBox;
import io.github.tetradssd.gui.form.Irrelevant;
import io.github.tetradssd.gui.form.SettingsForm;
import io.github.tetradssd.gui.form.SheetButtons;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.OrientationReport;
import io.github.tetradssd.report.PlanSteps;
import io.github.tetradssd.report.PlanWords;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.settings.RoleSettings;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.settings.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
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
  private final ColumnsView columns =
      new ColumnsView(
          Task.PLAN.settings(),
          false,
          (column, role, before) ->
              edit(settings -> RoleSettings.with(settings, before, column, role)));
  private final SummaryView summary = new SummaryView();
  private final SimulationView simulation = new SimulationView();
  private final SheetButtons sheets;
  private final StepsView steps;
  private final RehearsalView rehearsal;
  private final EvidenceView results = new EvidenceView();
  private final JTextArea oriented = Widgets.prose("");
  private final JComponent resultsTab = Widgets.under(oriented, results);
  private final JTabbedPane details = Widgets.tabs();
  private @Nullable Plan plan;
  private Optional<OrientationReport> orientation = Optional.empty();

  /**
   * All that takes work, which is made in the background with the plan. A sheet that cannot be used
   * gives a reason and no orientation.
   */
  private record Planned(
      Plan plan,
      StepsView.Content steps,
      List<String> remarks,
      Optional<OrientationReport> orientation,
      String ofSheets) {}

  /** Opens a box. */
  public PlanEditor(PlanBox box) {
    super("plan");
    this.box = box;
    sheets = new SheetButtons(box, this::modelChanged);
    steps = new StepsView(this::edit, sheets);
    rehearsal = new RehearsalView(box, this::outdateChildren);
    oriented.setName("oriented");

    details.addTab("Each test", experiments);
    details.addTab("Targets and costs", variables);
    details.addTab("Arrows", arrows);
    details.addTab("Summary and budget", summary);
    details.addTab("Simulation", simulation);
    details.addTab("Columns", columns);
    setViews(form, List.of(Map.entry("Plan", steps), Map.entry("Details", details)));
  }

  @Override
  void refresh() {
    Settings settings = box.settings();
    form.show(settings, Set.of());
    form.show(settings, Irrelevant.toPlan(box));
    sheets.refresh();
    simulation.clear();
    rehearsal.clear();
    compute(
        progress -> planned(box.study().plan(settings, progress), progress),
        planned ->
            planned
                .orientation()
                .map(Report.class::cast)
                .orElseGet(() -> Report.of(planned.plan())),
        this::show);
  }

  @Override
  void clear() {
    plan = null;
    steps.clear();
    rehearsal.clear();
    results.clear();
    oriented.setText("");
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
                orientation.map(report -> Exporter.of(report, "orientation")).orElse(List.of()),
                steps.exports(),
                results.exports(),
                rehearsal.exports(),
                experiments.exports(plan.settings()),
                summary.exports(plan),
                simulation.exports())
            .flatMap(List::stream)
            .toList();
  }

  private Planned planned(Plan made, Progress progress) {
    Optional<OrientationReport> report = Optional.empty();
    String ofSheets;
    try {
      report = box.orientFromSheets(progress).map(OrientationReport::new);
      ofSheets =
          report
              .map(
                  own ->
                      "This box now passes on the graph with these results. To add data sets or to"
                          + " plan the next round, draw an edge to a second box like it, and choose"
                          + " Orient.")
              .orElse("");
    } catch (InputException e) {
      ofSheets = String.valueOf(e.getMessage());
    }
    return new Planned(made, StepsView.Content.of(made), PlanWords.remarks(made), report, ofSheets);
  }

  private void show(Planned planned) {
    Plan result = planned.plan();
    plan = result;
    steps.show(planned.steps());
    experiments.show(result);
    variables.show(result);
    columns.show(
        planned
            .orientation()
            .map(report -> report.result().orientation().columns())
            .orElse(result.columns()));
    arrows.show(result);
    details.setEnabledAt(details.indexOfComponent(arrows), !result.isOfPag());
    summary.show(result, planned.remarks());
    setRemark(
        planned
            .orientation()
            .map(OrientationReport::outlook)
            .orElseGet(() -> PlanSteps.chance(result)));
    simulation.offer(result);
    rehearsal.offer(result.totalSamples() > 0);
    showTab("Rehearsal", rehearsal, box.truth().isPresent());
    orientation = planned.orientation();
    orientation.ifPresentOrElse(results::show, results::clear);
    oriented.setText(Dialect.EDITOR.respell(planned.ofSheets()));
    if (showTab("Results", resultsTab, !planned.ofSheets().isEmpty())) {
      ((JTabbedPane) resultsTab.getParent()).setSelectedComponent(resultsTab);
    }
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
