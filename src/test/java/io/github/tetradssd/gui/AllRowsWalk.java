package io.github.tetradssd.gui;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JComponent;

/**
 * Goes the way of a user who learns one graph from all the rows, in the process that GuiIT starts.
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
      walk.saveAndReopen();
      Runtime.getRuntime().halt(0);
    } catch (AWTException | IOException | RuntimeException | AssertionError e) {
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

  private void saveAndReopen() {
    save(folder.resolve("learned.tet"));
    open(folder.resolve("learned.tet"));
    click(box(OURS + 1), 2);
    answer("rows support");
    export("The result as JSON", folder.resolve("reopened.json"));
    done();
  }
}
