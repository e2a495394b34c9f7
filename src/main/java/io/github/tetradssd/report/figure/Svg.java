package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws charts and components for a page. It is written by hand because a chart library needs AWT
 * and fonts, which the Java on a server often lacks.
 */
@Internal
public final class Svg {
  private static final int WIDTH = 420;
  private static final int HEIGHT = 270;
  private static final int LEFT = 54;
  private static final int RIGHT = 406;
  private static final int TOP = 46;
  private static final int BOTTOM = 228;
  private static final int GRID = 0xE4E7EB;
  private static final int MUTED = 0x52606D;

  private final StringBuilder svg = new StringBuilder();

  private Svg(double width, double height, String description) {
    svg.append("<svg role=\"img\" aria-label=\"")
        .append(HtmlPage.escape(description))
        .append("\" width=\"")
        .append(round(width))
        .append("\" viewBox=\"0 0 ")
        .append(round(width))
        .append(' ')
        .append(round(height))
        .append("\">");
  }

  /** Draws a chart with linear axes. */
  public static String of(Chart chart) {
    Svg out = new Svg(WIDTH, HEIGHT, chart.title());
    DoubleUnaryOperator x = scale(chart.x(), LEFT, RIGHT);
    DoubleUnaryOperator y = scale(chart.y(), BOTTOM, TOP);
    out.text(
        WIDTH / 2.0,
        14,
        chart.title().length() > 56 ? chart.title().substring(0, 55) + "\u2026" : chart.title(),
        "title");
    for (double tick : ticks(chart.x())) {
      out.line(x.applyAsDouble(tick), TOP, x.applyAsDouble(tick), BOTTOM, GRID, "");
      out.text(x.applyAsDouble(tick), BOTTOM + 15, Words.amount(tick), "");
    }
    for (double tick : ticks(chart.y())) {
      out.line(LEFT, y.applyAsDouble(tick), RIGHT, y.applyAsDouble(tick), GRID, "");
      out.text(LEFT - 6, y.applyAsDouble(tick) + 4, Words.amount(tick), "end");
    }
    out.text((LEFT + RIGHT) / 2.0, HEIGHT - 8, chart.x().label(), "");
    out.svg.append("<g transform=\"rotate(-90)\">");
    out.text(-(TOP + BOTTOM) / 2.0, 13, chart.y().label(), "");
    out.svg.append("</g>");

    for (Chart.Mark mark : chart.x().marks()) {
      out.line(
          x.applyAsDouble(mark.value()),
          TOP,
          x.applyAsDouble(mark.value()),
          BOTTOM,
          MUTED,
          "dashed");
      boolean toLeft = chart.x().isLabelledLeft(mark);
      out.text(
          x.applyAsDouble(mark.value()) + (toLeft ? -4 : 4),
          BOTTOM - 8,
          mark.label(),
          toLeft ? "end" : "start");
    }
    for (Chart.Mark mark : chart.y().marks()) {
      out.line(
          LEFT,
          y.applyAsDouble(mark.value()),
          RIGHT,
          y.applyAsDouble(mark.value()),
          MUTED,
          "dashed");
      out.text(LEFT + 4, y.applyAsDouble(mark.value()) - 4, mark.label(), "start");
    }
    double legend = LEFT;
    for (Chart.Curve curve : chart.lines()) {
      out.curve(
          curve,
          IntStream.range(0, 2 * curve.x().length)
              .mapToDouble(
                  i ->
                      i % 2 == 0
                          ? x.applyAsDouble(curve.x()[i / 2])
                          : y.applyAsDouble(curve.y()[i / 2]))
              .toArray());
      out.curve(
          curve,
          curve.joined()
              ? new double[] {legend, 31, legend + 16, 31}
              : new double[] {legend + 12, 31});
      out.text(legend + 20, 35, curve.name(), "start");
      legend += 40 + 6.5 * curve.name().length();
    }
    return out.svg + "</svg>\n";
  }

  /** Draws a component. */
  public static String of(Drawing drawing) {
    Svg out =
        new Svg(
            drawing.width(),
            drawing.height(),
            "The graph of "
                + Words.list(drawing.boxes().stream().map(Drawing.Box::variable).toList()));
    for (Drawing.Stroke stroke : drawing.strokes()) {
      Drawing.Style style = stroke.style();
      double[] ends = stroke.line();
      out.svg.append("<g stroke-width=\"").append(round(style.width())).append("\">");
      out.line(
          ends[0],
          ends[1],
          ends[2],
          ends[3],
          style.colour(),
          Words.id(style) + (style.isDashed() ? " dashed" : ""));
      stroke.heads().forEach(head -> out.shape("polygon", head, "fill", style.colour()));
      out.svg.append("</g>");
    }
    for (Drawing.Box box : drawing.boxes()) {
      boolean target = !box.note().isEmpty();
      out.svg
          .append(target ? "<g class=\"node target\">" : "<g class=\"node\">")
          .append(box.hidden() ? "<rect class=\"dashed\" rx=\"50%\" x=\"" : "<rect rx=\"6\" x=\"")
          .append(round(box.x() - box.width() / 2))
          .append("\" y=\"")
          .append(round(box.y() - box.height() / 2))
          .append("\" width=\"")
          .append(round(box.width()))
          .append("\" height=\"")
          .append(round(box.height()))
          .append("\"/>");
      out.text(box.x(), box.y() + (target ? -3 : 4), box.label(), "");
      if (target) {
        out.text(box.x(), box.y() + 12, box.note(), "");
      }
      out.svg.append("</g>");
    }
    return out.svg + "</svg>\n";
  }

  private static DoubleUnaryOperator scale(Chart.Axis axis, double from, double to) {
    return value -> from + (to - from) * (value - axis.min()) / (axis.max() - axis.min());
  }

  /** Returns up to seven multiples of 1, 2 or 5 times a power of ten. */
  private static double[] ticks(Chart.Axis axis) {
    double rough = (axis.max() - axis.min()) / 6;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * DoubleStream.of(1, 2, 5).filter(m -> m * power >= rough).findFirst().orElse(10);
    return DoubleStream.iterate(
            Math.ceil(axis.min() / step), i -> i * step <= axis.max(), i -> i + 1)
        .map(i -> i * step)
        .toArray();
  }

  private void line(double x1, double y1, double x2, double y2, int colour, String style) {
    svg.append("<path d=\"M")
        .append(round(x1))
        .append(' ')
        .append(round(y1))
        .append('L')
        .append(round(x2))
        .append(' ')
        .append(round(y2))
        .append("\" stroke=\"")
        .append(hex(colour))
        .append(style.isEmpty() ? "" : "\" class=\"" + style)
        .append("\"/>");
  }

  private void shape(String tag, double[] points, String paint, int colour) {
    svg.append('<')
        .append(tag)
        .append(" points=\"")
        .append(Arrays.stream(points).mapToObj(Svg::round).collect(Collectors.joining(" ")))
        .append("\" ")
        .append(paint)
        .append("=\"")
        .append(hex(colour))
        .append("\"/>");
  }

  private void text(double x, double y, String text, String style) {
    svg.append("<text x=\"")
        .append(round(x))
        .append("\" y=\"")
        .append(round(y))
        .append(style.isEmpty() ? "" : "\" class=\"" + style)
        .append("\">")
        .append(HtmlPage.escape(text))
        .append("</text>");
  }

  private static String round(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private static String hex(int colour) {
    return colour == Sketch.NONE
        ? "none"
        : "#" + Integer.toHexString(0x1000000 | colour).substring(1);
  }

  /** Draws a sketch. */
  public static String of(Sketch sketch) {
    Svg out = new Svg(sketch.width(), sketch.height(), sketch.description());
    for (Sketch.Shape shape : sketch.shapes()) {
      if (shape instanceof Sketch.Patch patch) {
        out.svg.append(
            "<rect x=\""
                + round(patch.x())
                + "\" y=\""
                + round(patch.y())
                + "\" width=\""
                + round(patch.width())
                + "\" height=\""
                + round(patch.height())
                + (patch.radius() == 0 ? "" : "\" rx=\"" + round(patch.radius()))
                + "\" fill=\""
                + hex(patch.fill())
                + (patch.outline() == Sketch.NONE ? "" : "\" stroke=\"" + hex(patch.outline()))
                + "\"/>");
      } else if (shape instanceof Sketch.Label label) {
        out.svg.append(
            "<text transform=\"translate("
                + round(label.x())
                + " "
                + round(label.y())
                + (label.upright() ? ") rotate(-90)" : ")")
                + "\" style=\"font-size:"
                + round(label.size())
                + "px;fill:"
                + hex(label.colour())
                + ";text-anchor:"
                + (label.anchor() == 0 ? "start" : label.anchor() == 1 ? "end" : "middle")
                + "\">"
                + HtmlPage.escape(label.text())
                + "</text>");
      }
    }
    return out.svg + "</svg>\n";
  }

  private void curve(Chart.Curve curve, double[] points) {
    if (curve.joined()) {
      shape("polyline", points, "stroke", curve.colour());
    }
    for (int i = 0; i < points.length && !curve.joined(); i += 2) {
      svg.append(
          "<circle r=\"2.5\" cx=\""
              + round(points[i])
              + "\" cy=\""
              + round(points[i + 1])
              + "\" fill=\""
              + hex(curve.colour())
              + "\"/>");
    }
  }
}
