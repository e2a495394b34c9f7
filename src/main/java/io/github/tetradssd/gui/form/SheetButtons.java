package io.github.tetradssd.gui.form;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.gui.AllRowsBox;
import io.github.tetradssd.gui.BoxModel;
import io.github.tetradssd.gui.widget.FileDialogs;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.Result;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JOptionPane;
import javax.swing.JPanel;

/** The buttons that load a filled run sheet into a box, and take it out again. */
@SuppressWarnings("serial")
@Internal
public final class SheetButtons extends JPanel {
  private final BoxModel box;
  private final Runnable onChange;
  private final JButton remove =
      Widgets.button(
          "Remove", "Take the file that was loaded last out of this box.", this::removeLast);

  /** Takes what to do after each change to the box. */
  public SheetButtons(BoxModel box, Runnable onChange) {
    super(new FlowLayout(FlowLayout.LEFT, 0, 0));
    this.box = box;
    this.onChange = onChange;
    setOpaque(false);
    add(
        Widgets.button(
            "Load filled run sheet\u2026",
            "Read the results of the experiments from a CSV file or a workbook.",
            () -> load(box::loadSheet)));
    add(remove);
    if (box instanceof AllRowsBox rows) {
      add(
          Widgets.button(
              "Load a screen\u2026",
              "Read a table of counts, 10x's matrix.mtx, or a sample sheet that goes with one.",
              () -> load(rows::loadScreen)));
      setPreferredSize(new Dimension(250, 2 * remove.getPreferredSize().height + 8));
    }
    remove.setVisible(false);
  }

  /** Shows the box as it is now. */
  public void refresh() {
    remove.setVisible(!box.loadedSheets().isEmpty());
  }

  private void load(Function<Path, List<Warning>> reader) {
    Optional<Path> file = FileDialogs.open(this);
    if (file.isEmpty()) {
      return;
    }
    try {
      List<Warning> notes = reader.apply(file.get());
      onChange.run();
      if (!notes.isEmpty()) {
        tell(String.join("\n\n", Result.lines(notes, false)), "Loaded");
      }
    } catch (InputException e) {
      tell(String.valueOf(e.getMessage()), "Not loaded");
    }
  }

  private void removeLast() {
    box.removeSheet();
    onChange.run();
  }

  private void tell(String message, String title) {
    JOptionPane.showMessageDialog(
        this, Widgets.message(Dialect.EDITOR.respell(message)), title, JOptionPane.WARNING_MESSAGE);
  }
}
