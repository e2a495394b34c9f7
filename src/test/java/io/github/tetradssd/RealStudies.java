package io.github.tetradssd;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.learning.Learner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The real studies, as tests and benchmarks read them. */
public final class RealStudies {
  private RealStudies() {}

  /** Reads a table. */
  public static DataTable table(Path file) {
    return (DataTable) DataFile.read(file, DataFormat.DETECT, List.of(), new ArrayList<>());
  }

  /** Returns the study of a table with a column "target". */
  public static Learner study(DataTable rows, String control) {
    return Learner.of(Experiments.none().withTable(rows, "target", List.of(control)));
  }

  /** Returns the light tunnel without its three lights and their runs. */
  public static DataTable withoutLights(DataTable tunnel) {
    List<String> lights = List.of("red", "green", "blue");
    return tunnel
        .select(
            IntStream.range(0, tunnel.rows())
                .filter(row -> !lights.contains(tunnel.column("target").text(row)))
                .toArray())
        .only(tunnel.variables().stream().filter(name -> !lights.contains(name)).toList());
  }

  /**
   * Splits each arm at random into as many rows as a function of its label and size says, and the
   * rest.
   */
  public static List<DataTable> split(
      DataTable rows, ToIntBiFunction<String, Integer> first, Random random) {
    BitSet chosen = new BitSet();
    rows.targets("target")
        .rowsByLabel()
        .forEach(
            (label, own) ->
                random
                    .ints(0, own.length)
                    .distinct()
                    .limit(Math.min(own.length, first.applyAsInt(label, own.length)))
                    .forEach(i -> chosen.set(own[i])));
    return List.of(
        rows.select(chosen.stream().toArray()),
        rows.select(IntStream.range(0, rows.rows()).filter(row -> !chosen.get(row)).toArray()));
  }

  /**
   * Returns whether an arrow's head differs from the controls by three standard errors in the rows
   * of its tail, by Welch's test.
   */
  public static boolean responds(DataTable rows, String control, Arrow arrow) {
    Function<String, Summary> arm =
        label ->
            Summary.of(
                ((Column.Numbers)
                        rows.column(arrow.to())
                            .select(rows.targets("target").rowsByLabel().get(label)))
                    .values());
    Summary own = arm.apply(arrow.from());
    Summary usual = arm.apply(control);
    return Math.abs(own.mean() - usual.mean())
        > 3
            * Math.sqrt(
                own.squares() / own.n() / own.n() + usual.squares() / usual.n() / usual.n());
  }

  /** Returns the arrows that a file lists, which may go both ways between two variables. */
  public static Set<Arrow> arrows(Path file) {
    try {
      return Pattern.compile("(\\S+) --> (\\S+)")
          .matcher(Files.readString(file))
          .results()
          .map(arrow -> new Arrow(arrow.group(1), arrow.group(2)))
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
