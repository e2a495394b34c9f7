package io.github.tetradssd.report.raster;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.figure.Sketch;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a {@link Sketch}. */
@Internal
public final class Raster {
  /** A file has this many pixels for each of the sketch's, so that it prints well. */
  private static final double SHARPNESS = 3;

  private static final double MOST_PIXELS = 12e6;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Raster() {}

  /** Returns a PNG file. */
  public static byte[] png(Sketch sketch) {
    double scale = Math.min(SHARPNESS, Math.sqrt(MOST_PIXELS / sketch.width() / sketch.height()));
    try {
      BufferedImage image =
          new BufferedImage(
              (int) Math.ceil(scale * sketch.width()),
              (int) Math.ceil(scale * sketch.height()),
              BufferedImage.TYPE_3BYTE_BGR);
      Graphics2D graphics = image.createGraphics();
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      paint(graphics, sketch);
      graphics.dispose();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (var stream = new MemoryCacheImageOutputStream(bytes)) {
        ImageIO.write(image, "png", stream);
      }
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Paints at the origin. */
  public static void paint(Graphics2D graphics, Sketch sketch) {
    for (Sketch.Shape shape : sketch.shapes()) {
      Graphics2D own = (Graphics2D) graphics.create();
      own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      own.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      own.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      paint(own, shape);
      own.dispose();
    }
  }

  /** Returns the path through some x, y pairs. */
  public static Path2D path(double[] points) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < points.length; i += 2) {
      if (i == 0) {
        path.moveTo(points[0], points[1]);
      } else {
        path.lineTo(points[i], points[i + 1]);
      }
    }
    return path;
  }

  /** Returns a patch's outline. */
  public static RoundRectangle2D outline(Sketch.Patch patch) {
    return new RoundRectangle2D.Double(
        patch.x(),
        patch.y(),
        patch.width(),
        patch.height(),
        2 * patch.radius(),
        2 * patch.radius());
  }

  private static void paint(Graphics2D g, Sketch.Shape shape) {
    if (shape instanceof Sketch.Patch patch) {
      if (patch.fill() != Sketch.NONE) {
        g.setColor(new Color(patch.fill()));
        g.fill(outline(patch));
      }
      if (patch.outline() != Sketch.NONE) {
        g.setColor(new Color(patch.outline()));
        g.draw(outline(patch));
      }
    } else if (shape instanceof Sketch.Label label) {
      g.setFont(FONT.deriveFont((float) label.size()));
      g.setColor(new Color(label.colour()));
      g.translate(label.x(), label.y());
      g.rotate(label.upright() ? -Math.PI / 2 : 0);
      g.drawString(
          label.text(),
          (float)
              (-label.anchor()
                  * g.getFont().getStringBounds(label.text(), g.getFontRenderContext()).getWidth()),
          0);
    } else if (shape instanceof Sketch.Line line) {
      g.setColor(new Color(line.colour()));
      g.setStroke(
          new BasicStroke(
              (float) line.width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              line.dash() == 0 ? null : new float[] {(float) line.dash(), 3},
              0));
      g.draw(path(line.points()));
    } else if (shape instanceof Sketch.Area area) {
      g.setColor(new Color(area.colour()));
      g.fill(path(area.points()));
    } else if (shape instanceof Sketch.Inset inset) {
      g.translate(inset.x(), inset.y());
      paint(g, inset.sketch());
    }
  }
}
