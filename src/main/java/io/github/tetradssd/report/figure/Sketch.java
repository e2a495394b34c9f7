package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.List;

/**
 * A picture as plain shapes, which a page writes as SVG and the editor paints. Sizes are in pixels,
 * and colours are RGB.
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

  /** One shape. */
  public sealed interface Shape {}

  /** A rectangle from its top left corner. With a radius of half its sides it is an oval. */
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

  /** Returns about how wide some text is at a font size of 12. */
  static double widthOf(String text) {
    return text.chars()
        .mapToDouble(
            c -> c > 0x2E7F ? 13 : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 9.5 : 7.2)
        .sum();
  }

  /** Returns a name on one line, cut short if need be. */
  static String shortened(String name) {
    return Words.oneLine(name.length() > 24 ? name.substring(0, 23) + "\u2026" : name);
  }
}
