package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.Words;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, quoted strings and symbols of DOT, dagitty and GML, which share them. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<skip>\\s++|//[^\n"
              + "]*+|/\\*(?s:.*?)\\*/|#[^\n"
              + "]*+)|\"(?<quoted>(?:[^\"\\\\]++|\\\\(?s:.))*+)\"|'(?<single>[^'\n"
              + "]*+)'(?![^\\s{}\\[\\];,=:<@-])|(?<symbol>[<@]-[>@-]?|--[>@-]?|-[>@]|[{}\\[\\];,=:])|<(?:[^<>]++|<[^<>]*+>)*+>|(?:[^\\s{}\\[\\];,=:\"<@-]++|-(?![->@]))++");

  private static final int DEEPEST = 50;

  private final String text;
  private final Matcher matcher;
  private String current = "";
  private boolean word;
  private int start;
  private int end;

  Tokens(String text) {
    this.text = text;
    matcher = TOKEN.matcher(text);
    advance();
  }

  boolean atEnd() {
    return start == text.length();
  }

  boolean atWord() {
    return word;
  }

  /** Returns the next symbol, or nothing if a word comes next. */
  String symbol() {
    return word ? "" : current;
  }

  /** Moves past a symbol, if it comes next. */
  boolean skip(String symbol) {
    boolean there = symbol().equals(symbol);
    if (there) {
      advance();
    }
    return there;
  }

  void expect(String symbol) {
    if (!skip(symbol)) {
      throw unexpected(symbol);
    }
  }

  String word() {
    if (!word) {
      throw unexpected("a name");
    }
    String found = current;
    advance();
    return found;
  }

  void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw error("the brackets are nested too deeply. Check the file.");
    }
  }

  private InputException unexpected(String wanted) {
    return error(
        (atEnd() ? "the file ends" : "there is " + Words.quote(current))
            + " where "
            + wanted
            + " should be. Check that the file is whole.");
  }

  private InputException error(String message) {
    return TextFile.error(1 + text.chars().limit(start).filter(c -> c == '\n').count(), message);
  }

  private void advance() {
    current = "";
    word = false;
    for (start = end; start < text.length(); start = end) {
      if (!matcher.region(start, text.length()).lookingAt()) {
        throw error("a quote or bracket opens here and never closes. Close it.");
      }
      end = matcher.end();
      if (matcher.group("skip") == null) {
        word = matcher.group("symbol") == null;
        current =
            matcher.group("quoted") == null
                ? Objects.requireNonNullElse(matcher.group("single"), matcher.group())
                : matcher.group("quoted").replace("\\\"", "\"").replace("\\\n", "");
        return;
      }
    }
  }
}
