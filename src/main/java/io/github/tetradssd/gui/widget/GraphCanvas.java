package io.github.tetradssd.gui.widget;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.graph.Link;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.raster.Raster;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Paints a {@link Drawing} in a scroll pane, and reports clicks on its variables and edges.
 * Dragging moves it, and the wheel with Ctrl zooms.
 */
@SuppressWarnings("serial")
final class GraphCanvas extends JPanel implements Scrollable {
  /** Left to itself, a drawing is never smaller than this, so that its labels can be read. */
  private static final double READABLE = 0.75;

  private static final double LARGEST_FIT = 1.2;
  private static final double REACH = 6;
  private static final Color CHOSEN = new Color(0xBFE3F7);
  private @Nullable Drawing drawing;
  private String placeholder = "";
  private Predicate<Link> chosen = link -> false;
  private String found = "";

  /** The scale that the user chose, or 0 to fit. */
  private double zoom;

  GraphCanvas(Consumer<String> onVariable, Consumer<Link> onEdge) {
    setBackground(Color.WHITE);
    MouseAdapter mouse =
        new MouseAdapter() {
          private Point grip = new Point();

          @Override
          public void mousePressed(MouseEvent event) {
            grip = event.getPoint();
            if (drawing != null) {
              click(drawing, grip, onVariable, onEdge);
            }
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            Rectangle view = getVisibleRect();
            view.translate(grip.x - event.getX(), grip.y - event.getY());
            scrollRectToVisible(view);
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent event) {
            if (event.isControlDown()) {
              zoom(Math.pow(1.15, -event.getPreciseWheelRotation()));
            } else {
              getParent()
                  .dispatchEvent(
                      SwingUtilities.convertMouseEvent(GraphCanvas.this, event, getParent()));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing);
  }

  /** Shows a drawing to fit, or else some words in its place. */
  void show(Optional<Drawing> next, String otherwise) {
    drawing = next.orElse(null);
    placeholder = otherwise;
    found = "";
    zoom = 0;
    revalidate();
    repaint();
  }

  /** Marks some edges and a variable. */
  void mark(Predicate<Link> edges, String variable) {
    chosen = edges;
    found = variable;
    repaint();
  }

  /** Brings a variable into view, once the drawing has its size. */
  void scrollTo(String variable) {
    EventQueue.invokeLater(
        () ->
            outline(variable)
                .ifPresent(
                    shape -> {
                      Rectangle bounds = shape.getBounds();
                      bounds.grow(60, 40);
                      scrollRectToVisible(bounds);
                    }));
  }

  /** Zooms by a factor about the middle of the view. */
  void zoom(double factor) {
    if (drawing != null) {
      Rectangle view = getVisibleRect();
      double before = scale(drawing);
      zoom = Math.max(0.2, Math.min(4, before * factor));
      setSize(getPreferredSize());
      view.translate(
          (int) (view.getCenterX() * (zoom / before - 1)),
          (int) (view.getCenterY() * (zoom / before - 1)));
      revalidate();
      scrollRectToVisible(view);
      repaint();
    }
  }

  /** Returns where a variable is painted. */
  Optional<Shape> outline(String variable) {
    return drawing()
        .flatMap(
            shown ->
                shown.boxes().stream()
                    .filter(box -> box.variable().equals(variable))
                    .findAny()
                    .map(
                        box ->
                            placing(shown).createTransformedShape(Raster.outline(box.outline()))));
  }

  /** Returns a point on an edge, as it is painted. */
  Point2D middle(Link edge) {
    Drawing shown = requireNonNull(drawing);
    double[] points =
        shown.strokes().stream()
            .filter(stroke -> stroke.link().equals(edge))
            .findAny()
            .orElseThrow()
            .points();
    int middle = points.length / 4 * 2;
    return placing(shown).transform(new Point2D.Double(points[middle], points[middle + 1]), null);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    Drawing shown = drawing;
    if (shown == null) {
      Raster.paint(
          g,
          new Sketch(
              "",
              0,
              0,
              List.of(
                  new Sketch.Label(
                      getWidth() / 2.0,
                      getHeight() / 2.0,
                      placeholder,
                      12,
                      Chart.MUTED,
                      0.5,
                      false))));
    } else {
      g.transform(placing(shown));
      g.setColor(CHOSEN);
      g.setStroke(new BasicStroke(9));
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      shown.strokes().stream()
          .filter(stroke -> chosen.test(stroke.link()))
          .forEach(stroke -> g.draw(Raster.path(stroke.points())));
      shown.boxes().stream()
          .filter(box -> box.variable().equals(found))
          .forEach(box -> g.draw(Raster.outline(box.outline())));
      g.setStroke(new BasicStroke(1));
      Raster.paint(g, shown.sketch());
    }
    g.dispose();
  }

  @Override
  public Dimension getPreferredSize() {
    return drawing()
        .map(
            shown ->
                new Dimension(
                    (int) (scale(shown) * shown.width()), (int) (scale(shown) * shown.height())))
        .orElse(new Dimension());
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(60, 50);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle view, int orientation, int direction) {
    return 16;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle view, int orientation, int direction) {
    return 160;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getPreferredSize().width <= getParent().getWidth();
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getPreferredSize().height <= getParent().getHeight();
  }

  private void click(
      Drawing shown, Point point, Consumer<String> onVariable, Consumer<Link> onEdge) {
    ToDoubleFunction<Drawing.Stroke> distance =
        stroke -> {
          double[] points = stroke.points();
          placing(shown).transform(points, 0, points, 0, points.length / 2);
          return IntStream.range(1, points.length / 2)
              .mapToDouble(
                  i ->
                      Line2D.ptSegDist(
                          points[2 * i - 2],
                          points[2 * i - 1],
                          points[2 * i],
                          points[2 * i + 1],
                          point.x,
                          point.y))
              .min()
              .orElseThrow();
        };
    shown.boxes().stream()
        .map(Drawing.Box::variable)
        .filter(variable -> outline(variable).orElseThrow().contains(point))
        .findAny()
        .ifPresentOrElse(
            onVariable,
            () ->
                shown.strokes().stream()
                    .min(Comparator.comparingDouble(distance))
                    .filter(stroke -> distance.applyAsDouble(stroke) < REACH)
                    .map(Drawing.Stroke::link)
                    .ifPresent(onEdge));
  }

  /** The room is that of the whole scroll pane, so that the scroll bars do not change the scale. */
  private double scale(Drawing shown) {
    Dimension room = getParent().getParent().getSize();
    return zoom > 0
        ? zoom
        : Math.max(
            READABLE,
            Math.min(
                LARGEST_FIT, Math.min(room.width / shown.width(), room.height / shown.height())));
  }

  private AffineTransform placing(Drawing shown) {
    double scale = scale(shown);
    return new AffineTransform(
        scale,
        0,
        0,
        scale,
        Math.max(0, getWidth() - scale * shown.width()) / 2,
        Math.max(0, getHeight() - scale * shown.height()) / 2);
  }
}
