package io.github.tetradssd.support;

import io.github.tetradssd.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and lists as they appear in sentences, the same in every locale. */
@Internal
public final class Words {
  private static final int LONGEST_LIST = 8;

  private Words() {}

  /** Returns "1 edge" or "1,200 edges". */
  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a whole number with its thousands grouped. */
  public static String whole(long value) {
    return grouped(Long.toString(value));
  }

  /** Returns a count that may be astronomical, in full if it is short. */
  public static String whole(BigInteger value) {
    return value.bitLength() < 50
        ? whole(value.longValue())
        : String.format(Locale.ROOT, "%.2e", new BigDecimal(value));
  }

  /** Returns a sum of money or samples, with at most two decimals. */
  public static String amount(double value) {
    return grouped(
        BigDecimal.valueOf(value)
            .setScale(2, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }

  /** Returns a number rounded to so many significant digits. */
  public static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** Returns a measurement to three significant digits. */
  public static String measure(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 9 ? rounded.toString() : grouped(rounded.toPlainString());
  }

  /** Returns a measurement with enough digits to tell it well from another. */
  public static String near(double value, double other) {
    int decimals = 1 - (int) Math.floor(Math.log10(Math.abs(value - other)));
    return Math.abs(value - other) > 0.1 * Math.abs(value) || value == other
        ? measure(value)
        : grouped(fixed(value, decimals));
  }

  /** Returns a number with a fixed count of decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns a number in full, without an exponent or trailing zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns a probability to three decimals, never rounded to a certainty that it is not. */
  public static String chance(double value) {
    if (value >= 0.9995) {
      return ">0.999";
    }
    return value > 0 && value < 0.0005 ? "<0.001" : fixed(value, 3);
  }

  /** Returns a share as a percentage, never rounded to a certainty that it is not. */
  public static String percent(double share) {
    String rounded = amount(100 * share);
    return (share < 1 && rounded.equals("100")
            ? BigDecimal.valueOf(share).movePointRight(2).toPlainString()
            : rounded)
        + "%";
  }

  /** Returns "a, b and c", cut short when long. */
  public static String list(Collection<?> items) {
    return list(items, LONGEST_LIST);
  }

  /** Does the same, cut short after so many items. */
  public static String list(Collection<?> items, int longest) {
    List<String> shown = items.stream().limit(longest).map(String::valueOf).toList();
    if (items.size() > shown.size()) {
      return String.join(", ", shown) + " and " + whole(items.size() - shown.size()) + " more";
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** Returns some lines, numbered from 1. */
  public static List<String> numbered(List<String> lines) {
    return IntStream.range(0, lines.size()).mapToObj(i -> (i + 1) + ". " + lines.get(i)).toList();
  }

  /** Returns a list of a user's texts, each in quotes. */
  public static String quoted(Collection<String> texts) {
    return list(texts.stream().map(Words::quote).toList());
  }

  /** Returns a user's text in quotes, cut short and on one line. */
  public static String quote(String text) {
    return '"' + oneLine(text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
  }

  /** Returns a phrase as the start of a sentence. */
  public static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** Replaces the characters that could break a line, steer a terminal or make XML ill-formed. */
  public static String oneLine(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean illegal = c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
      clean.appendCodePoint(
          illegal ? '\uFFFD' : Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : c);
    }
    return clean.toString();
  }

  /** Returns how users write an enum constant: TWO_LEVEL is "two-level". */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    int first = number.startsWith("-") ? 1 : 0;
    int point = number.indexOf('.');
    for (int i = (point < 0 ? number.length() : point) - 3; i > first; i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  /** Returns a share as a whole percentage, never rounded to a certainty. */
  public static String wholePercent(double share) {
    return share >= 0.995 ? "over 99%" : Math.round(100 * share) + "%";
  }

  /** Joins words that are separated by hyphens, so that {@code max-n} becomes {@code maxN}. */
  public static String camelCase(String hyphenated) {
    String[] words = hyphenated.split("-");
    return words[0]
        + Arrays.stream(words).skip(1).map(Words::capitalised).collect(Collectors.joining());
  }
}
