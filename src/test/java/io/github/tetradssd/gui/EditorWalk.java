package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.VerticalDoubleDataBox;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GraphWrapper;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.editor.PlanEditor;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.tetrad.Adapters;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTable;

/** Works the plan's editor alone in a window, on a graph and data from files. */
final class EditorWalk extends Driver {
  private EditorWalk(Path screenshots) throws AWTException, IOException {
    super(screenshots);
  }

  /** Takes a folder with data.txt and graph.txt, one for screenshots, and their names' start. */
  public static void main(String[] arguments) {
    try {
      Path folder = Path.of(arguments[0]);
      CausalGraph graph = GraphFile.read(folder.resolve("graph.txt"));
      DataTable table =
          (DataTable)
              DataFile.read(
                  folder.resolve("data.txt"),
                  DataFormat.DETECT,
                  graph.variables(),
                  new ArrayList<>());
      double[][] columns =
          graph.variables().stream()
              .map(name -> ((Column.Numbers) table.column(name)).values())
              .toArray(double[][]::new);
      DataSet data =
          new BoxDataSet(
              new VerticalDoubleDataBox(columns),
              new ArrayList<>(graph.variables().stream().map(ContinuousVariable::new).toList()));
      PlanBox box =
          new PlanBox(
              new GraphWrapper(Adapters.toTetrad(graph)), new DataWrapper(data), new Parameters());
      new EditorWalk(Path.of(arguments[1])).walk(box, arguments[2]);
      Runtime.getRuntime().halt(0);
    } catch (AWTException | IOException | RuntimeException | AssertionError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private void walk(PlanBox box, String name) {
    post(
        () -> {
          JFrame frame = new JFrame();
          frame.add(new PlanEditor(box));
          frame.pack();
          frame.setVisible(true);
        });
    answer("Intervene on");
    screenshot(name + "-plan");
    checkNothingIsHtml();
    tab("Each test");
    JTable table = named(JTable.class, "experiments");
    click(table.getTableHeader(), new Point(table.getTableHeader().getHeaderRect(1).x + 20, 8), 1);
    post(() -> table.getRowSorter().toggleSortOrder(1));
    awaitTrue(
        "the largest experiment on top",
        () ->
            IntStream.range(1, table.getRowCount())
                .allMatch(
                    row ->
                        (Double) table.getValueAt(row, 1)
                            <= (Double) table.getValueAt(row - 1, 1)));
    post(() -> table.setRowSelectionInterval(0, 0));
    post(() -> table.scrollRectToVisible(new Rectangle()));
    String target = (String) table.getValueAt(0, 0);
    screenshot(name);
    checkNothingIsHtml();

    GraphView graph = named(GraphView.class, "graph");
    post(table::clearSelection);
    click(graph, onEventThread(() -> graph.locate(target)), 1);
    awaitTrue(
        "the clicked target's row",
        () ->
            table.getSelectedRow() >= 0
                && target.equals(table.getValueAt(table.getSelectedRow(), 0)));

    press("Enlarge");
    find(JDialog.class, JDialog::isShowing, "the enlarged drawing");
    screenshot(name + "-enlarged");
    press("Close");

    tab("Targets and costs");
    JTable variables = named(JTable.class, "variables");
    int row =
        IntStream.range(0, variables.getRowCount())
            .filter(r -> target.equals(variables.getValueAt(r, 0)))
            .findAny()
            .orElseThrow();
    post(() -> variables.setValueAt(true, row, 3));
    awaitTrue(
        "the barred target to be dropped",
        () ->
            box.settings().cannotIntervene().equals(List.of(target))
                && variables.getValueAt(row, 2) == null);
    post(() -> variables.setValueAt(true, row, 1));
    awaitTrue(
        "the picked target to be sized",
        () -> box.settings().targets().contains(target) && variables.getValueAt(row, 2) != null);
    checkNothingIsHtml();
    press("Choose for me");
    pickArrows(box, name);

    type("runs", "10000000");
    type("allCorrect", "0.9");
    press("Cancel");
    answer("Cancelled");
    type("allCorrect", "");
    type("budget", name.equals("riboflavin") ? "20000" : "60");
    answer("expect decisive");
    tab("Summary and budget");
    screenshot(name + "-budget");
  }

  private void pickArrows(PlanBox box, String name) {
    tab("Arrows");
    JTable arrows = named(JTable.class, "arrows");
    String[] ends = ((String) arrows.getValueAt(0, 1)).split(" --> ");
    GraphView drawing = named(GraphView.class, "arrowsGraph");
    click(drawing, onEventThread(() -> drawing.locate(new Link(ends[0], ends[1]))), 1);
    answer("verify 1 arrow");
    Rectangle tick = onEventThread(() -> arrows.getCellRect(1, 0, false));
    click(arrows, new Point((int) tick.getCenterX(), (int) tick.getCenterY()), 1);
    answer("verify 2 arrows");
    screenshot(name + "-arrows");
    checkNothingIsHtml();
    press("Verify all");
    awaitTrue("every arrow to be chosen", () -> box.settings().verify().equals(List.of("all")));
    answer("verify");
    tab("Each test");
    screenshot(name + "-verify");
    tab("Arrows");
    press("Trust all");
    awaitTrue("no arrow to be chosen", () -> !box.settings().verifies());
  }

  /** Swing gives a component this property when it renders the component's text as HTML. */
  private void checkNothingIsHtml() {
    awaitTrue(
        "only plain text",
        () ->
            Stream.concat(
                    all(JComponent.class),
                    all(JTable.class)
                        .flatMap(
                            t ->
                                IntStream.range(0, t.getRowCount())
                                    .mapToObj(
                                        row ->
                                            (JComponent)
                                                t.prepareRenderer(
                                                    t.getCellRenderer(row, 0), row, 0))))
                .allMatch(component -> component.getClientProperty("html") == null));
  }
}
