package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.page.Table;
import java.util.function.Function;

/** A table of edges and a drawing of their graph. Choosing an edge in one shows it in the other. */
@Internal
public final class LinkedEdges<T> {
  private final Function<T, Link> link;
  private final TableView<T> table = new TableView<>("edges");
  private final GraphView graph = new GraphView(this::chooseVariable, this::choose);

  /** Takes the edge of each row. */
  public LinkedEdges(Function<T, Link> link) {
    this.link = link;
    table.onSelect(row -> graph.reveal(link.apply(row)));
  }

  /** Returns the table. */
  public TableView<T> table() {
    return table;
  }

  /** Returns the drawing. */
  public GraphView graph() {
    return graph;
  }

  /** Shows some edges with their picture. */
  public void show(Table<T> edges, GraphPicture picture) {
    table.show(edges);
    graph.show(picture);
  }

  /** Empties both. */
  public void clear() {
    table.clear();
    graph.clear();
  }

  private void chooseVariable(String variable) {
    table.select(
        row -> link.apply(row).a().equals(variable) || link.apply(row).b().equals(variable));
    table.selected().map(link).ifPresent(graph::reveal);
  }

  private void choose(Link edge) {
    table.select(row -> link.apply(row).equals(edge));
    graph.reveal(edge);
  }
}
