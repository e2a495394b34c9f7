package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.LinkedEdges;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.OrientationReport;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.row.EvidenceLine;
import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/** An orientation's edges with their evidence, above its drawing. */
@SuppressWarnings("serial")
final class EvidenceView extends JPanel {
  private final LinkedEdges<EvidenceLine> edges = new LinkedEdges<>(EvidenceLine::link);

  private final JTextArea caveat = Widgets.smallPrint("");

  EvidenceView() {
    super(new BorderLayout());

    JPanel drawing = Widgets.panel(new BorderLayout());
    drawing.add(edges.graph());
    drawing.add(caveat, BorderLayout.SOUTH);
    add(Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.3, edges.table(), drawing));
  }

  void show(OrientationReport report) {

    caveat.setText(Dialect.EDITOR.respell(report.caveat()));
    edges.show(report.edges(report.lines(), false), GraphPictures.of(report.result()));
  }

  void clear() {

    edges.clear();

    caveat.setText("");
  }

  List<Exporter.Item> exports() {
    return edges.graph().exports("The oriented graph", "oriented_graph");
  }
}
