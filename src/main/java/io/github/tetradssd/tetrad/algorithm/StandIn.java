package io.github.tetradssd.tetrad.algorithm;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of numbers that causal-cmd reads in place of a screen, which it would refuse. causal-cmd
 * records the name and the size of what it read, so the stand-in has those of the screen.
 */
final class StandIn {
  private static final Map<String, String> DELIMITERS =
      Map.of("colon", ":", "comma", ",", "pipe", "|", "semicolon", ";", "tab", "\t");

  /**
   * causal-cmd holds every value in memory. For a larger screen, the stand-in is small and its name
   * says so.
   */
  private static final long MOST_VALUES = 20_000_000;

  private StandIn() {}

  /**
   * Writes the stand-in for a file to a temporary folder, which is deleted at the end of the run.
   *
   * @param delimiter the value of causal-cmd's option of that name
   * @param missing the texts that stand for a missing value
   */
  static Path write(Path screen, String delimiter, List<String> missing) {
    Optional<DataTable> table =
        read(screen, missing)
            .filter(own -> (long) own.rows() * own.variables().size() <= MOST_VALUES);
    int columns = table.map(own -> own.variables().size()).orElse(1);
    String between = DELIMITERS.getOrDefault(delimiter.toLowerCase(Locale.ROOT), " ");
    Stream<String> lines =
        Stream.concat(
            Stream.of(
                IntStream.range(0, columns)
                    .mapToObj(column -> "X" + column)
                    .collect(Collectors.joining(between))),
            IntStream.range(0, table.map(DataTable::rows).orElse(2))
                .mapToObj(
                    row ->
                        String.join(
                            between, Collections.nCopies(columns, String.valueOf(row % 10)))));
    try {
      Path folder = Files.createTempDirectory("tetrad-ssd");
      folder.toFile().deleteOnExit();
      Path file =
          folder.resolve((table.isPresent() ? "" : "placeholder for ") + screen.getFileName());
      file.toFile().deleteOnExit();
      return Files.write(file, (Iterable<String>) lines::iterator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<DataTable> read(Path screen, List<String> missing) {
    try {
      return DataFile.read(
                  screen,
                  new DataFormat(null, null, null, missing, null, true, null, false),
                  List.of(),
                  new ArrayList<>())
              instanceof DataTable table
          ? Optional.of(table)
          : Optional.empty();
    } catch (InputException e) {
      return Optional
          .empty(); // the run reads the file again with its settings, and reports any error
    }
  }
}
