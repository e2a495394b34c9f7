package io.github.tetradssd.io.text;

import io.github.tetradssd.Internal;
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
    int lead =
        cells.mapToInt(cell -> (POINT.reads(cell) ? 1 : 0) - (COMMA.reads(cell) ? 1 : 0)).sum();
    return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? POINT : COMMA);
  }

  /** Returns whether a cell is a number with either mark. */
  public static boolean isNumber(String cell) {
    return POINT.reads(cell) || COMMA.reads(cell);
  }

  /** Returns a cell's finite value, or NaN if it is not a number in this style. */
  public double parse(String cell) {
    String text = cell.replace('\u2212', '-');
    if (!isPlain(text)) {
      Matcher matcher = grouped.matcher(text);
      if (!matcher.matches()) {
        return Double.NaN;
      }
      text = text.replace(matcher.group(1), "");
    }
    double value = Double.parseDouble(text.replace(mark, '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private boolean reads(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** Checks by hand, for speed and because Java would also take "1d", "0x1p3" and "Infinity". */
  private boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == mark) {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      digits = Math.min(digits, end - exponent);
    }
    return digits > 0 && end == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int at) {
    int end = at;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
