package io.github.tetradssd.gui.widget;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A graph's drawing above its legend, with controls to find a variable and to zoom. */
@SuppressWarnings("serial")
@Internal
public final class GraphView extends JPanel {
  private static final double STEP = 1.25;
  private final GraphCanvas canvas;
  private final SketchView legend = new SketchView("legend");
  private final JTextField find = Widgets.plain(new JTextField(7));
  private final JPanel tools;
  private @Nullable GraphPicture picture;

  /** Creates an empty view that reports clicks. */
  public GraphView(Consumer<String> onVariable, Consumer<Link> onEdge) {
    super(new BorderLayout());
    setName("graph");
    canvas = new GraphCanvas(onVariable, onEdge);
    find.setName("find");
    find.setToolTipText(
        Widgets.tooltip(
            "Type a variable's name, or its start, and press Enter to see its neighbours."));
    find.addActionListener(event -> find(find.getText().strip()));
    tools =
        Widgets.row(
            Widgets.label("Find"),
            find,
            tool("+", "Zoom in.", () -> canvas.zoom(STEP)),
            tool("\u2212", "Zoom out.", () -> canvas.zoom(1 / STEP)),
            tool(
                "All",
                "Show the whole graph, or as much as fits.",
                () -> draw(Optional.ofNullable(picture).map(GraphPicture::whole), "")),
            tool("Enlarge", "Show the drawing in a window of its own.", this::enlarge));
    ((FlowLayout) tools.getLayout()).setVgap(1);
    tools.setVisible(false);
    add(tools, BorderLayout.NORTH);
    add(Widgets.scroll(canvas));
    add(legend, BorderLayout.SOUTH);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            showLegend();
          }
        });
  }

  /** Shows part of a picture, or says that it is too large. */
  public void show(GraphPicture whole, Optional<Drawing> part) {
    picture = whole;
    tools.setVisible(true);
    draw(part, "This part is too large to draw. Find a variable instead.");
  }

  /** Shows all of a picture, or as much as fits. */
  public void show(GraphPicture whole) {
    show(whole, Optional.of(whole.whole()));
  }

  /** Empties the view. */
  public void clear() {
    picture = null;
    tools.setVisible(false);
    draw(Optional.empty(), "");
  }

  /** Marks an edge as chosen and, if it is not drawn, draws its surroundings and returns true. */
  public boolean reveal(Link edge) {
    boolean moves =
        picture != null
            && canvas
                .drawing()
                .filter(shown -> shown.shows(edge.a()) && shown.shows(edge.b()))
                .isEmpty();
    if (moves) {
      draw(Optional.of(requireNonNull(picture).around(edge)), "");
    }
    canvas.mark(edge::equals, "");
    canvas.scrollTo(edge.a());
    return moves;
  }

  /** Returns the drawing as files to save, if there is one. */
  public List<Exporter.Item> exports(String label, String name) {
    return canvas
        .drawing()
        .map(shown -> Exporter.figure(label, name, shown.figure()))
        .orElse(List.of());
  }

  /** Returns where a variable is on the screen, relative to this view. */
  public Point locate(String variable) {
    Rectangle box = canvas.outline(variable).orElseThrow().getBounds();
    return SwingUtilities.convertPoint(
        canvas, (int) box.getCenterX(), (int) box.getCenterY(), this);
  }

  /** Does the same for the middle of an edge. */
  public Point locate(Link edge) {
    Point2D middle = canvas.middle(edge);
    return SwingUtilities.convertPoint(canvas, (int) middle.getX(), (int) middle.getY(), this);
  }

  private void find(String typed) {
    GraphPicture whole = picture;
    if (whole == null) {
      return;
    }
    Optional<String> found =
        new NameMatcher(whole.variables(), "the graph")
            .find(typed)
            .or(
                () ->
                    whole.variables().stream()
                        .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()))
                        .findFirst())
            .filter(name -> !typed.isEmpty());
    find.setBackground(found.isPresent() || typed.isEmpty() ? Color.WHITE : Theme.ERROR);
    found.ifPresent(
        variable -> {
          draw(Optional.of(whole.near(variable)), "");
          canvas.mark(link -> false, variable);
          canvas.scrollTo(variable);
        });
  }

  private void draw(Optional<Drawing> drawing, String otherwise) {
    canvas.show(drawing, otherwise);
    showLegend();
  }

  private void showLegend() {
    legend.show(canvas.drawing().map(shown -> shown.legend(Math.max(200, getWidth()))));
  }

  private void enlarge() {
    GraphView large = new GraphView(variable -> {}, edge -> {});
    large.show(requireNonNull(picture), canvas.drawing());
    large.tools.remove(large.tools.getComponentCount() - 1);
    Rectangle screen = getGraphicsConfiguration().getBounds();
    JDialog dialog =
        new JDialog(
            SwingUtilities.getWindowAncestor(this),
            "The graph",
            Dialog.ModalityType.APPLICATION_MODAL);
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    large.tools.add(tool("Close", "Close this window.", dialog::dispose));
    dialog.add(large);
    dialog.setSize(screen.width * 9 / 10, screen.height * 9 / 10);
    dialog.setLocationRelativeTo(null);
    dialog.setVisible(true);
  }

  private static JButton tool(String text, String help, Runnable action) {
    JButton button = Widgets.button(text, help, action);
    button.setMargin(new Insets(0, 4, 0, 4));
    return button;
  }
}
