package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.raster.Raster;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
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

  /** Returns the sketch as files to save, if there is one. */
  public List<Exporter.Item> exports(String label, String name) {
    return sketch == null ? List.of() : Exporter.figure(label, name, sketch);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (sketch != null) {
      Raster.paint((Graphics2D) graphics, sketch);
    }
  }
}
