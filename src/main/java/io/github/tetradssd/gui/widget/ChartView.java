package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.figure.Chart;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** Shows {@link Chart}s side by side, drawn by JFreeChart. */
@SuppressWarnings("serial")
@Internal
public final class ChartView extends JPanel {
  private static final Font SMALL = Theme.TEXT.deriveFont(11f);
  private static final BasicStroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
  private static final int EXPORT_WIDTH = 560;
  private static final int EXPORT_HEIGHT = 360;

  private List<Chart> charts = List.of();

  /** Creates an empty view. */
  public ChartView() {
    super(new GridLayout(1, 0));
    setBackground(Color.WHITE);
  }

  /** Replaces the charts. */
  public void show(List<Chart> next) {
    charts = next;
    removeAll();
    for (Chart chart : next) {
      ChartPanel panel =
          new ChartPanel(
              draw(chart),
              300,
              200,
              0,
              0,
              Short.MAX_VALUE,
              Short.MAX_VALUE,
              false,
              false,
              false,
              false,
              false,
              false);
      panel.setMouseZoomable(false);
      add(panel);
    }
    revalidate();
    repaint();
  }

  /** Shows why there is no chart. */
  public void explain(String reason) {
    show(List.of());
    add(Widgets.prose(reason));
  }

  /** Returns the charts as one picture to save, if there are any. */
  public List<Exporter.Item> exports(String label, String fileName) {
    List<Chart> shown = charts;
    Consumer<Graphics2D> painter =
        g ->
            IntStream.range(0, shown.size())
                .forEach(
                    i ->
                        draw(shown.get(i))
                            .draw(
                                g,
                                new Rectangle(i * EXPORT_WIDTH, 0, EXPORT_WIDTH, EXPORT_HEIGHT)));
    return shown.isEmpty()
        ? List.of()
        : List.of(
            new Exporter.Item(
                label,
                fileName,
                () -> Exporter.png(shown.size() * EXPORT_WIDTH, EXPORT_HEIGHT, painter)));
  }

  private static JFreeChart draw(Chart chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    for (Chart.Curve curve : chart.lines()) {
      renderer.setSeriesLinesVisible(data.getSeriesCount(), curve.joined());
      renderer.setSeriesShapesVisible(data.getSeriesCount(), !curve.joined());
      renderer.setSeriesShape(data.getSeriesCount(), new Ellipse2D.Double(-2.5, -2.5, 5, 5));
      renderer.setSeriesPaint(data.getSeriesCount(), new Color(curve.colour()));
      renderer.setSeriesStroke(
          data.getSeriesCount(), new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      data.addSeries(curve.name(), new double[][] {curve.x(), curve.y()});
    }
    XYPlot plot = new XYPlot(data, axis(chart.x()), axis(chart.y()), renderer);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(Theme.RULE);
    plot.setRangeGridlinePaint(Theme.RULE);
    for (Chart.Band band : chart.bands()) {
      IntervalMarker marker = new IntervalMarker(band.from(), band.to(), new Color(band.colour()));
      marker.setAlpha((float) band.opacity());
      marker.setOutlinePaint(null);
      plot.addDomainMarker(marker, Layer.BACKGROUND);
    }
    for (Chart.Mark mark : chart.x().marks()) {
      boolean toLeft = chart.x().isLabelledLeft(mark);
      plot.addDomainMarker(
          marker(
              mark,
              toLeft ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT,
              toLeft ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT));
    }
    chart
        .y()
        .marks()
        .forEach(
            mark ->
                plot.addRangeMarker(
                    marker(mark, RectangleAnchor.BOTTOM_RIGHT, TextAnchor.TOP_RIGHT)));
    JFreeChart drawn = new JFreeChart(chart.title(), Theme.STRONG, plot, chart.lines().size() > 1);
    drawn.setBackgroundPaint(Color.WHITE);
    drawn.setTextAntiAlias(true);
    drawn.setPadding(new RectangleInsets(3, 0, 0, 14));
    drawn.getTitle().setPaint(Theme.INK);
    if (drawn.getLegend() != null) {
      drawn.getLegend().setItemFont(SMALL);
      drawn.getLegend().setPosition(RectangleEdge.TOP);
    }
    return drawn;
  }

  private static ValueAxis axis(Chart.Axis axis) {
    NumberAxis drawn =
        axis.logarithmic() ? new LogarithmicAxis(axis.label()) : new NumberAxis(axis.label());
    drawn.setRange(axis.min(), axis.max());
    drawn.setLabelFont(SMALL);
    drawn.setTickLabelFont(SMALL);
    drawn.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    drawn.setLabelPaint(Theme.MUTED);
    drawn.setTickLabelPaint(Theme.MUTED);
    return drawn;
  }

  private static ValueMarker marker(Chart.Mark mark, RectangleAnchor place, TextAnchor anchor) {
    ValueMarker marker = new ValueMarker(mark.value(), Theme.MUTED, DASHED);
    marker.setLabel(mark.label());
    marker.setLabelFont(SMALL);
    marker.setLabelPaint(Theme.INK);
    marker.setLabelBackgroundColor(new Color(255, 255, 255, 200));
    marker.setLabelAnchor(place);
    marker.setLabelTextAnchor(anchor);
    marker.setLabelOffset(new RectangleInsets(3, 4, 6, 4));
    return marker;
  }
}
