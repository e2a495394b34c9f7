package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.raster.Raster;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import javax.swing.JPanel;

/** Shows {@link Chart}s side by side, at the size that there is room for. */
@SuppressWarnings("serial")
@Internal
public final class ChartView extends JPanel {
  private List<Chart> charts = List.of();

  /** Creates an empty view. */
  public ChartView() {
    super(new BorderLayout());
    setBackground(Color.WHITE);
  }

  /** Replaces the charts. */
  public void show(List<Chart> next) {
    charts = next;
    removeAll();
    revalidate();
    repaint();
  }

  /** Shows why there is no chart. */
  public void explain(String reason) {
    show(List.of());
    add(Widgets.prose(reason));
  }

  /** Returns the charts as one picture to save, if there are any. */
  public List<Exporter.Item> exports(String label, String name) {
    return charts.stream()
        .map(Chart::sketch)
        .reduce(Sketch::beside)
        .map(sketch -> Exporter.figure(label, name, sketch))
        .orElse(List.of());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    charts.stream()
        .map(
            chart ->
                chart.sketch(Math.max(150, getWidth() / charts.size()), Math.max(110, getHeight())))
        .reduce(Sketch::beside)
        .ifPresent(sketch -> Raster.paint((Graphics2D) graphics, sketch));
  }
}
