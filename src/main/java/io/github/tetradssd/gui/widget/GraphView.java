package io.github.tetradssd.gui.widget;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;

/** Draws a {@link Drawing} to fit, and reports clicks on its variables and edges. */
@SuppressWarnings("serial")
@Internal
public final class GraphView extends JPanel {
  private static final double LARGEST_SCALE = 1.15;
  private static final double REACH = 7;

  private @Nullable Drawing drawing;
  private String placeholder = "";
  private @Nullable Link chosen;

  /** Creates an empty view that reports clicks. */
  public GraphView(Consumer<String> onVariable, Consumer<Link> onEdge) {
    setName("graph");
    setBackground(Color.WHITE);
    setToolTipText("Double-click to see the drawing at full size.");
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (drawing != null) {
              click(drawing, event.getPoint(), onVariable, onEdge);
            }
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            if (drawing != null && event.getClickCount() == 2) {
              enlarge(drawing);
            }
          }
        });
  }

  /** Shows a drawing, or else some words in its place. */
  public void show(Optional<Drawing> next, String otherwise) {
    drawing = next.orElse(null);
    placeholder = otherwise;
    repaint();
  }

  /** Marks an edge as chosen. */
  public void highlight(Link edge) {
    chosen = edge;
    repaint();
  }

  /** Marks an edge as chosen and, if it is out of view, draws its surroundings and returns true. */
  public boolean reveal(GraphPicture picture, Link edge) {
    boolean moves = drawing == null || !drawing.shows(edge.a()) || !drawing.shows(edge.b());
    if (moves) {
      drawing = picture.around(edge);
    }
    highlight(edge);
    return moves;
  }

  /** Returns the drawing as a picture to save, if there is one. */
  public List<Exporter.Item> exports() {
    Drawing shown = drawing;
    return shown == null
        ? List.of()
        : List.of(
            new Exporter.Item(
                "The drawing of the component (PNG)",
                "component.png",
                () ->
                    Exporter.png(
                        (int) shown.width() + 1,
                        (int) shown.height() + 1,
                        g -> paint(g, shown, null))));
  }

  /** Returns where a variable is on the screen, relative to this view. */
  public Point2D locate(String variable) {
    Drawing shown = requireNonNull(drawing);
    return locate(
        shown,
        shown.boxes().stream()
            .filter(box -> box.variable().equals(variable))
            .findAny()
            .orElseThrow());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    if (drawing == null) {
      g.setColor(Theme.MUTED);
      centre(g, placeholder, getWidth() / 2.0, getHeight() / 2.0);
    } else {
      g.transform(fit(drawing));
      paint(g, drawing, chosen);
    }
    g.dispose();
  }

  /** A component of more than a few variables is too small to read when it is drawn to fit. */
  private void enlarge(Drawing shown) {
    JPanel canvas =
        new JPanel() {
          @Override
          protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            Graphics2D g = (Graphics2D) graphics.create();
            g.translate((getWidth() - shown.width()) / 2, (getHeight() - shown.height()) / 2);
            GraphView.paint(g, shown, chosen);
            g.dispose();
          }
        };
    canvas.setBackground(Color.WHITE);
    canvas.setPreferredSize(new Dimension((int) shown.width() + 40, (int) shown.height() + 40));
    JScrollPane pane = Widgets.scroll(canvas);
    Dimension whole = pane.getPreferredSize();
    pane.setPreferredSize(
        new Dimension(Math.min(whole.width + 20, 1180), Math.min(whole.height + 20, 640)));
    JDialog dialog =
        new JOptionPane(pane, JOptionPane.PLAIN_MESSAGE).createDialog(this, "The component");
    dialog.setResizable(true);
    dialog.setVisible(true);
    dialog.dispose();
  }

  private void click(
      Drawing shown, Point point, Consumer<String> onVariable, Consumer<Link> onEdge) {
    for (Drawing.Box box : shown.boxes()) {
      if (fit(shown).createTransformedShape(outline(box)).contains(point)) {
        onVariable.accept(box.variable());
        return;
      }
    }
    ToDoubleFunction<Drawing.Stroke> distance =
        s -> new Line2D.Double(locate(shown, s.from()), locate(shown, s.to())).ptSegDist(point);
    shown.strokes().stream()
        .min(Comparator.comparingDouble(distance))
        .filter(s -> distance.applyAsDouble(s) < REACH)
        .map(GraphView::link)
        .ifPresent(onEdge);
  }

  private Point2D locate(Drawing shown, Drawing.Box box) {
    return fit(shown).transform(new Point2D.Double(box.x(), box.y()), null);
  }

  private AffineTransform fit(Drawing shown) {
    double scale =
        Math.min(LARGEST_SCALE, Math.min(getWidth() / shown.width(), getHeight() / shown.height()));
    return new AffineTransform(
        scale,
        0,
        0,
        scale,
        (getWidth() - scale * shown.width()) / 2,
        (getHeight() - scale * shown.height()) / 2);
  }

  private static void paint(Graphics2D g, Drawing drawing, @Nullable Link chosen) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    for (Drawing.Stroke stroke : drawing.strokes()) {
      double[] ends = stroke.line();
      Line2D line = new Line2D.Double(ends[0], ends[1], ends[2], ends[3]);
      if (link(stroke).equals(chosen)) {
        g.setColor(new Color(0xFCEBA4));
        g.setStroke(new BasicStroke(11));
        g.draw(line);
      }
      g.setColor(new Color(stroke.style().colour()));
      g.setStroke(
          new BasicStroke(
              (float) stroke.style().width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              stroke.style().isDashed() ? new float[] {5, 4} : null,
              0));
      g.draw(line);
      for (double[] head : stroke.heads()) {
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(head[0], head[1]);
        triangle.lineTo(head[2], head[3]);
        triangle.lineTo(head[4], head[5]);
        g.fill(triangle);
      }
    }
    g.setStroke(new BasicStroke(1));
    for (Drawing.Box box : drawing.boxes()) {
      boolean target = !box.note().isEmpty();
      g.setColor(target ? Theme.ACCENT : Color.WHITE);
      g.fill(outline(box));
      g.setColor(target ? Theme.ACCENT : Theme.MUTED);
      g.setStroke(
          new BasicStroke(
              1,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              box.hidden() ? new float[] {5, 4} : null,
              0));
      g.draw(outline(box));
      g.setColor(target ? Color.WHITE : Theme.INK);
      centre(g, box.label(), box.x(), box.y() + (target ? -3 : 4));
      centre(g, box.note(), box.x(), box.y() + 12);
    }
  }

  private static void centre(Graphics2D g, String text, double x, double baseline) {
    g.setFont(Theme.TEXT);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.drawString(
        text,
        (float) (x - Theme.TEXT.getStringBounds(text, g.getFontRenderContext()).getWidth() / 2),
        (float) baseline);
  }

  private static Shape outline(Drawing.Box box) {
    return new RoundRectangle2D.Double(
        box.x() - box.width() / 2,
        box.y() - box.height() / 2,
        box.width(),
        box.height(),
        box.hidden() ? box.width() : 12,
        box.hidden() ? box.height() : 12);
  }

  private static Link link(Drawing.Stroke stroke) {
    return new Link(stroke.from().variable(), stroke.to().variable());
  }
}
