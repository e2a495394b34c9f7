package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.page.HtmlPage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a {@link Sketch} as SVG. It needs no fonts, which the Java on a server often lacks. */
@Internal
public final class Svg {
  /** A page may shrink a picture to this share of its size, and then scrolls it instead. */
  private static final double SMALLEST = 0.8;

  private final StringBuilder svg = new StringBuilder();

  private Svg() {}

  /** Returns an element for a page. */
  public static String of(Sketch sketch) {
    return new Svg()
        .element(sketch, "style=\"min-width:" + round(SMALLEST * sketch.width()) + "px\"");
  }

  /** Returns a file of its own. */
  public static String file(Sketch sketch) {
    return new Svg()
        .element(
            new Sketch(
                sketch.description(),
                sketch.width(),
                sketch.height(),
                List.of(
                    new Sketch.Patch(
                        0, 0, sketch.width(), sketch.height(), 0, Sketch.WHITE, Sketch.NONE),
                    new Sketch.Inset(0, 0, sketch))),
            "xmlns=\"http://www.w3.org/2000/svg\" height=\"" + round(sketch.height()) + '"');
  }

  private String element(Sketch sketch, String attributes) {
    svg.append("<svg " + attributes + " role=\"img\" font-family=\"Helvetica, Arial, sans-serif\"");
    attribute("aria-label", HtmlPage.escape(sketch.description()))
        .attribute("width", round(sketch.width()))
        .attribute("viewBox", "0 0 " + round(sketch.width()) + " " + round(sketch.height()))
        .svg
        .append('>');
    sketch.shapes().forEach(this::add);
    return svg + "</svg>\n";
  }

  private void add(Sketch.Shape shape) {
    if (shape instanceof Sketch.Patch patch) {
      open("rect")
          .attribute("x", round(patch.x()))
          .attribute("y", round(patch.y()))
          .attribute("width", round(patch.width()))
          .attribute("height", round(patch.height()))
          .attribute("rx", patch.radius() == 0 ? "" : round(patch.radius()))
          .attribute("fill", hex(patch.fill()))
          .attribute("stroke", patch.outline() == Sketch.NONE ? "" : hex(patch.outline()))
          .svg
          .append("/>");
    } else if (shape instanceof Sketch.Label label) {
      open("text")
          .attribute("x", round(label.upright() ? -label.y() : label.x()))
          .attribute("y", round(label.upright() ? label.x() : label.y()))
          .attribute("transform", label.upright() ? "rotate(-90)" : "")
          .attribute("font-size", round(label.size()))
          .attribute("fill", hex(label.colour()))
          .attribute(
              "text-anchor", label.anchor() == 0 ? "" : label.anchor() == 1 ? "end" : "middle")
          .svg
          .append('>' + HtmlPage.escape(label.text()) + "</text>");
    } else if (shape instanceof Sketch.Line line) {
      open("polyline")
          .attribute("points", points(line.points()))
          .attribute("fill", "none")
          .attribute("stroke", hex(line.colour()))
          .attribute("stroke-width", round(line.width()))
          .attribute("stroke-dasharray", line.dash() == 0 ? "" : round(line.dash()) + " 3")
          .svg
          .append("/>");
    } else if (shape instanceof Sketch.Area area) {
      open("polygon")
          .attribute("points", points(area.points()))
          .attribute("fill", hex(area.colour()))
          .svg
          .append("/>");
    } else if (shape instanceof Sketch.Inset inset) {
      open("g")
          .attribute("transform", "translate(" + round(inset.x()) + " " + round(inset.y()) + ")")
          .svg
          .append('>');
      inset.sketch().shapes().forEach(this::add);
      svg.append("</g>");
    }
  }

  private Svg open(String tag) {
    svg.append('<').append(tag);
    return this;
  }

  /** Adds an attribute, unless its value is empty. */
  private Svg attribute(String name, String value) {
    if (!value.isEmpty()) {
      svg.append(' ').append(name).append("=\"").append(value).append('"');
    }
    return this;
  }

  private static String points(double[] points) {
    return Arrays.stream(points).mapToObj(Svg::round).collect(Collectors.joining(" "));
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
}
