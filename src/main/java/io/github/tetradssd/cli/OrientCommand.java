package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      description =
          "A target and the data of its experiment. Repeat it for each experiment or batch.")
  List<String> experiments = new ArrayList<>();

  @Option(
      names = "--experiments",
      paramLabel = "FILE",
      order = -17,
      description =
          "Instead, one file with the rows of all the experiments, such as a filled-in run sheet.")
  @Nullable Path pooled;

  @Option(
      names = "--target-column",
      paramLabel = "NAME",
      order = -16,
      description = "The column of that file that names each row's target; by default \"target\".")
  String targetColumn = "target";

  @Option(
      names = "--control",
      paramLabel = "[VAR=]FILE",
      arity = "1..*",
      order = -16,
      description =
          "The untreated units of all experiments, or of one. Give one file for each batch to"
              + " compare within batches.")
  List<String> controls = new ArrayList<>();

  @Option(
      names = "--control-label",
      paramLabel = "TEXT",
      order = -16,
      description = "What the target column holds for untreated units. Repeat it for several.")
  List<String> controlLabels = new ArrayList<>();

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
              dataOptions.withSheet(file),
              dataOptions.format(),
              variables,
              study.holdsLevels(),
              notes);
        };
    Experiments data = Experiments.none();
    if (pooled != null) {
      if (!(read.apply(pooled) instanceof DataTable rows)) {
        throw new InputException(
            pooled + ": --experiments needs the rows themselves, not a covariance matrix.");
      }
      data = data.withTable(rows, targetColumn, controlLabels);
    } else if (!controlLabels.isEmpty()) {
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
      data = data.with(pair.substring(0, equals), read.apply(Path.of(pair.substring(equals + 1))));
    }
    for (String pair : controls) {
      int equals = Files.exists(TextFile.onDisk(Path.of(pair))) ? -1 : split(pair, variables);
      data =
          data.withControls(
              pair.substring(0, Math.max(0, equals)),
              read.apply(Path.of(pair.substring(equals + 1))));
    }
    return Report.of(study.withNotes(notes).verify(data, settings, progress));
  }

  /** Both a name and a path may hold "=", so a split that gives a variable's name is preferred. */
  private static int split(String pair, List<String> variables) {
    return IntStream.range(1, pair.length())
        .filter(i -> pair.charAt(i) == '=' && variables.contains(pair.substring(0, i)))
        .max()
        .orElse(pair.indexOf('='));
  }
}
