package io.github.tetradssd.gui.editor;

import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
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
import org.jspecify.annotations.Nullable;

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

  private final TableView<LearnedEdge> edges = new TableView<>("edges");
  private final GraphView graph = new GraphView(this::chooseVariable, this::chooseEdge);
  private final JTextArea key = Widgets.smallPrint("");
  private @Nullable Drawn shown;

  /** A graph with its layout, which takes a while and so is made in the background. */
  record Drawn(LearnedGraph result, GraphPicture picture, Optional<Drawing> largest) {
    static Drawn of(LearnedGraph result) {
      GraphPicture picture = GraphPicture.of(result);
      return new Drawn(result, picture, picture.whole());
    }
  }

  LearnedView() {
    super(new BorderLayout());
    edges.onSelect(edge -> draw(edge.link()));
    add(Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.68, Widgets.under(key, graph), edges));
  }

  void show(Drawn drawn) {
    shown = drawn;
    List<LearnedEdge> present = LearnedTables.edges(drawn.result(), true);
    Optional<Drawing> first = drawn.largest().filter(part -> part.boxes().size() <= READABLE);
    boolean whole = first.filter(part -> part.strokes().size() == present.size()).isPresent();
    key.setText(
        GraphPicture.LEARNED_KEY
            + (whole || present.isEmpty()
                ? ""
                : " Choose an edge below to see its part of the graph."));
    edges.show(
        LearnedTables.ofEdges(
            Stream.concat(present.stream(), LearnedTables.edges(drawn.result(), false).stream())
                .toList()));
    graph.show(first, present.isEmpty() ? "The graph has no edges." : "");
    if (first.isEmpty()) {
      present.stream().findFirst().ifPresent(edge -> chooseEdge(edge.link()));
    }
  }

  void clear() {
    shown = null;
    key.setText("");
    edges.clear();
    graph.show(Optional.empty(), "");
  }

  List<Exporter.Item> exports() {
    return graph.exports();
  }

  private void chooseVariable(String variable) {
    edges.select(edge -> edge.link().a().equals(variable) || edge.link().b().equals(variable));
    edges.selected().ifPresent(edge -> draw(edge.link()));
  }

  private void chooseEdge(Link link) {
    edges.select(edge -> edge.link().equals(link));
    draw(link);
  }

  private void draw(Link link) {
    if (shown != null) {
      graph.reveal(shown.picture(), link);
    }
  }
}
