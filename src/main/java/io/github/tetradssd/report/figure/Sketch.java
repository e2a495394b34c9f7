package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.List;

/**
 * A picture as plain shapes. Every figure becomes one, which is then written as SVG or painted.
 * Sizes are in pixels, and colours are RGB.
 *
 * @param description what it shows, for those who cannot see it
 * @param width its width
 * @param height its height
 * @param shapes its shapes, the hindmost first
 */
@Internal
public record Sketch(String description, double width, double height, List<Shape> shapes) {
  /** The colour of a fill or an outline that is not drawn. */
  public static final int NONE = -1;

  /** The colour of the paper. */
  public static final int WHITE = 0xFFFFFF;

  /** One shape. */
  public sealed interface Shape {}

  /** A rectangle from its top left corner, with rounded corners. */
  public record Patch(
      double x, double y, double width, double height, double radius, int fill, int outline)
      implements Shape {}

  /**
   * One line of text at its baseline. The anchor is 0 for its start, 0.5 for its middle and 1 for
   * its end. Upright text reads from below.
   */
  public record Label(
      double x, double y, String text, double size, int colour, double anchor, boolean upright)
      implements Shape {}

  /** A line through some x, y pairs. Its dashes are so many pixels long, or 0 if it is unbroken. */
  public record Line(double[] points, int colour, double width, double dash) implements Shape {}

  /** A filled polygon through some x, y pairs. */
  public record Area(double[] points, int colour) implements Shape {}

  /** Another sketch, with its top left corner at a point. */
  public record Inset(double x, double y, Sketch sketch) implements Shape {}

  /** Returns this picture above another. */
  public Sketch above(Sketch other) {
    return new Sketch(
        description,
        Math.max(width, other.width),
        height + other.height,
        List.of(new Inset(0, 0, this), new Inset(0, height, other)));
  }

  /** Returns this picture to the left of another. */
  public Sketch beside(Sketch other) {
    return new Sketch(
        description,
        width + other.width,
        Math.max(height, other.height),
        List.of(new Inset(0, 0, this), new Inset(width, 0, other)));
  }

  /** Returns about how wide some text is at a font size of 12. */
  static double widthOf(String text) {
    return text.chars()
        .mapToDouble(
            c ->
                c > 0x2E7F
                    ? 13
                    : c == 'm' || c == 'w' || c == 'M' || c == 'W'
                        ? 11.5
                        : Character.isUpperCase(c)
                            ? 8.8
                            : " ,.:;'fijlrt".indexOf(c) >= 0 ? 4.3 : 7.6)
        .sum();
  }

  /** Returns a name on one line, cut short if need be. */
  static String shortened(String name) {
    return Words.oneLine(
        name.length() > 24
            ? name.substring(0, name.offsetByCodePoints(0, name.codePointCount(0, 24) - 1))
                + "\u2026"
            : name);
  }
}
