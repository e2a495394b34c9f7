package io.github.tetradssd.gui;

import io.github.tetradssd.plan.Setting;
import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.MenuSelectionManager;

/** Starts Tetrad through our launcher and goes the user's way, in the process that GuiIT starts. */
final class TetradWalk extends TetradDriver {

  private static final String PLAN = "Plan the Experiments";

  private final Path folder;

  private TetradWalk(Path folder, Path screenshots) throws AWTException, IOException {
    super(screenshots);
    this.folder = folder;
  }

  /** Takes Tetrad's jar, a folder for files, one for screenshots, and perhaps a file to open. */
  public static void main(String[] arguments) {
    try {

      TetradWalk walk = new TetradWalk(Path.of(arguments[1]), Path.of(arguments[2]));
      walk.start(arguments[0]);
      if (arguments.length > 3) {
        walk.reopen(Path.of(arguments[3]));
      } else {
        walk.search();
        walk.plan();
        walk.lookAround();
        walk.changeUpstream();
        walk.orient();
        walk.save(walk.folder.resolve("saved.tet"));
        walk.reopen(walk.folder.resolve("saved.tet"));
        walk.verifyArrows();
        walk.addKnowledge();
        walk.acceptEveryDefault();
      }
      Runtime.getRuntime().halt(0);
    } catch (AWTException | IOException | RuntimeException | AssertionError | LinkageError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private void search() {
    draw("Data", 90, 70);
    draw("Search", 270, 70);
    draw(OURS, 480, 70);
    connect("Data1", "Search1");
    connect("Search1", OURS + 1);
    load("Data1", "data.txt");
    click(box(OURS + 1), 2);
    find(
        JLabel.class,
        label -> String.valueOf(label.getText()).contains("open that box first"),
        "the explanation of the parents");
    screenshot("wrong-parents");
    press("OK");
    click(box("Search1"), 2);
    press("Done");
    press("Yes");
    awaitClosed();
    openAndChoose(OURS + 1, PLAN);
    answer("The Search box has no graph yet");
    screenshot("empty-parent");
    done();
    click(box("Search1"), 2);
    runOurAlgorithm();
    runPc();
    done();
  }

  /** It fails, having no graph, and must leave nothing that would stop the later saving. */
  private void runOurAlgorithm() {
    chooseAlgorithm("Intervention Sample Size");
    find(
        JTextArea.class,
        area -> area.getText().contains("That box shows the plan"),
        "our algorithm's description");
    screenshot("algorithm");
    press("Set Parameters");
    press("Run Search");
    find(
        JLabel.class,
        label -> String.valueOf(label.getText()).contains("add an Intervention Sample Size box"),
        "the pointer to our box");
    screenshot("algorithm-message");
    press("OK");
    JButton back =
        find(
            JButton.class,
            b -> String.valueOf(b.getText()).matches("<\\s+Choose Algorithm"),
            "the way back");
    post(back::doClick);
  }

  private void plan() {
    click(box(OURS + 1), 2);
    String first = answer("Intervene on");
    export("The plan as JSON", folder.resolve("default.json"));
    screenshot("plan");
    press("Use the cheaper plan");
    answer("151 samples");
    choose("objective", 0);
    answer("239 samples");
    type("assurance", "2");
    answer("must be a number");
    screenshot("bad-setting");
    type("assurance", "0.9");
    if (answer("Intervene on").equals(first)) {
      throw new AssertionError("The answer did not change with the assurance.");
    }
    export("The plan as JSON", folder.resolve("changed.json"));
    export("The plan as a report", folder.resolve("plan.html"));
    export("The chart of chances (PNG)", folder.resolve("chances.png"));
  }

  private void lookAround() {
    for (String tab : List.of("Sample size", "Evidence", "Other sets")) {
      tab(tab);
      screenshot(tab.toLowerCase(Locale.ROOT).replace(' ', '-'));
    }
    tab("Simulation");
    press("Simulate");
    find(
        JTextArea.class,
        area -> area.getText().startsWith("In 2,000 simulated runs"),
        "the simulation");
    screenshot("simulation");
    tab("Targets and costs");
    press("Load costs");
    chooseFile(Path.of("examples/costs.csv"));
    answer("at a cost of");
    screenshot("targets");
    type("budget", "900");
    answer("expect decisive");
    export("The plan as JSON", folder.resolve("budget.json"));
    for (String tab : List.of("Summary and budget", "Warnings", "Help")) {
      tab(tab);
      screenshot(tab.split(" ")[0].toLowerCase(Locale.ROOT));
    }
    type("costs", "");
    type("budget", "");
    answer("to test all");
    tab("Each test");
    choose("experiment", 2);
    answer("as many controls");
    choose("controls", 1);
    choose("evidence", 1);
    answer("shared controls");
    screenshot("treatment");
    export("The plan as JSON", folder.resolve("treatment.json"));
    export("The run sheet", folder.resolve("run_sheet.csv"));
    tab("Plan");
    screenshot("treatment-plan");
    choose("evidence", 0);
    choose("experiment", 0);
    press("Load filled run sheet");
    chooseFile(Path.of("examples/plan_filled.csv"));
    answer("orient 4 of the 4");
    screenshot("results");
    tab("Plan");
    press("Remove");
    answer("in all to test all");
    done();
  }

  private void changeUpstream() {
    rightClick(box("Search1"));
    press("Destroy Model");
    press("OK");
    post(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
    click(box("Search1"), 2);
    runPc();
    done();
    openAndChoose(OURS + 1, PLAN);
    answer("Intervene on");
    export("The plan as JSON", folder.resolve("upstream.json"));
    done();
    draw("Graph", 720, 70);
    connect(OURS + 1, "Graph1");
    openAndChoose("Graph1", "Graph");
    find(
        JComponent.class,
        c -> c.getClass().getSimpleName().equals("GraphNodeMeasured"),
        "a node of the Graph box");
    done();
  }

  private void orient() {
    draw("Data", 90, 200);
    draw("Data", 90, 330);
    draw(OURS, 480, 260);
    draw("PM", 720, 260);
    load("Data2", "kinase.txt");
    load("Data3", "receptor.txt");
    List.of(OURS + 1, "Data2", "Data3").forEach(parent -> connect(parent, OURS + 2));
    connect(OURS + 2, "PM1");
    openAndChoose(OURS + 2, "Orient Edges from the Experiments");
    answer("orient 4 of the 4");
    screenshot("orient");
    JComboBox<?> last =
        onEventThread(
            () ->
                all(JComboBox.class)
                    .filter(c -> "role".equals(c.getName()))
                    .reduce((a, b) -> b)
                    .orElseThrow());
    int guessed = last.getSelectedIndex();
    post(() -> last.setSelectedIndex(0));
    answer("untested");
    tab("Next round");
    screenshot("next-round");
    post(() -> last.setSelectedIndex(guessed));
    answer("orient 4 of the 4");
    type("batchColumn", "Woche");
    answer("\"Batch column\": the column \"Woche\" is not in");
    screenshot("tables");
    type("batchColumn", "");
    answer("orient 4 of the 4");
    done();
    openAndChoose("PM1", "SEM Parametric Model");
    find(
        JComponent.class,
        c -> c.getClass().getSimpleName().equals("SemPmEditor"),
        "the Parametric Model editor");
    done();
    screenshot("workflow");
  }

  private void reopen(Path file) {
    open(file);
    click(box(OURS + 1), 2);
    answer("Intervene on");
    export("The plan as JSON", folder.resolve("reopened.json"));
    done();
    click(box(OURS + 2), 2);
    answer("The experiments orient");
    export("The orientation as JSON", folder.resolve("orientation.json"));
  }

  private void verifyArrows() {
    done();
    click(box(OURS + 1), 2);
    answer("Intervene on");
    type("verify", "Growth");
    answer("verify 2 arrows");
    done();
    click(box(OURS + 2), 2);
    answer("2 arrows to verify");
    export("The orientation as JSON", folder.resolve("verified.json"));
    screenshot("verified");
    done();
    click(box(OURS + 1), 2);
    answer("verify 2 arrows");
    type("verify", "");
    answer("undirected edges.");
  }

  private void addKnowledge() {
    done();
    draw("Knowledge", 250, 170);
    connect("Data1", "Knowledge1");
    click(box("Knowledge1"), 2);
    pressIfAsked("OK");
    menu("Load Knowledge...");
    chooseFile(Path.of("examples/knowledge.txt"));
    done();
    connect("Knowledge1", OURS + 1);
    click(box(OURS + 1), 2);
    pressIfAsked("OK");
    answer("3 undirected edges");
    export("The plan as JSON", folder.resolve("knowledge.json"));
  }

  /**
   * A new user's first minute: Tetrad simulates discrete data unless told otherwise. Its random
   * graph, which seeding does not fix, may leave no edge undirected, and is then drawn again.
   */
  private void acceptEveryDefault() {
    int draws = 1;
    while (planRandomGraph().contains("nothing to orient") && draws < 6) {
      draws++;
    }
    answer("Intervene on");
    awaitTrue(
        "no spread and no treatments for discrete targets",
        () ->
            all(JComponent.class)
                .noneMatch(
                    f ->
                        List.of(Setting.INTERVENTION_SD.key(), "experiment")
                            .contains(String.valueOf(f.getName()))));
    screenshot("default-workflow");
    export("The plan as JSON", folder.resolve("discrete.json"));
    type(Setting.ALLOWANCE.key(), "0.5");
    answer("Intervene on");
    rehearse();
    screenshot("plan-rehearsal");
  }

  private String planRandomGraph() {
    done();
    menu("New Session");
    draw("Simulation", 90, 70);
    draw("Search", 270, 70);
    draw(OURS, 480, 70);
    connect("Simulation1", "Search1");
    connect("Search1", OURS + 1);
    simulate("Simulation1");
    click(box("Search1"), 2);
    runSearch();
    done();
    openAndChoose(OURS + 1, PLAN);
    return answer("undirected edge");
  }
}
