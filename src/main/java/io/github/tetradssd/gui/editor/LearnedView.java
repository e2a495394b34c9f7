package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.LinkedEdges;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.learned.LearnedTables;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/**
 * A learned graph's drawing above the table of its edges. Choosing an edge in one shows it in the
 * other.
 */
@SuppressWarnings("serial")
final class LearnedView extends JPanel {
  /**
   * A part with more variables than this is too small to read in the pane, which then shows the
   * chosen edge's surroundings.
   */
  private static final int READABLE = 25;

  private final LinkedEdges<LearnedEdge> edges = new LinkedEdges<>(LearnedEdge::link);

  private final JTextArea key = Widgets.smallPrint("");

  /** A graph with its layout, which takes a while and so is made in the background. */
  record Drawn(LearnedGraph result, GraphPicture picture, Optional<Drawing> largest) {
    static Drawn of(LearnedGraph result) {
      GraphPicture picture = GraphPicture.of(result);
      return new Drawn(result, picture, picture.whole());
    }
  }

  LearnedView() {
    super(new BorderLayout());

    add(
        Widgets.split(
            JSplitPane.VERTICAL_SPLIT, 0.68, Widgets.under(key, edges.graph()), edges.table()));
  }

  void show(Drawn drawn) {

    List<LearnedEdge> present = LearnedTables.edges(drawn.result(), true);
    Optional<Drawing> first = drawn.largest().filter(part -> part.boxes().size() <= READABLE);
    boolean whole = first.filter(part -> part.strokes().size() >= present.size()).isPresent();
    key.setText(
        GraphPicture.LEARNED_KEY
            + (whole || present.isEmpty()
                ? ""
                : " Choose an edge below to see its part of the graph."));
    edges.show(
        LearnedTables.ofEdges(
            drawn.result(),
            Stream.concat(present.stream(), LearnedTables.edges(drawn.result(), false).stream())
                .toList()),
        drawn.picture(),
        first);
  }

  void clear() {

    key.setText("");
    edges.clear();
  }

  List<Exporter.Item> exports() {
    return edges.graph().exports();
  }
}
