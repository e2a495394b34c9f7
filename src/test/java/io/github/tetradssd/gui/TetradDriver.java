package io.github.tetradssd.gui;

import io.github.tetradssd.cli.Main;
import io.github.tetradssd.gui.widget.Widgets;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JInternalFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.JTree;
import javax.swing.JWindow;

/** The moves of a user in Tetrad's own windows. */
class TetradDriver extends Driver {
  static final String OURS = "Intervention_Sample_Size";

  TetradDriver(Path screenshots) throws AWTException, IOException {
    super(screenshots);
  }

  /**
   * Without a window manager, Java sometimes takes Tetrad's centred window to be at (0, 0), and
   * every click then misses. Placing it again makes the two agree.
   */
  private void centreWindow() {
    JFrame frame = find(JFrame.class, f -> true, "Tetrad's window");
    post(() -> frame.setLocationRelativeTo(null));
  }

  void load(String box, String example) {
    click(box(box), 2);
    menu("Load Data...");
    chooseFile(Path.of("examples").resolve(example));
    press("Tab");
    press("Validate");
    find(AbstractButton.class, b -> "Load".equals(b.getText()) && b.isEnabled(), "validated data");
    awaitTrue("the validation to end", () -> all(JDialog.class).count() == 1);
    press("Load");
    awaitTrue("the loader to close", () -> all(JDialog.class).findAny().isEmpty());
    done();
  }

  void openAndChoose(String box, String model) {
    click(box(box), 2);
    Component chooser =
        find(
            Component.class,
            c -> c instanceof JTree || c instanceof JComboBox,
            "the choice of models");
    post(
        () -> {
          if (chooser instanceof JTree tree) {
            IntStream.range(0, tree.getRowCount())
                .filter(
                    row ->
                        tree.getPathForRow(row).getPathCount() == 3
                            && (shown(tree, row).equals(model)
                                || shown(tree, row).startsWith(model + " - ")))
                .forEach(tree::setSelectionRow);
          } else if (chooser instanceof JComboBox<?> list) {
            IntStream.range(0, list.getItemCount())
                .filter(i -> String.valueOf(list.getItemAt(i)).equals(model))
                .forEach(list::setSelectedIndex);
          }
        });
    press("OK");
  }

  void done() {
    press("Done");
    pressIfAsked("Execute"); // Tetrad options to pass a change downstream
    awaitClosed();
  }

  void awaitClosed() {
    awaitTrue(
        "the editor to close",
        () ->
            all(JButton.class).noneMatch(b -> "Done".equals(b.getText()))
                && all(JDialog.class).findAny().isEmpty());
  }

  void draw(String type, int x, int y) {
    JToggleButton button = named(JToggleButton.class, type);

    post(() -> button.scrollRectToVisible(new Rectangle(button.getSize())));
    click(button, 1);
    click(
        find(
            JComponent.class,
            c -> c.getClass().getSimpleName().equals("SessionEditorWorkbench"),
            "the workbench"),
        new Point(x, y),
        1);
  }

  void connect(String from, String to) {
    JToggleButton tool =
        find(
            JToggleButton.class,
            b -> String.valueOf(b.getToolTipText()).contains("Add an edge"),
            "the edge tool");
    post(tool::doClick);
    drag(box(from), box(to));
    post(
        find(
                JToggleButton.class,
                b -> String.valueOf(b.getToolTipText()).contains("Select and move"),
                "the select tool")
            ::doClick);
  }

  Component box(String name) {
    return find(
        JComponent.class,
        c -> c.getClass().getSimpleName().equals("StdDisplayComp") && name.equals(c.getName()),
        "the box " + name);
  }

  private static String shown(JTree tree, int row) {
    return ((JLabel)
            tree.getCellRenderer()
                .getTreeCellRendererComponent(
                    tree,
                    tree.getPathForRow(row).getLastPathComponent(),
                    false,
                    false,
                    true,
                    row,
                    false))
        .getText();
  }

  void runSearch() {
    press("Set Parameters");
    press("Run Search");
    find(
        AbstractButton.class,
        b -> String.valueOf(b.getText()).matches("<\\s+Set Parameters"),
        "the search's result");
    awaitTrue("the search's dialog to close", () -> all(JDialog.class).findAny().isEmpty());
  }

  /** Starts the Tetrad in a launch jar through our launcher, and waits for its window. */
  void start(String jar) {
    Main.main(new String[] {"gui", "--tetrad", jar});
    named(JToggleButton.class, OURS);
    awaitTrue("the splash screen to close", () -> all(JWindow.class).findAny().isEmpty());
    centreWindow();
  }

  /** Saves under another name and copies the file, since Tetrad will not open one that is open. */
  void save(Path file) {
    Path open = file.resolveSibling("open-" + file.getFileName());
    menu("Save Session As...");
    chooseFile(open);
    pressIfAsked("OK");
    awaitTrue(
        "the saved file",
        () -> all(JDialog.class).findAny().isEmpty() && open.toFile().length() > 0);
    try {
      Files.copy(open, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void open(Path file) {
    menu("Open Session...");
    chooseFile(file);
    JInternalFrame window =
        find(
            JInternalFrame.class,
            frame -> file.getFileName().toString().equals(frame.getTitle()),
            "the opened window");
    awaitTrue(
        "our button in that window",
        () ->
            Widgets.descendants(window, JToggleButton.class)
                .anyMatch(button -> OURS.equals(button.getName())));
    awaitTrue("the dialog to close", () -> all(JDialog.class).findAny().isEmpty());
  }

  void runPc() {
    chooseAlgorithm("PC");
    runSearch();
  }

  void chooseAlgorithm(String name) {
    JList<?> list = find(JList.class, l -> indexOf(l, name) >= 0, "the algorithm " + name);
    post(() -> list.setSelectedIndex(indexOf(list, name)));
  }

  private static int indexOf(JList<?> list, String text) {
    return IntStream.range(0, list.getModel().getSize())
        .filter(i -> String.valueOf(list.getModel().getElementAt(i)).equals(text))
        .findFirst()
        .orElse(-1);
  }

  /** Opens a Simulation box, and simulates with Tetrad's defaults. */
  void simulate(String name) {
    click(box(name), 2);
    press("Simulate");
    press("OK");
    awaitTrue(
        "the simulated data",
        () ->
            all(JTabbedPane.class)
                    .anyMatch(
                        tabs ->
                            tabs.indexOfTab("Data") >= 0
                                && tabs.isEnabledAt(tabs.indexOfTab("Data")))
                && all(JDialog.class).findAny().isEmpty());
    done();
  }

  /** Runs the open box's rehearsal. */
  void rehearse() {
    tab("Rehearsal");
    press("Rehearse");
    find(JTextArea.class, area -> area.getText().startsWith("In this rehearsal"), "the rehearsal");
  }
}
