package io.github.tetradssd.io;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The files of a study's experiments, as a command's arguments name them.
 *
 * @param experiments each VAR=FILE
 * @param tables the files that each hold several experiments
 * @param targetColumn the column of those files that names each row's target
 * @param controls each FILE or VAR=FILE of controls
 * @param controlLabels what that column holds for controls
 */
@Internal
public record ExperimentFiles(
    List<String> experiments,
    List<Path> tables,
    String targetColumn,
    List<String> controls,
    List<String> controlLabels) {
  /** Returns whether no file is named. */
  public boolean isEmpty() {
    return experiments.isEmpty() && tables.isEmpty() && controls.isEmpty();
  }

  /**
   * Tells which columns of these files hold labels, whatever those look like: a run sheet's doses,
   * and any that has been named for a role.
   */
  public Predicate<String> holdsLabels(List<String> variables, TableOptions options) {
    NameMatcher names = new NameMatcher(variables, "the graph");
    String doses = NameMatcher.simplify(SheetColumn.SET_TO.heading(names));
    return column ->
        (NameMatcher.simplify(column).equals(doses) || options.holdsLabels(column))
            && names.find(column).isEmpty();
  }

  /**
   * Reads the files.
   *
   * @param variables the graph's variables, if they are known
   */
  public Experiments read(Function<Path, Observations> reader, List<String> variables) {
    if (experiments.isEmpty() && tables.isEmpty()) {
      throw new InputException(
          "Give either --experiment VAR=FILE for each experiment, or --experiments FILE for all of"
              + " them.");
    }
    Experiments data = Experiments.none();
    for (Path table : tables) {
      if (!(reader.apply(table) instanceof DataTable rows)) {
        throw new InputException(
            table + ": --experiments needs the rows themselves, not a covariance matrix.");
      }
      data = data.withTable(rows, targetColumn, controlLabels);
    }
    if (tables.isEmpty() && !controlLabels.isEmpty()) {
      throw new InputException(
          "--control-label goes with --experiments FILE. For separate files, use --control.");
    }
    for (String pair : experiments) {
      int equals = split(pair, variables);
      if (equals < 1 || equals == pair.length() - 1) {
        throw new InputException(
            "--experiment takes a target and a file, as in mek=mek.txt, not "
                + Words.quote(pair)
                + ".");
      }
      data =
          data.with(pair.substring(0, equals), reader.apply(Path.of(pair.substring(equals + 1))));
    }
    for (String pair : controls) {
      int equals = Files.exists(TextFile.onDisk(Path.of(pair))) ? -1 : split(pair, variables);
      data =
          data.withControls(
              pair.substring(0, Math.max(0, equals)),
              reader.apply(Path.of(pair.substring(equals + 1))));
    }
    return data;
  }

  /** Both a name and a path may hold "=", so a split that gives a variable's name is preferred. */
  private static int split(String pair, List<String> variables) {
    return IntStream.range(1, pair.length())
        .filter(i -> pair.charAt(i) == '=' && variables.contains(pair.substring(0, i)))
        .max()
        .orElse(pair.indexOf('='));
  }
}
