package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.figure.Sketch;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Paints a {@link Sketch} at its own size. */
@Internal
@SuppressWarnings("serial")
public final class SketchView extends JPanel {
  private @Nullable Sketch sketch;

  /** Creates an empty view, with a name by which tests find it. */
  public SketchView(String name) {
    setName(name);
    setBackground(Color.WHITE);
  }

  /** Shows a sketch, or nothing. */
  public void show(Optional<Sketch> next) {
    sketch = next.orElse(null);
    setPreferredSize(
        next.map(own -> new Dimension((int) own.width() + 1, (int) own.height() + 1))
            .orElse(new Dimension()));
    revalidate();
    repaint();
  }

  /** Returns the sketch as a picture to save, if there is one. */
  public List<Exporter.Item> exports(String label, String fileName) {
    Sketch shown = sketch;
    return shown == null
        ? List.of()
        : List.of(
            new Exporter.Item(
                label,
                fileName,
                () ->
                    Exporter.png(
                        (int) shown.width() + 1, (int) shown.height() + 1, g -> paint(g, shown))));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (sketch != null) {
      paint((Graphics2D) graphics, sketch);
    }
  }

  private static void paint(Graphics2D graphics, Sketch sketch) {
    for (Sketch.Shape shape : sketch.shapes()) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      if (shape instanceof Sketch.Patch patch) {
        Shape outline =
            new RoundRectangle2D.Double(
                patch.x(),
                patch.y(),
                patch.width(),
                patch.height(),
                2 * patch.radius(),
                2 * patch.radius());
        if (patch.fill() != Sketch.NONE) {
          g.setColor(new Color(patch.fill()));
          g.fill(outline);
        }
        if (patch.outline() != Sketch.NONE) {
          g.setColor(new Color(patch.outline()));
          g.draw(outline);
        }
      } else if (shape instanceof Sketch.Label label) {
        g.setFont(Theme.TEXT.deriveFont((float) label.size()));
        g.setColor(new Color(label.colour()));
        g.translate(label.x(), label.y());
        g.rotate(label.upright() ? -Math.PI / 2 : 0);
        g.drawString(
            label.text(),
            (float)
                (-label.anchor()
                    * g.getFont()
                        .getStringBounds(label.text(), g.getFontRenderContext())
                        .getWidth()),
            0);
      }
      g.dispose();
    }
  }
}
