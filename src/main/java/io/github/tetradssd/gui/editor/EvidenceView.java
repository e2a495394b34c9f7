package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.LinkedEdges;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.OrientationReport;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.row.EvidenceLine;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/** An orientation's edges with their evidence, above a drawing of the chosen one's surroundings. */
@SuppressWarnings("serial")
final class EvidenceView extends JPanel {
  private final LinkedEdges<EvidenceLine> edges = new LinkedEdges<>(EvidenceLine::link);

  private final JTextArea key = Widgets.smallPrint("");
  private final JTextArea caveat = Widgets.smallPrint("");

  EvidenceView() {
    super(new BorderLayout());

    JPanel drawing = Widgets.under(key, edges.graph());
    drawing.add(caveat, BorderLayout.SOUTH);
    add(Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.4, edges.table(), drawing));
  }

  void show(OrientationReport report) {
    key.setText(GraphPicture.RESULT_KEY);
    caveat.setText(Dialect.EDITOR.respell(report.caveat()));
    edges.show(
        report.edges(report.lines(), false), GraphPicture.of(report.result()), Optional.empty());
  }

  void clear() {

    edges.clear();
    key.setText("");
    caveat.setText("");
  }

  List<Exporter.Item> exports() {
    return edges.graph().exports();
  }
}
