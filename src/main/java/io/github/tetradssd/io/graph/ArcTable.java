package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with a row for each edge: its two ends, perhaps its kind, and any further columns. */
final class ArcTable {
  static final Pattern MARK = Pattern.compile("[<o-]-[>o-]|<=>|->|<-|--|\\.\\.\\.");

  private static final Pattern FROM =
      Pattern.compile(
          "(?i)from|source|src|cause|parent|tail|regulator|level_0|row|(node|var|variable) ?_?1");
  private static final Pattern TO =
      Pattern.compile(
          "(?i)to|target|dst|effect|child|head|level_1|col(umn)?|(node|var|variable) ?_?2");
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(?i)(edge.?)?(weight|w|value|strength|coef(ficient)?|beta|estimate)|freq|(is.?|has.?)?edge|present|adj(acency|acent)?");
  private static final Map<String, Marks> KINDS =
      Map.of(
          "directed",
          Marks.FORWARD,
          "undirected",
          Marks.UNDIRECTED,
          "bidirected",
          Marks.BIDIRECTED);

  private final List<String> headings = new ArrayList<>();
  private final List<Row> body;
  private final int from;
  private final int to;

  ArcTable(List<Row> rows) {
    boolean headed = isHeading(rows.get(0));
    body = rows.subList(headed ? 1 : 0, rows.size());
    if (headed) {
      headings.addAll(rows.get(0).cells());
      // R writes no heading over its row numbers.
      if (!body.isEmpty()
          && body.get(0).size() == headings.size() + 1
          && DecimalMark.isNumber(body.get(0).cell(0))) {
        headings.add(0, "");
      }
    }
    from = headed ? place(headings, FROM) : 0;
    to = headed ? place(headings, TO) : -1;
  }

  /** Returns whether a row names the columns of an edge's two ends. */
  static boolean isHeading(Row row) {
    return place(row.cells(), FROM) >= 0 && place(row.cells(), TO) >= 0;
  }

  CausalGraph parse(List<Warning> notes) {
    Arcs arcs = new Arcs();
    boolean pairs = false;
    int weight = weightColumn();
    int absent = 0;
    for (Row row : body) {
      int second = to >= 0 ? to : row.size() > 2 && MARK.matcher(row.cell(1)).matches() ? 2 : 1;
      Optional<String> mark =
          IntStream.range(0, row.size())
              .filter(i -> i != from && i != second)
              .mapToObj(i -> mark(row, i))
              .flatMap(Optional::stream)
              .findFirst();
      boolean unexplained =
          headings.isEmpty()
              && mark.isEmpty()
              && !row.cells().stream().skip(2).allMatch(DecimalMark::isNumber);
      if (row.size() <= Math.max(from, second) || unexplained) {
        throw TextFile.error(
            row.line(),
            Words.quote(String.join(" ", row.cells()))
                + " is not an edge. Give one of the manual's graph formats, such as edges written A"
                + " --> B and A --- B.");
      }
      if (weight >= 0 && weight < row.size() && Arcs.isAbsent(row.cell(weight))) {
        arcs.noEdge(row.cell(from), row.cell(second));
        absent++;
        continue;
      }
      pairs |= mark.isEmpty();
      TextFile.atLine(
          row.line(),
          () -> arcs.edge(row.cell(from), mark.orElse(Marks.FORWARD.toString()), row.cell(second)));
    }
    CausalGraph graph = arcs.build();
    refuseEveryPair(graph);
    if (pairs && (graph.undirected().isEmpty() || body.get(0).size() > 2 + Math.min(from, 1))) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "Each pair in the edge list was read as an arrow, and a pair listed in both"
                  + " directions as an undirected edge."
                  + (absent == 0
                      ? " No other column was used."
                      : " A pair of weight 0 was read as no edge.")));
    }
    return graph;
  }

  /** A third column without a name, or with the 0 that pandas gives it, is the weight too. */
  private int weightColumn() {
    if (headings.isEmpty()) {
      return body.stream().allMatch(row -> row.size() == 3 && !MARK.matcher(row.cell(1)).matches())
          ? 2
          : -1;
    }
    return headings.get(headings.size() - 1).equals("0")
        ? headings.size() - 1
        : place(headings, WEIGHT);
  }

  private Optional<String> mark(Row row, int column) {
    String cell = row.cell(column).toLowerCase(Locale.ROOT);
    String heading =
        column < headings.size()
            ? headings.get(column).toLowerCase(Locale.ROOT).replaceFirst("^is[_. ]?", "")
            : "";
    if (heading.matches("(un)?directed") && cell.matches("true|false|yes|no|[01tf]")) {
      return Optional.of(
          (cell.matches("true|yes|1|t") == heading.equals("directed")
                  ? Marks.FORWARD
                  : Marks.UNDIRECTED)
              .toString());
    }
    return MARK.matcher(cell).matches()
        ? Optional.of(cell)
        : Optional.ofNullable(KINDS.get(cell)).map(Marks::toString);
  }

  /** bnlearn's boot.strength lists all pairs, whether or not they are edges. */
  private void refuseEveryPair(CausalGraph graph) {
    long size = graph.variables().size();
    int strength = headings.indexOf("strength");
    if (strength >= 0
        && size > 2
        && body.size() >= size * (size - 1)
        && body.stream()
            .anyMatch(
                row ->
                    strength < row.size() && DecimalMark.POINT.parse(row.cell(strength)) < 0.5)) {
      throw new InputException(
          "it gives a strength for every pair of variables, so it is not yet a graph. Keep the"
              + " edges that you accept, as with bnlearn's averaged.network and cpdag.");
    }
  }

  private static int place(List<String> cells, Pattern heading) {
    return IntStream.range(0, cells.size())
        .filter(i -> heading.matcher(cells.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }
}
