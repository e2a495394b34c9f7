package io.github.tetradssd.gui;

import io.github.tetradssd.CurvedStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;

/**
 * Goes the way of a user who learns one graph from all the rows, and proposes experiments for it,
 * in the process that GuiIT starts.
 */
final class AllRowsWalk extends TetradDriver {

  private final Path folder;

  private AllRowsWalk(Path folder, Path screenshots) throws AWTException, IOException {
    super(screenshots);
    this.folder = folder;
  }

  /** Takes Tetrad's jar, a folder for files, and one for screenshots. */
  public static void main(String[] arguments) {
    try {
      AllRowsWalk walk = new AllRowsWalk(Path.of(arguments[1]), Path.of(arguments[2]));
      walk.start(arguments[0]);
      walk.learn();
      walk.propose();
      walk.inSearchBox();
      walk.saveAndReopen();
      walk.screen();
      walk.trial();
      walk.outcome();
      walk.curves();
      walk.misreadStudy();
      walk.acceptEveryDefault();
      Runtime.getRuntime().halt(0);
    } catch (AWTException | IOException | RuntimeException | AssertionError | LinkageError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private void learn() {
    draw("Data", 90, 70);
    draw("Data", 90, 200);
    draw("Search", 270, 70);
    draw(OURS, 480, 130);
    draw("Graph", 620, 300);
    load("Data1", "data.txt");
    load("Data2", "kinase.txt");
    connect("Data1", "Search1");
    click(box("Search1"), 2);
    runPc();
    done();
    connect("Search1", OURS + 1);
    connect("Data2", OURS + 1);
    connect(OURS + 1, "Graph1");
    openAndChoose(OURS + 1, "Learn the Graph from All the Rows");
    answer("rows support");
    screenshot("learn");
    tab("Changes");
    type("gamma", "0.9");
    answer("rows support");
    screenshot("learn-changes");
    export("The result as JSON", folder.resolve("learned.json"));
    done();
    openAndChoose("Graph1", "Graph");
    find(
        JComponent.class,
        c -> c.getClass().getSimpleName().equals("GraphNodeMeasured"),
        "a node of the Graph box");
    screenshot("learn-graph");
    done();
  }

  private void propose() throws IOException {
    draw(OURS, 270, 330);
    connect("Data1", OURS + 2);

    click(box(OURS + 2), 2);
    JTree tasks = find(JTree.class, tree -> true, "the tasks");
    awaitTrue("only the two tasks that data alone fit", () -> tasks.getRowCount() == 3);
    screenshot("tasks");
    press("Cancel");
    pressIfAsked("OK");
    openAndChoose(OURS + 2, "Propose Experiments");
    answer("press Propose");
    screenshot("propose-waiting");
    type("runs", "100000");
    press("Propose");
    press("Done");
    screenshot("still-working");
    press("Keep working");
    type("runs", "40");
    answer("press Propose");
    press("Propose");
    answer("samples in all");
    screenshot("propose");
    export("The proposal as JSON", folder.resolve("proposal.json"));
    press("Load filled run sheet");
    chooseFile(Path.of("examples/round1.csv"));
    answer("The last round settled 3 of 4");
    screenshot("second-round");
    Path filled = Files.copy(Path.of("examples/round1.csv"), folder.resolve("filled.csv"));
    export("The run sheet for the bench (CSV), round 2", filled);
    find(JTextArea.class, area -> area.getText().contains("holds results"), "the refusal");
    screenshot("sheet-kept");
    press("OK");
    done();
    draw(OURS, 480, 420);
    connect(OURS + 2, OURS + 3);
    openAndChoose(OURS + 3, "Learn the Graph from All the Rows");
    answer("The 420 rows");
    press("Load filled run sheet");
    chooseFile(Path.of("examples/round2.csv"));
    answer("The 435 rows");
    done();
  }

  /** Tetrad's random graph may leave nothing open, and is then drawn again. */
  private void acceptEveryDefault() {
    for (int draws = 0; draws < 6; draws++) {
      menu("New Session");
      draw("Simulation", 90, 70);
      draw(OURS, 330, 70);
      connect("Simulation1", OURS + 1);
      simulate("Simulation1");
      openAndChoose(OURS + 1, "Propose Experiments");
      answer("press Propose");
      type("runs", "40");
      answer("press Propose");
      press("Propose");
      if (answer("open").startsWith("Run")) {
        break;
      }
      done();
    }
    screenshot("propose-default");
    rehearse();
    screenshot("rehearsal");
    done();
    draw("Data", 330, 200);
    draw(OURS, 130, 320);
    draw("Compare", 380, 420);
    connect(OURS + 1, "Data1");
    click(box("Data1"), 2);
    done();
    connect("Simulation1", OURS + 2);
    connect("Data1", OURS + 2);
    openAndChoose(OURS + 2, "Learn the Graph from All the Rows");
    answer("rows support");
    done();
    connect("Simulation1", "Compare1");
    connect(OURS + 2, "Compare1");
    openAndChoose("Compare1", "Edgewise Comparison");
    pressIfAsked("OK");
    find(JButton.class, button -> "Done".equals(button.getText()), "the comparison");
    screenshot("compare");
    done();
    save(folder.resolve("rehearsed.tet"));
    open(folder.resolve("rehearsed.tet"));
    click(box(OURS + 2), 2);
    answer("rows support");
    done();
    click(box(OURS + 1), 2);
    answer("samples in all");
    tab("Rehearsal");
    find(
        JTextArea.class,
        area -> area.getText().startsWith("In this rehearsal"),
        "the saved rehearsal");
    screenshot("reopened-rehearsal");
  }

  private void saveAndReopen() {
    save(folder.resolve("learned.tet"));
    open(folder.resolve("learned.tet"));
    click(box(OURS + 1), 2);
    answer("rows support");
    export("The result as JSON", folder.resolve("reopened.json"));
    done();
    click(box(OURS + 2), 2);
    answer("open edge");
    export("The proposal as JSON", folder.resolve("second.json"));
    done();
  }

  private void screen() {
    learnInNewSession(Path.of("examples/counts.csv"), "rows support");
    screenshot("screen");
    tab("Responses");
    screenshot("responses");
    export("The result as JSON", folder.resolve("screen.json"));
    export("The heat map (PNG)", folder.resolve("responses.png"));
    changeRole();
    done();
    draw(OURS, 330, 260);
    connect(OURS + 1, OURS + 2);
    openAndChoose(OURS + 2, "Propose Experiments");
    answer("press Propose");
    type("smallestEffect", "0.4");
    answer("press Propose");
    press("Propose");
    answer("of being shown");
    screenshot("screen-size");
    export("The proposal as JSON", folder.resolve("screen-size.json"));
    done();
  }

  /** Leaves a variable out in the table of columns, and takes it back. */
  private void changeRole() {
    tab("Columns");
    screenshot("columns");
    chooseRole("Tubulin", "IGNORED");
    answer("among 9 variables");
    screenshot("columns-changed");
    chooseRole("Tubulin", "VARIABLE");
    answer("among 10 variables");
    press("Restore the defaults");
    answer("among 10 variables");
  }

  private void chooseRole(String column, String role) {
    JTable table = named(JTable.class, "columns");
    post(
        () -> {
          table.editCellAt(
              IntStream.range(0, table.getRowCount())
                  .filter(row -> column.equals(table.getValueAt(row, 0)))
                  .findFirst()
                  .orElseThrow(),
              1);
          JComboBox<?> roles = (JComboBox<?>) table.getEditorComponent();
          roles.setSelectedIndex(
              IntStream.range(0, roles.getItemCount())
                  .filter(i -> role.equals(roles.getItemAt(i).toString()))
                  .findFirst()
                  .orElseThrow());
        });
  }

  private void trial() {
    learnInNewSession(Path.of("examples/trial.csv"), "Pressure is lower");
    screenshot("trial");
    export("The forest plot (SVG)", folder.resolve("forest.svg"));
    tab("Graph");
    screenshot("trial-graph");
    done();
  }

  private void outcome() {
    menu("New Session");
    draw("Data", 90, 70);
    draw(OURS, 330, 70);
    draw(OURS, 330, 200);
    load("Data1", "data.txt");
    connect("Data1", OURS + 1);
    openAndChoose(OURS + 1, "Propose Experiments");
    answer("press Propose");
    chooseOutcome("Growth");
    type("cannotIntervene", "Factor,Stress");
    answer("press Propose");
    press("Propose");
    answer("test Kinase");
    screenshot("levers");
    export("The proposal as JSON", folder.resolve("levers.json"));
    tab("Levers");
    screenshot("levers-table");
    tab("For the grant");
    screenshot("levers-grant");
    press("Load filled run sheet");
    chooseFile(Path.of("examples/lever.csv"));
    answer("show that Kinase moves Growth");
    done();
    connect(OURS + 1, OURS + 2);
    openAndChoose(OURS + 2, "Learn the Graph from All the Rows");
    answer("An experiment shows that Kinase moves Growth");
    screenshot("outcome");
    done();
  }

  private void chooseOutcome(String name) {
    JComboBox<?> choice = named(JComboBox.class, "outcome");
    awaitTrue("the variables to be offered", () -> choice.getItemCount() > 2);
    post(() -> choice.setSelectedItem(name));
  }

  private void curves() throws IOException {
    Random random = new Random(1);
    Screen screen =
        CurvedStudies.screen(CurvedStudies.SATURATING.truth(random), true, random).losing(0.05);
    learnInNewSession(screen.write(folder.resolve("curved.txt")), "rows support");
    tab("Curves");
    find(JTextArea.class, area -> area.getText().contains("levels off"), "the curves in words");
    screenshot("curves");
    done();
  }

  private void inSearchBox() {
    draw("Search", 90, 450);
    connect("Data1", "Search2");
    click(box("Search2"), 2);
    chooseAlgorithm("Propose Experiments");
    press("Set Parameters");
    press("Run Search");
    find(JTextArea.class, area -> area.getText().contains("samples in all"), "the proposal");
    screenshot("search-proposal");
    press("Close");
    awaitTrue("the search to end", () -> all(JDialog.class).findAny().isEmpty());
    done();
  }

  /** A network whose treatments are given with no control label. */
  private void misreadStudy() throws IOException {
    Screen screen = new Screen(Truth.linear(46, new Random(1)), new Random(2)).observe(300);
    IntStream.range(0, 15).forEach(i -> screen.treat("v" + i, 60, Map.of("v" + i, -2.0)));
    learnInNewSession(screen.write(folder.resolve("treated.txt")), "rows support");
    screenshot("question");
    press("Yes, treatments");
    answer("rows support");
    screenshot("large-graph");
    JTextField find = named(JTextField.class, "find");
    post(
        () -> {
          find.setText("V12");
          find.postActionEvent();
        });
    press("+");
    screenshot("found");
    export("The drawing of the graph (SVG)", folder.resolve("found.svg"));
    done();
  }

  /** An empty Data box will do as the parent, since our box reads the file itself. */
  private void learnInNewSession(Path file, String expected) {
    menu("New Session");
    draw("Data", 90, 70);
    draw(OURS, 330, 70);
    connect("Data1", OURS + 1);
    click(box("Data1"), 2);
    done();
    openAndChoose(OURS + 1, "Learn the Graph from All the Rows");
    answer("no rows");
    press("Load a screen");
    chooseFile(file);
    answer(expected);
  }
}
