package io.github.tetradssd.gui.editor;

import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.gui.widget.BackgroundTask;
import io.github.tetradssd.gui.widget.ChartView;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.figure.Charts;
import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** The paper's three plots for one edge, worked out in the background. */
@SuppressWarnings("serial")
final class EdgeCharts extends JTabbedPane {
  private final ChartView chances = new ChartView();
  private final ChartView sizes = new ChartView();
  private final ChartView evidence = new ChartView();
  private final BackgroundTask task = new BackgroundTask();

  EdgeCharts() {
    super(TOP, SCROLL_TAB_LAYOUT);
    setFont(Theme.TEXT);
    setBackground(Theme.PANEL);
    JTextArea key =
        Widgets.prose(
            "Shading darkens from anecdotal through moderate (3), strong (10) and very strong (30)"
                + " to extreme (100): orange for H1, blue for H0.");
    key.setFont(Theme.TEXT.deriveFont(10f));
    key.setForeground(Theme.MUTED);
    key.setBorder(Widgets.padding(0, 8));
    JPanel keyed = Widgets.panel(new BorderLayout());
    keyed.add(evidence, BorderLayout.CENTER);
    keyed.add(key, BorderLayout.SOUTH);
    addTab(
        "Chances",
        null,
        chances,
        Widgets.tooltip(
            "The chances of decisive and correct evidence, against the number of samples."));
    addTab(
        "Sample size",
        null,
        sizes,
        Widgets.tooltip(
            "The samples needed against the assurance, for three strengths of evidence."));
    addTab(
        "Evidence",
        null,
        keyed,
        Widgets.tooltip(
            "The Bayes factors to expect from the experiment, for each direction of the edge."));
  }

  void show(Settings settings, ComponentPlan component, EdgePlan edge) {
    if (component.notPlanned().isPresent()) {
      clear("This component is not planned: " + component.notPlanned().orElse("") + ".");
      return;
    }
    int planned =
        component.experiments().stream()
            .filter(e -> e.variable().equals(edge.target()))
            .mapToInt(Experiment::n)
            .findAny()
            .orElse(0);
    int n = planned > 0 ? planned : edge.n().orElse(settings.maxN());
    // The quick chart comes first, so that moving through the table feels immediate.
    task.start(
        progress -> Charts.chances(component, edge, planned),
        first -> {
          clear("Working\u2026");
          chances.show(List.of(first));
          task.start(
              progress ->
                  List.of(
                      Charts.sizes(component, edge),
                      Charts.evidence(component, edge, Hypothesis.H0, n),
                      Charts.evidence(component, edge, Hypothesis.H1, n)),
              rest -> {
                sizes.show(rest.subList(0, 1));
                evidence.show(rest.subList(1, 3));
              },
              this::clear);
          task.makeExpendable();
        },
        this::clear);
    task.makeExpendable();
  }

  void clear(String reason) {
    task.abandon();
    Stream.of(chances, sizes, evidence).forEach(view -> view.explain(reason));
  }

  List<Exporter.Item> exports() {
    return Stream.of(
            chances.exports("The chart of chances", "chances"),
            sizes.exports("The chart of sample sizes", "sizes"),
            evidence.exports("The charts of evidence", "evidence"))
        .flatMap(List::stream)
        .toList();
  }
}
