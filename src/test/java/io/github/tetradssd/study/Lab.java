package io.github.tetradssd.study;

import io.github.tetradssd.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table faults' files, changed in one way and oriented on the command line. */
final class Lab {
  private static final Path FAULTS = Path.of("src/test/resources/table-faults");

  private final Path folder;

  Lab(Path folder) throws IOException {
    this.folder = folder;
    try (Stream<Path> files = Files.list(FAULTS)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  void write(String file, Stream<String> lines) throws IOException {
    Files.write(folder.resolve(file), lines.toList());
  }

  /** Writes x.csv, a copy of a file with every match of a pattern replaced in each line. */
  void replace(String file, String pattern, String replacement) throws IOException {
    write("x.csv", lines(file).stream().map(line -> line.replaceAll(pattern, replacement)));
  }

  /** Writes x.csv, a copy of a file with its rows, counted from 1, changed. */
  void change(String file, BiFunction<Integer, String, String> row) throws IOException {
    List<String> lines = lines(file);
    write(
        "x.csv",
        IntStream.range(0, lines.size())
            .mapToObj(i -> i == 0 ? lines.get(0) : row.apply(i, lines.get(i)))
            .filter(Objects::nonNull));
  }

  /** Writes x.csv, a copy of a file with one more column. */
  void add(String file, String heading, IntFunction<Object> cell) throws IOException {
    List<String> lines = lines(file);
    write(
        "x.csv",
        IntStream.range(0, lines.size())
            .mapToObj(i -> lines.get(i) + "," + (i == 0 ? heading : cell.apply(i))));
  }

  Cli run(String line) {
    return Cli.in(folder, line);
  }

  Cli orient(String options) {
    return run("orient --dataset data.csv --graph graph.txt " + options);
  }

  /** Orients from one table whose controls are labelled ctrl. */
  Cli screen(String fileAndOptions) {
    return orient("--control-label ctrl --experiments " + fileAndOptions);
  }

  /** Orients from doses of KLF1. */
  Cli dose(String fileAndOptions) {
    return orient("--experiment KLF1=" + fileAndOptions);
  }
}
