package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Orients edges from the experiments' data, and plans the next round.")
final class OrientCommand extends StudyCommand {
  @Option(
      names = "--experiment",
      paramLabel = "VAR=FILE",
      arity = "1..*",
      order = -17,
      description = "A target and the data of its experiment. Repeat it for each experiment.")
  List<String> experiments = new ArrayList<>();

  @Option(
      names = "--experiments",
      paramLabel = "FILE",
      order = -17,
      description = "Instead, one file with the rows of all the experiments.")
  @Nullable Path pooled;

  @Option(
      names = "--target-column",
      paramLabel = "NAME",
      order = -16,
      description = "The column of that file that names each row's target; by default \"target\".")
  String targetColumn = "target";

  @Override
  Report report(Study study, Settings settings, List<Path> inputs, Progress progress) {
    if (experiments.isEmpty() == (pooled == null)) {
      throw new InputException(
          "Give either --experiment VAR=FILE for each experiment, or --experiments FILE for all of"
              + " them.");
    }
    List<Warning> notes = new ArrayList<>();
    List<String> variables = study.graph().variables();
    Function<Path, Observations> read =
        file -> {
          inputs.add(file);
          return DataFile.readExperiment(
              dataOptions.withSheet(file), dataOptions.format(), variables, notes);
        };
    if (pooled != null) {
      if (!(read.apply(pooled) instanceof DataTable rows)) {
        throw new InputException(
            pooled + ": --experiments needs the rows themselves, not a covariance matrix.");
      }
      return Report.of(study.withNotes(notes).orient(rows, targetColumn, settings, progress));
    }
    Map<String, Observations> data = new HashMap<>();
    for (String pair : experiments) {
      // Both a name and a path may hold "=", so a split that gives a variable's name is preferred.
      int equals =
          IntStream.range(1, pair.length())
              .filter(i -> pair.charAt(i) == '=' && variables.contains(pair.substring(0, i)))
              .max()
              .orElse(pair.indexOf('='));
      if (equals < 1 || equals == pair.length() - 1) {
        throw new InputException(
            "--experiment takes a target and a file, as in mek=mek.txt, not "
                + Words.quote(pair)
                + ".");
      }
      if (data.put(pair.substring(0, equals), read.apply(Path.of(pair.substring(equals + 1))))
          != null) {
        throw new InputException(
            "--experiment names "
                + Words.quote(pair.substring(0, equals))
                + " twice. Put all its rows in one file.");
      }
    }
    return Report.of(study.withNotes(notes).orient(data, settings, progress));
  }
}
