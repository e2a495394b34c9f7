package io.github.tetradssd.io.table;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The row of names in a delimited file, found among any titles and comments above it.
 *
 * @param delimiter what separates the cells
 * @param names the cells of the row
 * @param line the row's line number, or that of the line before the data if there is no such row
 * @param bodyOffset where in the text the data start
 */
record HeaderRow(Delimiter delimiter, List<String> names, long line, int bodyOffset) {
  private static final int LINES_SEARCHED = 100;

  /** Fewer lines are searched when they are this long together. */
  private static final int CHARACTERS_SEARCHED = 2_000_000;

  /** More than this share of a table's rows have the header's cells. Any others are slips. */
  private static final double ALIKE = 0.8;

  /**
   * The end of a line that leaves a quoted cell open, and the next lines up to its closing quote.
   */
  private static final Pattern WRAPPED_CELL =
      Pattern.compile(
          "(?<![^\n\t,;| ])\"(?:[^\"\n]++|\"\")*+(?:\n(?:[^\"\n]++|\"\")*+){1,9}+\"(?![^\n\t,;|])");

  /** A row of the file, and the number of its last line. */
  private record Line(String text, long number, int start, int end) {}

  /** Better candidates hold more of the wanted names, or else look more like a header. */
  private record Candidate(HeaderRow header, int matches, boolean fitsBody, boolean commented) {
    static final Comparator<Candidate> ORDER =
        Comparator.comparingInt(Candidate::matches)
            .thenComparing(Candidate::fitsBody)
            .thenComparing(c -> !c.commented());
  }

  /** Finds the header; {@code wanted} are the names it should hold, if they are known. */
  static HeaderRow find(String text, DataFormat format, Collection<String> wanted) {
    List<Line> lines = firstLines(text);
    List<Delimiter> delimiters =
        format.delimiter() != null ? List.of(format.delimiter()) : Delimiter.GUESSED;
    Matcher declared =
        Pattern.compile("\"?sep=(.)\"?").matcher(lines.get(0).text()); // Excel's own hint
    if (declared.matches() && lines.size() > 1) {
      lines.remove(0);
    }
    List<Line> body = lines.stream().filter(line -> !format.isComment(line.text())).toList();
    if (body.isEmpty()) {
      throw new InputException("it holds only comments. Check that this is the right file.");
    }
    if (!format.header()) {
      return unnamed(body.get(0), delimiters, wanted);
    }
    for (Delimiter delimiter : wanted.size() < 2 ? List.<Delimiter>of() : delimiters) {
      List<String> names = delimiter.split(body.get(0).text());
      if (new HashSet<>(names).containsAll(wanted)) {
        return new HeaderRow(delimiter, names, body.get(0).number(), body.get(0).end());
      }
    }
    Set<String> spellings = wanted.stream().map(NameMatcher::simplify).collect(Collectors.toSet());
    Candidate best = null;
    for (Line line : lines) {
      boolean commented = format.isComment(line.text());
      List<Line> below = body.stream().filter(other -> other.number() > line.number()).toList();
      for (Delimiter delimiter : delimiters) {
        // NumPy writes its header as a comment.
        List<String> names =
            delimiter.split(commented ? line.text().replaceFirst("^\\W+?\\s", "") : line.text());
        int matches =
            (int)
                names.stream()
                    .map(NameMatcher::simplify)
                    .distinct()
                    .filter(spellings::contains)
                    .count();
        Candidate candidate =
            new Candidate(
                new HeaderRow(delimiter, names, line.number(), line.end()),
                matches,
                fits(names, delimiter, below)
                    || headsWords(names, delimiter, below, line == body.get(0)),
                commented);
        best = best == null || Candidate.ORDER.compare(candidate, best) > 0 ? candidate : best;
        if (best.matches() == spellings.size() && best.fitsBody() && !best.commented()) {
          return best.header();
        }
      }
    }
    if (requireNonNull(best).matches() == 0
        && Delimiter.guess(body.get(0).text()).split(body.get(0).text()).stream()
            .allMatch(DecimalMark::isNumber)) {
      throw TextFile.error(
          body.get(0).number(),
          "it holds numbers where the variables' names should be. Add a row of names, or use"
              + " --no-header to call them X1, X2 and so on.");
    }
    return best.header();
  }

  /** A header is mostly words, and has a cell for each column of the rows below, bar an index. */
  private static boolean fits(List<String> names, Delimiter delimiter, List<Line> following) {
    int units =
        (int)
            following.stream()
                .limit(
                    UnitsRow.looksLikeOne(names)
                        ? 0
                        : Math.max(0, Math.min(UnitsRow.MOST, following.size() - 1)))
                .takeWhile(line -> UnitsRow.looksLikeOne(delimiter.split(line.text())))
                .count();
    List<Line> below = following.subList(units, following.size());
    Row row = new Row(0, names);
    long named = names.stream().filter(name -> !name.isEmpty()).count();
    if (below.isEmpty()
        || named < 2
        || names.stream().limit(20).filter(DecimalMark::isNumber).count() * 2
            > Math.min(20, named)) {
      return false;
    }
    Row next = new Row(0, delimiter.split(below.get(0).text()));
    return next.size() >= row.filled()
        && next.filled() <= names.size() + 1
        && 2 * named >= next.filled()
        && next.cells().stream()
            .anyMatch(cell -> DecimalMark.isNumber(cell) || cell.equals(Row.UNCOMPUTED));
  }

  /**
   * A table of words alone has no number to show where its body starts, but its rows split alike.
   * Spaces split titles and phrases too, so they count only on the first line.
   */
  private static boolean headsWords(
      List<String> names, Delimiter delimiter, List<Line> below, boolean first) {
    return names.stream().filter(name -> !name.isEmpty()).distinct().count()
            >= Math.max(2, names.size() - 1)
        && !below.isEmpty()
        && (first || delimiter.symbol() != ' ')
        && names.stream().noneMatch(DecimalMark::isNumber)
        && below.stream()
                .map(line -> delimiter.split(line.text()))
                .filter(
                    cells ->
                        cells.size() == names.size()
                            && cells.stream().noneMatch(DecimalMark::isNumber))
                .count()
            > ALIKE * below.size();
  }

  private static HeaderRow unnamed(
      Line first, List<Delimiter> delimiters, Collection<String> wanted) {
    Delimiter delimiter =
        delimiters.stream()
            .max(
                Comparator.comparingLong(
                    d -> d.split(first.text()).stream().filter(DecimalMark::isNumber).count()))
            .orElseThrow();
    String prefix = wanted.contains("C1") ? "C" : "X"; // causal-cmd names them C1, C2 and so on
    List<String> names =
        IntStream.rangeClosed(1, delimiter.split(first.text()).size())
            .mapToObj(i -> prefix + i)
            .toList();
    return new HeaderRow(delimiter, names, first.number() - 1, first.start());
  }

  private static List<Line> firstLines(String text) {
    List<Line> lines = new ArrayList<>();
    long number = 1;
    for (int start = 0; start < text.length(); number++) {
      int feed = rowEnd(text, start);
      int end = feed < 0 ? text.length() : feed + 1;
      String line = text.substring(start, feed < 0 ? end : feed);
      number += line.chars().filter(c -> c == '\n').count();
      if (line.chars()
          .anyMatch(c -> !Character.isWhitespace(c) && c != ',' && c != ';' && c != '"')) {
        lines.add(new Line(line, number, start, end));
      }
      start = end;
      if (lines.size() >= LINES_SEARCHED || (lines.size() > 3 && start > CHARACTERS_SEARCHED)) {
        break;
      }
    }
    if (lines.isEmpty()) {
      throw new InputException("all its cells are empty. Check that this is the right file.");
    }
    return lines;
  }

  /** Returns where a row ends, or -1 at the end of the text. A quoted cell may hold line breaks. */
  private static int rowEnd(String text, int start) {
    int feed = text.indexOf('\n', start);
    while (feed >= 0
        && text.substring(start, feed).chars().filter(c -> c == '"').count() % 2 == 1) {
      int open = text.lastIndexOf('"', feed);
      while (open > start + 1 && text.charAt(open - 1) == '"') {
        open = text.lastIndexOf('"', open - 2);
      }
      Matcher cell =
          WRAPPED_CELL
              .matcher(text)
              .region(Math.max(start, open), text.length())
              .useTransparentBounds(true);
      if (!cell.lookingAt() || cell.end() <= feed) {
        break;
      }
      feed = text.indexOf('\n', cell.end());
    }
    return feed;
  }
}
