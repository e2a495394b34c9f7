package io.github.tetradssd.gui;

import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JTextArea;

/**
 * Goes from FCI through a filled run sheet to the refined PAG in a Graph box, in the process that
 * GuiIT starts.
 */
final class PagWalk extends TetradDriver {
  private final Path folder;

  private PagWalk(Path folder, Path screenshots) throws AWTException, IOException {
    super(screenshots);
    this.folder = folder;
  }

  /** Takes Tetrad's jar, a folder for files, and one for screenshots. */
  public static void main(String[] arguments) {
    try {
      PagWalk walk = new PagWalk(Path.of(arguments[1]), Path.of(arguments[2]));
      walk.start(arguments[0]);
      walk.plan();
      walk.loadResults();
      walk.reopen();
      walk.hiddenCause();
      Runtime.getRuntime().halt(0);
    } catch (AWTException | IOException | RuntimeException | AssertionError | LinkageError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private void plan() {
    draw("Data", 90, 70);
    draw("Search", 270, 70);
    draw(OURS, 480, 70);
    draw("Graph", 480, 230);
    load("Data1", "culture.txt");
    connect("Data1", "Search1");
    connect("Search1", OURS + 1);
    click(box("Search1"), 2);
    chooseAlgorithm("FCI");
    runSearch();
    done();
    openAndChoose(OURS + 1, "Plan the Experiments");
    answer("to test all 4 circles");
    screenshot("pag-plan");
    export("The plan as JSON", folder.resolve("pag-plan.json"));
    tab("Each test");
    screenshot("pag-tests");
    tab("Simulation");
    press("Simulate");
    find(JTextArea.class, area -> area.getText().contains("circles end right"), "the simulation");
    screenshot("pag-simulation");
    tab("Plan");
  }

  private void loadResults() throws IOException {
    press("Load filled run sheet");
    find(
        JFileChooser.class,
        chooser ->
            chooser.getCurrentDirectory().getName().equals(String.valueOf(folder.getFileName())),
        "a dialog in the folder of the last export");
    chooseFile(Path.of("examples/culture_filled.csv"));
    answer("settle 3 of the 4 circles");
    screenshot("pag-results");
    done();
    connect(OURS + 1, "Graph1");
    openAndChoose("Graph1", "Graph");
    Files.writeString(folder.resolve("pag-graph.txt"), shownGraph());
    screenshot("pag-graph");
    done();
  }

  private void reopen() throws IOException {
    save(folder.resolve("pag.tet"));
    open(folder.resolve("pag.tet"));
    click(box(OURS + 1), 2);
    answer("settle 3 of the 4 circles");
    export("The orientation as JSON", folder.resolve("pag-orientation.json"));
    done();
    click(box("Graph1"), 2);
    Files.writeString(folder.resolve("pag-reopened.txt"), shownGraph());
    done();
  }

  /** A learned graph's hidden cause must not cover a variable, and a plan must name it. */
  private void hiddenCause() throws IOException {
    Random random = new Random(1);
    Screen screen =
        new Screen(
                Truth.of(
                    "H", "A 1 H", "B 1 H", "C 1 H", "D 1 H", "E 1 H", "F 1 H", "G 1 A", "I 1 B"),
                random)
            .observe(600);
    menu("New Session");
    draw("Data", 90, 70);
    draw("Search", 270, 70);
    draw(OURS, 270, 230);
    draw("Graph", 520, 230);
    load("Data1", withoutHidden(screen).toAbsolutePath().toString());
    connect("Data1", "Search1");
    click(box("Search1"), 2);
    runPc();
    done();
    connect("Search1", OURS + 1);
    connect(OURS + 1, "Graph1");
    openAndChoose(OURS + 1, "Learn the Graph from All the Rows");
    answer("rows support");
    done();
    openAndChoose("Graph1", "Graph");
    Component hidden =
        find(
            JComponent.class,
            each -> each.getClass().getSimpleName().equals("GraphNodeLatent"),
            "the hidden cause");
    screenshot("hidden-graph");
    if (onEventThread(
        () -> nodes().anyMatch(node -> node.getBounds().intersects(hidden.getBounds())))) {
      throw new AssertionError("The hidden cause lies on a variable.");
    }
  }

  private Path withoutHidden(Screen screen) throws IOException {
    DataTable table = screen.table("H");
    List<String> names = table.variables().subList(1, table.variables().size());
    return Files.write(
        folder.resolve("hidden.txt"),
        Stream.concat(
                Stream.of(String.join("\t", names)),
                IntStream.range(0, table.rows())
                    .mapToObj(
                        row ->
                            names.stream()
                                .map(name -> table.column(name).text(row))
                                .collect(Collectors.joining("\t"))))
            .toList());
  }

  private Stream<JComponent> nodes() {
    return all(JComponent.class)
        .filter(each -> each.getClass().getSimpleName().equals("GraphNodeMeasured"));
  }

  /** Tetrad's classes are in another class loader, so the drawn graph is read by reflection. */
  private String shownGraph() {
    Container workbench = await("a node of the Graph box", () -> nodes().findAny()).getParent();
    try {
      return workbench.getClass().getMethod("getGraph").invoke(workbench).toString();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
