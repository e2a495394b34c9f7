package io.github.tetradssd.gui.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.SketchView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.report.learned.CurveWords;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/** A graph's curved relations: a plot of each with its rows, above the same in words. */
@SuppressWarnings("serial")
@Internal
public final class CurvesView extends JPanel {
  private final JTextArea key = Widgets.smallPrint("");
  private final SketchView plots = new SketchView("curvePlots");
  private final JTextArea sentences = Widgets.prose("");

  /** Creates an empty view. */
  public CurvesView() {
    super(new BorderLayout());
    add(
        Widgets.under(
            key,
            Widgets.split(
                JSplitPane.VERTICAL_SPLIT,
                0.78,
                Widgets.scroll(plots),
                Widgets.scroll(sentences))));
  }

  /** Shows a result. */
  public void show(CurveWords curves) {
    key.setText(curves.key());
    plots.show(curves.figure());
    sentences.setText(String.join("\n", curves.sentences()));
    sentences.setCaretPosition(0);
  }

  /** Shows nothing. */
  public void clear() {
    plots.show(Optional.empty());
    sentences.setText("");
  }

  /** Returns its figures as files to save. */
  public List<Exporter.Item> exports() {
    return plots.exports("The plots of the curves", "shapes");
  }
}
