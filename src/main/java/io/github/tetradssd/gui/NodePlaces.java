package io.github.tetradssd.gui;

import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Places the nodes of a result for Tetrad's graph editors. */
final class NodePlaces {
  /** The distances between new nodes, in pixels. */
  private static final int ACROSS = 100;

  private static final int DOWN = 70;

  private NodePlaces() {}

  /**
   * Puts each node of a result where it is in the source graph, and returns the result. Nodes that
   * the source lacks, such as hidden causes, go in a column to the right, where they cover no
   * other. If the source has none of the nodes, they all go on a circle.
   */
  static Graph like(Graph source, Graph result) {
    List<Node> others = new ArrayList<>();
    IntSummaryStatistics columns = new IntSummaryStatistics();
    for (Node node : result.getNodes()) {
      Node placed = source.getNode(node.getName());
      if (placed == null || placed.getCenterX() < 0) {
        others.add(node);
      } else {
        node.setCenter(placed.getCenterX(), placed.getCenterY());
        columns.accept(placed.getCenterX());
      }
    }
    double radius = Math.max(150, 12.0 * others.size());
    for (int i = 0; i < others.size(); i++) {
      double angle = 2 * Math.PI * i / others.size();
      if (columns.getCount() > 0) {
        others.get(i).setCenter(columns.getMax() + ACROSS, 30 + DOWN * i);
      } else {
        others
            .get(i)
            .setCenter(
                (int) (50 + radius * (1 + Math.sin(angle))),
                (int) (30 + radius * (1 - Math.cos(angle))));
      }
    }
    return result;
  }
}
