package io.github.tetradssd.io;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.study.roles.SheetColumn;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether a file is a run sheet that somebody has written in, which nothing may replace. */
@Internal
public final class SheetFiles {
  private static final int OWN_COLUMNS = SheetColumn.values().length;

  /** The start of a longer file is enough to tell that it is no run sheet. */
  private static final int START = 4096;

  private SheetFiles() {}

  /**
   * Returns the file for a new sheet: the given one if it is free or an unfilled sheet, and else
   * one that is numbered by its round, or past that.
   */
  public static Path unused(Path file, int round) {
    Path free = file;
    for (int i = Math.max(2, round); Files.exists(free) && !isBlank(free); i++) {
      free =
          file.resolveSibling(
              file.getFileName().toString().replaceFirst("(\\.\\w+)?$", "_" + i + "$1"));
    }
    return free;
  }

  /**
   * Returns whether a file has a run sheet's columns, in any order and however it was saved, and
   * more than a new one holds. We write no workbooks, so any counts.
   */
  public static boolean holdsResults(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start =
          new String(in.readNBytes(START), StandardCharsets.ISO_8859_1).replace("\0", "");
      Set<String> headings =
          Set.copyOf(
              List.of(
                  start
                      .lines()
                      .findFirst()
                      .orElse("")
                      .toLowerCase(Locale.ROOT)
                      .split("[^a-z ._]+")));
      return start.startsWith("PK\3\4")
          || (headings.contains("target")
              && Stream.of("unit", "arm", "set to").anyMatch(headings::contains)
              && !isBlank(file));
    } catch (IOException e) {
      return true; // what cannot be read may hold anything
    }
  }

  /**
   * A new sheet has nothing under its variables, except the doses of several targets at once, which
   * its column "set to" repeats.
   */
  private static boolean isBlank(Path file) {
    try {
      List<List<String>> rows =
          TextFile.parse(
              file, new ArrayList<>(), text -> text.lines().map(Delimiter.COMMA::split).toList());
      return rows.stream()
              .allMatch(row -> row.size() >= OWN_COLUMNS && row.size() <= rows.get(0).size())
          && rows.get(0).get(OWN_COLUMNS - 1).startsWith("set to")
          && rows.stream()
              .skip(1)
              .allMatch(
                  row ->
                      IntStream.range(OWN_COLUMNS, row.size())
                          .allMatch(
                              i ->
                                  row.get(i).isEmpty()
                                      || List.of(row.get(OWN_COLUMNS - 1).split("; "))
                                          .contains(rows.get(0).get(i) + "=" + row.get(i))));
    } catch (InputException e) {
      return false;
    }
  }
}
