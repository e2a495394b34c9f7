package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.page.Table;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table of edges and a drawing of their graph. Choosing an edge in one shows it in the other. */
@Internal
public final class LinkedEdges<T> {
  private final Function<T, Link> link;
  private final TableView<T> table = new TableView<>("edges");
  private final GraphView graph = new GraphView(this::chooseVariable, this::choose);
  private @Nullable GraphPicture picture;

  /** Takes the edge of each row. */
  public LinkedEdges(Function<T, Link> link) {
    this.link = link;
    table.onSelect(row -> draw(link.apply(row)));
  }

  /** Returns the table. */
  public TableView<T> table() {
    return table;
  }

  /** Returns the drawing. */
  public GraphView graph() {
    return graph;
  }

  /** Shows some edges with a drawing. Without one, it draws the surroundings of the first edge. */
  public void show(Table<T> edges, GraphPicture whole, Optional<Drawing> first) {
    picture = whole;
    table.show(edges);
    graph.show(first, edges.rows().isEmpty() ? "The graph has no edges." : "");
    if (first.isEmpty()) {
      edges.rows().stream().findFirst().map(link).ifPresent(this::choose);
    }
  }

  /** Empties both. */
  public void clear() {
    picture = null;
    table.clear();
    graph.show(Optional.empty(), "");
  }

  private void chooseVariable(String variable) {
    table.select(
        row -> link.apply(row).a().equals(variable) || link.apply(row).b().equals(variable));
    table.selected().map(link).ifPresent(this::draw);
  }

  private void choose(Link edge) {
    table.select(row -> link.apply(row).equals(edge));
    draw(edge);
  }

  private void draw(Link edge) {
    if (picture != null) {
      graph.reveal(picture, edge);
    }
  }
}
