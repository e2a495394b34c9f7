package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph as a delimited table: an adjacency matrix, or an edge list of two or three columns. */
final class GraphTable {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)from|to|source|target|cause|effect|parent|child|tail|head|(node|var|variable)"
              + " ?_?[12]");
  private static final Map<String, String> KINDS =
      Map.of("directed", "-->", "undirected", "---", "bidirected", "<->");
  private static final Pattern MARK = Pattern.compile("[<o-]-[>o-]|->|<-|--");

  private final List<Row> rows = new ArrayList<>();
  private final List<Warning> notes;

  GraphTable(String text, List<Warning> notes) {
    this.notes = notes;
    List<String> lines = text.lines().map(line -> line.startsWith("#") ? "" : line).toList();
    Delimiter.guess(lines.stream().filter(line -> !line.isBlank()).findFirst().orElse(""))
        .forEachRow(
            String.join("\n", lines),
            0,
            1,
            row -> rows.add(new Row(row.line(), row.trimmed().subList(0, row.filled()))));
    rows.removeIf(row -> row.size() == 0);
    if (rows.isEmpty()) {
      throw new InputException("it holds no graph. Check that this is the right file.");
    }
  }

  CausalGraph parse(@Nullable MatrixCoding coding, Supplier<List<String>> columns) {
    Row last = rows.get(rows.size() - 1);
    boolean numeric =
        last.size() > 1 && last.cells().stream().skip(1).allMatch(DecimalMark::isNumber);
    return numeric && (coding != null || last.size() > 2 || rows.size() <= 3)
        ? matrix(coding, columns)
        : edgeList();
  }

  private CausalGraph edgeList() {
    List<String> first = rows.get(0).cells();
    boolean headed = first.stream().filter(cell -> HEADING.matcher(cell).matches()).count() >= 2;
    List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
    // R and pandas put an unnamed index in front.
    int skip =
        headed
                && (first.get(0).isEmpty()
                    || (!body.isEmpty() && body.get(0).size() == first.size() + 1))
            ? 1
            : 0;
    List<String> headings = first.stream().filter(cell -> HEADING.matcher(cell).matches()).toList();
    boolean backward = headed && headings.get(0).matches("(?i)to|target|effect|child|head");
    Set<List<String>> pairs =
        body.stream()
            .map(row -> row.cells().subList(skip, row.size()))
            .filter(cells -> cells.size() == 2)
            .collect(Collectors.toSet());
    CausalGraph.Builder builder = CausalGraph.builder();
    for (Row row : body) {
      List<String> cells = new ArrayList<>(row.cells().subList(skip, row.size()));
      if (cells.size() == 2) {
        cells.add(1, pairs.contains(List.of(cells.get(1), cells.get(0))) ? "---" : "-->");
      } else if (cells.size() == 3 && !MARK.matcher(cells.get(1)).matches()) {
        cells.add(1, KINDS.getOrDefault(cells.get(2).toLowerCase(Locale.ROOT), cells.get(2)));
        cells.remove(3);
      }
      if (cells.size() != 3 || !MARK.matcher(cells.get(1)).matches()) {
        throw TextFile.error(
            row.line(),
            Words.quote(String.join(" ", row.cells()))
                + " is not an edge. Give Tetrad's graph text, JSON or XML, an adjacency matrix, or"
                + " edges such as A --> B and A --- B.");
      }
      TextFile.atLine(
          row.line(),
          () ->
              builder.edge(cells.get(backward ? 2 : 0), cells.get(1), cells.get(backward ? 0 : 2)));
    }
    CausalGraph graph = builder.build();
    if (!pairs.isEmpty() && graph.undirected().isEmpty()) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "Each pair in the edge list was read as an arrow. List an undirected edge in both"
                  + " directions, or write it as A --- B."));
    }
    return graph;
  }

  private CausalGraph matrix(@Nullable MatrixCoding named, Supplier<List<String>> columns) {
    List<String> top = rows.get(0).cells();
    boolean headed = !top.stream().allMatch(DecimalMark::isNumber) || rows.size() == top.size() + 1;
    List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
    int size = body.size();
    List<String> names =
        headed ? top.subList(Math.max(0, top.size() - size), top.size()) : List.of();
    int[][] matrix = new int[size][];
    for (int i = 0; i < size; i++) {
      Row row = body.get(i);
      if (row.size() < size
          || row.size() > size + (headed ? 1 : 0)
          || (headed && names.size() != size)) {
        throw TextFile.error(
            row.line(),
            "an adjacency matrix is square, but this table has "
                + Words.count(size, "row")
                + " and "
                + Words.count(row.size(), "column")
                + ". Check that it is the graph and not the data.");
      }
      if (row.size() > size
          && !DecimalMark.isNumber(row.cell(0))
          && !NameMatcher.simplify(row.cell(0)).equals(NameMatcher.simplify(names.get(i)))) {
        throw TextFile.error(
            row.line(),
            "this row is named "
                + Words.quote(row.cell(0))
                + " but its column "
                + Words.quote(names.get(i))
                + ". Put the rows and columns in the same order.");
      }
      matrix[i] =
          row.cells().stream().skip(row.size() - size).mapToInt(cell -> code(cell, row)).toArray();
    }
    if (size == 0) {
      throw new InputException("it holds no graph. Check that this is the right file.");
    }
    boolean numbered = names.equals(IntStream.range(0, size).mapToObj(String::valueOf).toList());
    return toGraph(
        matrix,
        headed && !numbered ? names : fromData(columns.get(), size),
        named != null ? named : detect(matrix),
        body);
  }

  private static CausalGraph toGraph(
      int[][] matrix, List<String> names, MatrixCoding coding, List<Row> body) {
    CausalGraph.Builder builder = CausalGraph.builder();
    names.forEach(builder::variable);
    for (int i = 0; i < matrix.length; i++) {
      for (int j = i; j < matrix.length; j++) {
        if (matrix[i][j] != 0 || matrix[j][i] != 0) {
          String a = names.get(i);
          String b = names.get(j);
          String entries =
              "the entries " + matrix[i][j] + " and " + matrix[j][i] + " for " + a + " and " + b;
          Optional<String> mark = coding.mark(matrix[i][j], matrix[j][i]);
          TextFile.atLine(
              body.get(i).line(),
              () ->
                  builder.edge(
                      a,
                      mark.orElseThrow(
                          () ->
                              new InputException(
                                  entries
                                      + " are no edge in the coding "
                                      + Words.id(coding)
                                      + ". Name the right one with --matrix-coding.")),
                      b));
        }
      }
    }
    return builder.build();
  }

  private List<String> fromData(List<String> columns, int size) {
    if (columns.isEmpty()) {
      return IntStream.rangeClosed(1, size).mapToObj(i -> "X" + i).toList();
    }
    if (columns.size() != size) {
      throw new InputException(
          "the matrix has no names, and its "
              + size
              + " rows cannot be the data's "
              + columns.size()
              + " columns. Add a row of names.");
    }
    notes.add(
        WarningCode.FILE_NOTE.saying(
            "The adjacency matrix has no names, so its rows were taken to be the data's columns in"
                + " order."));
    return columns;
  }

  private static int code(String cell, Row row) {
    double value = DecimalMark.POINT.parse(cell);
    if (value != Math.rint(value) || value < -1 || value > 3) {
      throw TextFile.error(
          row.line(),
          Words.quote(cell)
              + " is not the code of an edge. An adjacency matrix holds whole numbers from -1 to 3,"
              + " not weights.");
    }
    return (int) value;
  }

  private static MatrixCoding detect(int[][] matrix) {
    IntSummaryStatistics codes =
        Arrays.stream(matrix).flatMapToInt(Arrays::stream).summaryStatistics();
    if (codes.getMin() < 0) {
      return MatrixCoding.CAUSAL_LEARN;
    }
    if (codes.getMax() > 1) {
      return MatrixCoding.PCALG_PAG;
    }
    if (IntStream.range(0, matrix.length)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> matrix[i][j] == matrix[j][i]))) {
      return MatrixCoding.ROW_TO_COLUMN;
    }
    throw new InputException(
        "a matrix of 0s and 1s does not tell which way its arrows point. Add --matrix-coding pcalg"
            + " if a 1 is an arrow from its column to its row (pcalg's amat), or --matrix-coding"
            + " row-to-column if from its row to its column (bnlearn, igraph, NetworkX).");
  }
}
