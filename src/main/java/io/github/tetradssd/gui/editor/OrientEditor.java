package io.github.tetradssd.gui.editor;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.OrientBox;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.report.OrientationReport;
import io.github.tetradssd.report.PlanTables;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.row.EvidenceLine;
import io.github.tetradssd.report.row.TestLine;
import io.github.tetradssd.task.Task;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The editor of an {@link OrientBox}. */
@Internal
@SuppressWarnings("serial")
public final class OrientEditor extends BoxEditor {
  private final OrientBox box;
  private final RowsForm form;
  private final TableView<EvidenceLine> edges = new TableView<>("edges");
  private final GraphView graph = new GraphView(this::chooseVariable, this::chooseEdge);
  private final JTextArea key = Widgets.smallPrint("");
  private final JTextArea caveat = Widgets.smallPrint("");
  private final JTextArea next = Widgets.prose("");
  private final TableView<Orientation.TopUp> topUps = new TableView<>("topUps");
  private final TableView<TestLine> nextPlan = new TableView<>("nextPlan");
  private @Nullable GraphPicture picture;
  private @Nullable OrientationReport report;

  private record Drawn(OrientationReport report, GraphPicture picture) {}

  /** Opens a box. */
  public OrientEditor(OrientBox box) {
    super("orient");
    this.box = box;
    form = new RowsForm(box, Task.PLAN, this::modelChanged, this::fail);

    edges.onSelect(line -> draw(line.link()));

    JPanel drawing = Widgets.under(key, graph);
    drawing.add(caveat, BorderLayout.SOUTH);
    setViews(
        form.view(),
        List.of(
            Map.entry("Edges", Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.4, edges, drawing)),
            Map.entry(
                "Next round",
                Widgets.under(
                    next, Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.6, nextPlan, topUps)))));
  }

  @Override
  void recompute() {
    try {
      form.refresh();
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
      return;
    }
    compute(
        progress -> {
          Verification result = box.orient(progress);
          return new Drawn(new OrientationReport(result), GraphPicture.of(result));
        },
        Drawn::report,
        this::show);
  }

  @Override
  void clear() {
    report = null;
    picture = null;
    edges.clear();
    topUps.clear();
    nextPlan.clear();
    next.setText("");
    key.setText("");
    caveat.setText("");
    graph.show(Optional.empty(), "");
  }

  @Override
  List<Exporter.Item> exports() {
    return report == null
        ? List.of()
        : Stream.of(
                Exporter.of(report, "orientation"),
                Exporter.runSheet(report.orientation().nextPlan()),
                graph.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void show(Drawn drawn) {
    OrientationReport shown = drawn.report();
    report = shown;
    key.setText(GraphPicture.RESULT_KEY);
    caveat.setText(Dialect.EDITOR.respell(shown.caveat()));
    picture = drawn.picture();
    graph.show(Optional.empty(), "");
    Plan rest = shown.orientation().nextPlan();
    edges.show(shown.edges(shown.lines()));
    next.setText(
        (rest.groups().isEmpty()
                ? "Every edge is oriented, so no further experiment is needed.\n"
                : "")
            + Dialect.EDITOR.respell(String.join("\n", shown.remarks())));
    nextPlan.show(PlanTables.tests(TestLine.of(rest.groups()), rest));
    topUps.show(OrientationReport.topUps(shown.orientation().topUps()));
    shown.lines().stream().findFirst().ifPresent(line -> chooseEdge(line.link()));
  }

  private void chooseVariable(String variable) {
    edges.select(line -> line.link().a().equals(variable) || line.link().b().equals(variable));
    edges.selected().ifPresent(line -> draw(line.link()));
  }

  private void chooseEdge(Link link) {
    edges.select(line -> line.link().equals(link));
    draw(link);
  }

  private void draw(Link link) {
    if (picture != null) {
      graph.reveal(picture, link);
    }
  }
}
