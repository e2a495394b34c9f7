package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph as a delimited table: an adjacency matrix, unless its rows are edges. */
final class GraphTable {
  private static final Pattern LOGICAL = Pattern.compile("(?i)true|false");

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
    boolean coded = last.size() > 1 && last.cells().stream().skip(1).allMatch(GraphTable::isEntry);
    return coded && (coding != null || last.size() > 2 || rows.size() <= 3)
        ? matrix(coding, columns)
        : new ArcTable(rows).parse(notes);
  }

  private static boolean isEntry(String cell) {
    return DecimalMark.isNumber(cell) || LOGICAL.matcher(cell).matches();
  }

  private CausalGraph matrix(@Nullable MatrixCoding named, Supplier<List<String>> columns) {
    List<String> top = rows.get(0).cells();
    boolean headed = !top.stream().allMatch(GraphTable::isEntry) || rows.size() == top.size() + 1;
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
          Optional<Marks> mark = coding.marks(matrix[i][j], matrix[j][i]);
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
    if (cell.length() > 1 && LOGICAL.matcher(cell).matches()) {
      return cell.equalsIgnoreCase("true") ? 1 : 0;
    }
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

  private MatrixCoding detect(int[][] matrix) {
    Set<Integer> codes =
        Arrays.stream(matrix)
            .flatMapToInt(Arrays::stream)
            .filter(code -> code != 0)
            .distinct()
            .boxed()
            .collect(Collectors.toSet());
    if (codes.contains(-1) || codes.equals(Set.of(2))) {
      return MatrixCoding.CAUSAL_LEARN;
    } // whose 2 is a circle
    if (codes.equals(Set.of(1, 2))
        && IntStream.range(0, matrix.length)
            .anyMatch(
                i ->
                    IntStream.range(0, i)
                        .anyMatch(j -> matrix[i][j] != 0 && matrix[i][j] == matrix[j][i]))) {
      throw new InputException(
          "a matrix of 1s and 2s does not tell circles from arrowheads. Add --matrix-coding"
              + " pcalg-pag if a 1 is a circle (pcalg and py-tetrad), or --matrix-coding"
              + " causal-learn if a 2 is.");
    }
    if (codes.contains(2) || codes.contains(3)) {
      if (codes.contains(2)) {
        notes.add(
            WarningCode.FILE_NOTE.saying(
                "The matrix was read as pcalg's amat.pag, in which a 2 is an arrowhead at its"
                    + " column. Tetrad up to 7.6.9 exports it otherwise; from there, save the graph"
                    + " as text."));
      }
      return MatrixCoding.PCALG_PAG;
    }
    if (IntStream.range(0, matrix.length)
        .anyMatch(i -> IntStream.range(0, i).anyMatch(j -> matrix[i][j] != matrix[j][i]))) {
      throw new InputException(
          "a matrix of 0s and 1s does not tell which way its arrows point. Add --matrix-coding"
              + " pcalg if a 1 is an arrow from its column to its row (pcalg's amat), or"
              + " --matrix-coding row-to-column if from its row to its column (bnlearn, igraph,"
              + " NetworkX).");
    }
    if (!codes.isEmpty()) {
      notes.add(
          WarningCode.NOT_A_CPDAG.saying(
              "The symmetric matrix was read as undirected edges. A PAG with only circles, as from"
                  + " FCI, looks the same. Add --matrix-coding pcalg if this is a CPDAG, or"
                  + " --matrix-coding pcalg-pag if it is a PAG."));
    }
    return MatrixCoding.ROW_TO_COLUMN;
  }
}
