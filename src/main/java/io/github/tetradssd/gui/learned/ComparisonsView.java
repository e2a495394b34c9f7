package io.github.tetradssd.gui.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.SketchView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.learned.ComparisonWords;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/** What each treatment changed: a forest plot above the table of comparisons. */
@SuppressWarnings("serial")
@Internal
public final class ComparisonsView extends JPanel {
  private final JTextArea key = Widgets.smallPrint("");
  private final SketchView plot = new SketchView("forestPlot");
  private final TableView<TreatmentComparison> table = new TableView<>("comparisons");

  /** Creates an empty view. */
  public ComparisonsView() {
    super(new BorderLayout());
    add(
        Widgets.under(
            key, Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.6, Widgets.scroll(plot), table)));
  }

  /** Shows a result. */
  public void show(ComparisonWords comparisons) {
    key.setText(comparisons.plotKey() + " " + Dialect.EDITOR.respell(comparisons.caveat()));
    plot.show(comparisons.plot());
    table.show(comparisons.table(comparisons.all()));
  }

  /** Shows nothing. */
  public void clear() {
    key.setText("");
    plot.show(Optional.empty());
    table.clear();
  }

  /** Returns its figures as files to save. */
  public List<Exporter.Item> exports() {
    return plot.exports("The forest plot", "comparisons");
  }
}
