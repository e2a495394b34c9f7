package io.github.tetradssd.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.github.tetradssd.Internal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a file writes numbers. Thousands may be grouped by the other mark, a space or an apostrophe.
 */
@Internal
public enum DecimalMark {
  /** 1,234.5. */
  POINT('.', ','),
  /** 1.234,5. */
  COMMA(',', '.');

  private final char mark;
  private final Pattern grouped;

  DecimalMark(char mark, char group) {
    this.mark = mark;
    grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(["
                + group
                + " '\u2019\u202F\u2009])\\d{3}(\\1\\d{3}){0,6}(\\"
                + mark
                + "\\d*)?");
  }

  /** Returns the mark that more cells need than need the other, if there is one. */
  public static Optional<DecimalMark> detect(Stream<String> cells) {
    int lead = cells.mapToInt(DecimalMark::vote).sum();
    return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? POINT : COMMA);
  }

  /** Returns whether a cell is a number with either mark. */
  public static boolean isNumber(String cell) {
    return POINT.reads(cell) || COMMA.reads(cell);
  }

  /** Returns a cell's finite value, or NaN if it is not a number in this style. */
  public double parse(String cell) {
    String text = halfWidth(cell).replace('\u2212', '-');
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    if (!isPlain(bytes)) {
      Matcher matcher = grouped.matcher(text);
      if (!matcher.matches()) {
        return Double.NaN;
      }
      bytes = text.replace(matcher.group(1), "").getBytes(StandardCharsets.ISO_8859_1);
    }
    for (int i = 0; mark != '.' && i < bytes.length; i++) {
      bytes[i] = bytes[i] == mark ? (byte) '.' : bytes[i];
    }
    double value = JavaDoubleParser.parseDouble(bytes);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns 1 for a cell that needs the point, -1 for one that needs the comma, and else 0. */
  private static int vote(String cell) {
    int point = cell.indexOf('.');
    boolean groupsOfThree =
        cell.indexOf(',') >= 0
            || point < 0
            || cell.length() - point == 4
            || cell.lastIndexOf('.') > point;
    return (POINT.reads(cell) ? 1 : 0) - (groupsOfThree && COMMA.reads(cell) ? 1 : 0);
  }

  /** East Asian keyboards type digits and marks of full width. */
  private static String halfWidth(String cell) {
    return !cell.isEmpty() && cell.charAt(0) >= '\uFF0B'
        ? Normalizer.normalize(cell, Normalizer.Form.NFKC)
        : cell;
  }

  private boolean reads(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** Checks by hand, for speed and because Java would also take "1d", "0x1p3" and "Infinity". */
  private boolean isPlain(byte[] text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length && text[end] == mark) {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (end < text.length && (text[end] == 'e' || text[end] == 'E')) {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      digits = Math.min(digits, end - exponent);
    }
    return digits > 0 && end == text.length;
  }

  private static int afterSign(byte[] text, int at) {
    return at < text.length && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(byte[] text, int at) {
    int end = at;
    while (end < text.length && text[end] >= '0' && text[end] <= '9') {
      end++;
    }
    return end;
  }
}
