package io.github.tetradssd.io.table;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table of label and target, with or without a header. */
@Internal
public final class TargetMapFile {
  private static final Pattern TARGET =
      Pattern.compile("targets?(gene|variable|name|symbol)?|gene(name|symbol)?|variables?");
  private static final Pattern LABEL =
      Pattern.compile(
          "(label|condition|treatment|drug|compound|guide|sgrna|grna|sirna|perturbation|inhibitor)(id|name)?|name|id");

  private TargetMapFile() {}

  /** Reads a file. A label that is listed with several targets has them all. */
  public static Map<String, String> read(Path file, List<Warning> notes) {
    return TextFile.parse(file, notes, (text, own) -> parse(text), map -> true);
  }

  private static Map<String, String> parse(String text) {
    List<String> lines =
        text.lines()
            .map(line -> line.startsWith("#") || line.startsWith("sep=") ? "" : line)
            .toList();
    Delimiter delimiter =
        Delimiter.GUESSED.stream()
            .filter(d -> lines.stream().anyMatch(line -> new Row(0, d.split(line)).filled() > 1))
            .findFirst()
            .orElse(Delimiter.WHITESPACE);
    List<Row> rows = new ArrayList<>();
    delimiter.forEachRow(String.join("\n", lines), 0, 1, rows::add);
    rows.removeIf(row -> row.filled() == 0);
    int heading =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).filled() > 1 && place(rows.get(i), TARGET, -1) >= 0)
            .findFirst()
            .orElse(-1);
    int target = heading < 0 ? 1 : place(rows.get(heading), TARGET, -1);
    int label =
        heading < 0
            ? 0
            : place(
                rows.get(heading),
                LABEL,
                IntStream.range(0, rows.get(heading).filled())
                    .filter(i -> i != target && !rows.get(heading).cell(i).isEmpty())
                    .findFirst()
                    .orElse(0));
    Map<String, String> map = new TreeMap<>();
    for (Row row : rows.subList(heading + 1, rows.size())) {
      if (row.filled() <= Math.max(label, target)
          || row.cell(label).isEmpty()
          || row.cell(target).isEmpty()
          || (delimiter == Delimiter.WHITESPACE && heading < 0 && row.filled() > 2)) {
        throw TextFile.error(
            row.line(),
            "a row holds a label and its target, separated by a comma or a tab. Correct it, or"
                + " write control as the target of untreated rows.");
      }
      map.merge(row.cell(label), row.cell(target), (a, b) -> a.equals(b) ? a : a + "+" + b);
    }
    if (map.isEmpty()) {
      throw new InputException("it lists no labels. Give rows of label and target.");
    }
    return map;
  }

  private static int place(Row heading, Pattern name, int absent) {
    return IntStream.range(0, heading.size())
        .filter(i -> name.matcher(NameMatcher.simplify(heading.cell(i))).matches())
        .findFirst()
        .orElse(absent);
  }
}
