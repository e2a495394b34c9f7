package io.github.tetradssd.gui.editor;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.gui.widget.BackgroundTask;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.report.SimulationReport;
import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Checks the plan by simulation, when the user asks. */
@SuppressWarnings("serial")
final class SimulationView extends JPanel {
  private static final String GUIDE =
      "A simulation runs the planned experiments many times, in models that fit your data. It shows"
          + " whether each test succeeds as often as the plan says, and how often the whole graph"
          + " comes out right.";

  private final JButton run =
      Widgets.button("Simulate", "Run the plan's experiments in simulation.", this::simulate);
  private final JCheckBox sequential =
      Widgets.plain(new JCheckBox("Also try one experiment at a time"));
  private final JTextArea words = Widgets.prose(GUIDE);
  private final TableView<PlanSimulation.TestResult> tests = new TableView<>("simulatedTests");
  private final TableView<PlanSimulation.ComponentResult> components =
      new TableView<>("simulatedComponents");
  private final TableView<PlanSimulation.ArrowResult> arrows = new TableView<>("simulatedArrows");
  private final JTabbedPane lower = Widgets.tabs();
  private final BackgroundTask task = new BackgroundTask();
  private @Nullable Plan plan;
  private @Nullable SimulationReport report;

  SimulationView() {
    super(new BorderLayout());
    words.setName("simulation");
    sequential.setOpaque(false);
    lower.addTab("Components", components);
    lower.addTab("Arrows to verify", arrows);
    add(
        Widgets.under(
            Widgets.under(Widgets.row(run, sequential, task.view()), words),
            Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.5, tests, lower)));
  }

  void offer(Plan next) {
    clear();
    plan = next;
    run.setEnabled(true);
  }

  void clear() {
    task.abandon();
    plan = null;
    report = null;
    run.setEnabled(false);
    words.setText(GUIDE);
    tests.clear();
    components.clear();
    arrows.clear();
  }

  List<Exporter.Item> exports() {
    return report == null ? List.of() : Exporter.of(report, "simulation").subList(0, 3);
  }

  private void simulate() {
    Plan simulated = requireNonNull(plan);
    boolean both = sequential.isSelected();
    task.start(
        progress ->
            both
                ? PlanSimulation.withSequential(simulated, progress)
                : PlanSimulation.of(simulated, progress),
        this::show,
        words::setText);
  }

  private void show(PlanSimulation simulation) {
    SimulationReport shown = new SimulationReport(simulation);
    report = shown;
    Stream<String> leftOut =
        simulation.warnings().stream()
            .filter(w -> !simulation.plan().warnings().contains(w))
            .limit(2)
            .map(Warning::message);
    words.setText(
        Stream.of(Stream.of(shown.answer()), shown.remarks().stream(), leftOut)
            .flatMap(part -> part)
            .collect(Collectors.joining("\n")));
    tests.show(SimulationReport.tests(simulation.tests()));
    components.show(SimulationReport.components(simulation.components()));
    arrows.show(SimulationReport.arrows(simulation.arrows()));
    lower.setEnabledAt(1, !simulation.arrows().isEmpty());
    lower.setSelectedIndex(simulation.arrows().isEmpty() ? 0 : 1);
  }
}
