package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.widget.ChartView;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.report.PlanTables;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.report.row.OpenLine;
import io.github.tetradssd.report.row.SizeGroup;
import io.github.tetradssd.report.schema.PlanSchema;
import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** What the plan promises in words, what it leaves open, and what other budgets would buy. */
@SuppressWarnings("serial")
final class SummaryView extends JPanel {
  private final JTextArea remarks = Widgets.prose("");
  private final TableView<SizeGroup> bySize = new TableView<>("bySize");
  private final TableView<OpenLine> open = new TableView<>("open");
  private final ChartView budget = new ChartView();
  private final JTabbedPane tables = Widgets.tabs();

  SummaryView() {
    super(new BorderLayout());
    tables.addTab("Left open", open);
    tables.addTab("Components by size", bySize);
    add(
        Widgets.split(
            JSplitPane.VERTICAL_SPLIT,
            0.36,
            Widgets.scroll(remarks),
            Widgets.split(JSplitPane.HORIZONTAL_SPLIT, 0.52, tables, budget)));
  }

  void show(Plan plan, List<String> words) {
    remarks.setText(Dialect.EDITOR.respell(String.join("\n\n", words)));
    open.show(PlanTables.open(OpenLine.of(plan)));
    bySize.show(PlanTables.bySize(plan));
    tables.setTitleAt(0, "Left open (" + plan.openEdges().size() + ")");
    tables.setSelectedIndex(plan.openEdges().isEmpty() ? 1 : 0);
    plan.budget()
        .ifPresentOrElse(
            use -> budget.show(List.of(Charts.budget(plan, use))),
            () ->
                budget.explain(
                    "Type a budget in the settings to see how many edges each amount would buy."));
  }

  void clear() {
    remarks.setText("");
    open.clear();
    bySize.clear();
    budget.explain("");
  }

  List<Exporter.Item> exports(Plan plan) {
    return Stream.concat(
            Stream.of(
                Exporter.Item.text(
                    "The edges left open (CSV)", "open.csv", () -> PlanSchema.openEdgesCsv(plan)),
                Exporter.Item.text(
                    "The components by size (CSV)",
                    "summary.csv",
                    () -> PlanSchema.summaryCsv(plan))),
            budget.exports("The chart of budgets", "budget").stream())
        .toList();
  }
}
