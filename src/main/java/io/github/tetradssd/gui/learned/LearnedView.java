package io.github.tetradssd.gui.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.LinkedEdges;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.learned.LearnedTables;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;

/**
 * A learned graph's drawing above the table of its edges. Choosing an edge in one shows it in the
 * other.
 */
@SuppressWarnings("serial")
@Internal
public final class LearnedView extends JPanel {
  /**
   * A drawing that is taller than this gets nearly all the room, and the table can be pulled up.
   */
  private static final int TALL = 300;

  private final LinkedEdges<LearnedEdge> edges = new LinkedEdges<>(LearnedEdge::link);
  private final JSplitPane split =
      Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.68, edges.graph(), edges.table());

  /** A graph with its picture. Laying that out takes a while, so this is made in the background. */
  public record Drawn(LearnedGraph result, GraphPicture picture, double height) {
    /** Lays the picture out. */
    public Drawn(LearnedGraph result, GraphPicture picture) {
      this(result, picture, picture.whole().height());
    }
  }

  /** Creates an empty view. */
  public LearnedView() {
    super(new BorderLayout());
    split.setOneTouchExpandable(true);
    split.setDividerSize(8);
    edges.table().setMinimumSize(new Dimension(60, 20));
    edges.table().setPreferredSize(new Dimension(60, 20));
    add(split);
  }

  /** Shows a result. */
  public void show(Drawn drawn) {
    edges.show(
        LearnedTables.withReasons(
            drawn.result(),
            Stream.of(true, false)
                .flatMap(present -> LearnedTables.edges(drawn.result(), present).stream())
                .toList()),
        drawn.picture());
    split.setResizeWeight(drawn.height() > TALL ? 1 : 0.62);
    split.resetToPreferredSizes();
  }

  /** Shows nothing. */
  public void clear() {
    edges.clear();
  }

  /** Returns its figures as files to save. */
  public List<Exporter.Item> exports() {
    return edges.graph().exports("The drawing of the graph", "graph");
  }
}
