package io.github.tetradssd.gui.editor;

import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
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
import org.jspecify.annotations.Nullable;

/** An orientation's edges with their evidence, above a drawing of the chosen one's surroundings. */
@SuppressWarnings("serial")
final class EvidenceView extends JPanel {
  private final TableView<EvidenceLine> edges = new TableView<>("edges");
  private final GraphView graph = new GraphView(this::chooseVariable, this::chooseEdge);
  private final JTextArea key = Widgets.smallPrint("");
  private final JTextArea caveat = Widgets.smallPrint("");
  private @Nullable GraphPicture picture;

  EvidenceView() {
    super(new BorderLayout());
    edges.onSelect(line -> draw(line.link()));
    JPanel drawing = Widgets.under(key, graph);
    drawing.add(caveat, BorderLayout.SOUTH);
    add(Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.4, edges, drawing));
  }

  void show(OrientationReport report) {
    key.setText(GraphPicture.RESULT_KEY);
    caveat.setText(Dialect.EDITOR.respell(report.caveat()));
    picture = GraphPicture.of(report.result());
    graph.show(Optional.empty(), "");
    edges.show(report.edges(report.lines(), false));
    report.lines().stream().findFirst().ifPresent(line -> chooseEdge(line.link()));
  }

  void clear() {
    picture = null;
    edges.clear();
    key.setText("");
    caveat.setText("");
    graph.show(Optional.empty(), "");
  }

  List<Exporter.Item> exports() {
    return graph.exports();
  }

  private void chooseVariable(String variable) {
    edges.select(line -> line.link().a().equals(variable) || line.link().b().equals(variable));
    edges.selected().ifPresent(line -> draw(line.link()));
  }

  private void chooseEdge(Link link) {
    edges.select(line -> line.link().equals(link));
    draw(link);
  }

  private void draw(Link link) {
    if (picture != null) {
      graph.reveal(picture, link);
    }
  }
}
