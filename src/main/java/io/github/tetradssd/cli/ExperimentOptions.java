package io.github.tetradssd.cli;

import io.github.tetradssd.io.ExperimentFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The files of a study's experiments. */
final class ExperimentOptions {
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
      arity = "1..*",
      description =
          "A file with the rows of several experiments, such as a filled-in run sheet. Repeat it"
              + " for each round.")
  List<Path> pooled = new ArrayList<>();

  @Option(
      names = "--target-column",
      paramLabel = "NAME",
      order = -16,
      description =
          "The column of that file that names each row's target; by default \"target\", or else the"
              + " one that names targets.")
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

  ExperimentFiles files() {
    return new ExperimentFiles(experiments, pooled, targetColumn, controls, controlLabels);
  }
}
