package io.github.tetradssd.tetrad.algorithm;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.ExperimentFiles;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.KnowledgeFile;
import io.github.tetradssd.io.graph.MatrixCoding;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The graph, knowledge and experiments of a causal-cmd run. Our launcher takes them from the
 * arguments and they are read here, since causal-cmd reads an unknown form as an empty graph and
 * drops wildcards.
 */
@Internal
public final class CausalCmdInputs {
  private static final String PROPERTY = "tetradssd.";
  private static final String GRAPH = "external-graph";
  private static final String KNOWLEDGE = "knowledge";
  private static final String CODING = "matrix-coding";
  private static final String RUN_SHEET = "run-sheet";

  /** causal-cmd would take a shift of -80% for an option. */
  private static final String SHIFT = "shift";

  private static final String EXPERIMENT = "experiment";
  private static final String EXPERIMENTS = "experiments";
  private static final String TARGET_COLUMN = "target-column";
  private static final String SAMPLE_SHEET = "sample-sheet";
  private static final String SCREEN = "screen";
  private static final String CONTROL = "control";
  private static final String CONTROL_LABEL = "control-label";

  /** This is causal-cmd's own option, which holds for the experiments' files too. */
  private static final String MISSING = "missing-marker";

  private static final Pattern OPTION =
      Pattern.compile(
          "--?("
              + String.join(
                  "|",
                  GRAPH,
                  KNOWLEDGE,
                  CODING,
                  SHIFT,
                  RUN_SHEET,
                  EXPERIMENT,
                  EXPERIMENTS,
                  TARGET_COLUMN,
                  CONTROL,
                  CONTROL_LABEL,
                  SAMPLE_SHEET,
                  MISSING)
              + ")(?:=(.*))?");

  private CausalCmdInputs() {}

  /** Remembers the files among causal-cmd's arguments, and returns the other arguments. */
  public static String[] take(String[] arguments) {
    List<String> rest = new ArrayList<>();
    for (Iterator<String> next = List.of(arguments).iterator(); next.hasNext(); ) {
      String argument = next.next();
      Matcher option = OPTION.matcher(argument);
      if (option.matches() && (option.group(2) != null || next.hasNext())) {
        String value = option.group(2) != null ? option.group(2) : next.next();
        System.getProperties()
            .merge(PROPERTY + option.group(1), value, (before, more) -> before + "\n" + more);
        rest.addAll(option.group(1).equals(MISSING) ? List.of("--" + MISSING, value) : List.of());
      } else {
        rest.add(argument);
      }
    }
    takeScreen(rest);
    return rest.toArray(String[]::new);
  }

  /**
   * causal-cmd refuses a column of labels among numbers. So a table of experiments to learn from is
   * read here, and causal-cmd gets a stand-in.
   */
  private static void takeScreen(List<String> arguments) {
    int dataset = arguments.indexOf("--dataset") + 1;
    if (dataset > 0
        && dataset < arguments.size()
        && (arguments.contains(AlgorithmEntry.LEARN) || arguments.contains(AlgorithmEntry.PROPOSE))
        && arguments.contains("continuous")
        && !arguments.contains("--exclude-var")
        && !arguments.contains("--metadata")
        && !arguments.contains("--no-header")
        && isAllInTheData()) {
      String file = arguments.get(dataset);
      int delimiter = arguments.indexOf("--delimiter") + 1;
      System.setProperty(PROPERTY + SCREEN, file);
      arguments.set(
          dataset,
          StandIn.write(
                  Path.of(file),
                  delimiter > 0 && delimiter < arguments.size() ? arguments.get(delimiter) : "",
                  values(MISSING))
              .toString());
    }
  }

  private static boolean isAllInTheData() {
    return Experiments.areInTheData(
        !files().isEmpty(), value(TARGET_COLUMN).orElse(""), values(CONTROL_LABEL));
  }

  /**
   * Returns the table that our launcher kept from causal-cmd, or else the one that causal-cmd read.
   */
  public static Observations data(Observations read, Settings settings, List<Warning> notes) {
    return value(SCREEN)
        .map(file -> DataFile.read(Path.of(file), format(settings), List.of(), notes))
        .orElse(read);
  }

  private static DataFormat format(Settings settings) {
    return new DataFormat(null, null, null, values(MISSING), null, true, null, false)
        .under(settings.tableOptions());
  }

  /** Returns the study of the remembered files, if our launcher started this run. */
  public static Optional<Study> study(Observations data) {
    List<Warning> notes = new ArrayList<>();
    return graph(data, notes)
        .map(
            graph ->
                Study.of(graph, data)
                    .with(knowledge(graph.variables(), notes).orElse(BackgroundKnowledge.NONE))
                    .withNotes(notes));
  }

  /**
   * Returns all the rows, for learning. With control labels and no experiments, the data set is
   * itself the table of experiments.
   *
   * @param otherwise the knowledge that holds unless a file of it was named
   */
  public static Learner learner(
      Observations data, BackgroundKnowledge otherwise, Settings settings, List<Warning> notes) {
    List<String> variables = Learner.of(data).variables(settings);
    UnaryOperator<Experiments> described =
        rows ->
            value(SAMPLE_SHEET)
                .map(file -> rows.withSampleSheet(DataFile.readSampleSheet(Path.of(file), notes)))
                .orElse(rows);
    Learner all =
        data instanceof DataTable table && isAllInTheData()
            ? Learner.of(
                described.apply(
                    Experiments.none()
                        .withTable(table, files().targetColumn(), values(CONTROL_LABEL))))
            : Learner.of(data)
                .with(
                    described.apply(
                        experiments(
                                variables,
                                new MatchedData(data, variables, "the data").holdsLevels(),
                                settings,
                                notes)
                            .orElse(Experiments.none())));
    return graph(data, notes)
        .map(all::startingFrom)
        .orElse(all)
        .with(knowledge(all.variables(settings), notes).orElse(otherwise))
        .withNotes(notes);
  }

  private static Optional<CausalGraph> graph(Observations data, List<Warning> notes) {
    return value(GRAPH)
        .map(
            file ->
                GraphFile.namedAfter(
                    data.variables(),
                    GraphFile.read(
                        Path.of(file),
                        value(CODING).map(MatrixCoding::named).orElse(null),
                        data::variables,
                        notes),
                    notes));
  }

  private static Optional<BackgroundKnowledge> knowledge(
      List<String> variables, List<Warning> notes) {
    return value(KNOWLEDGE).map(file -> KnowledgeFile.read(Path.of(file), variables, notes));
  }

  private static ExperimentFiles files() {
    return new ExperimentFiles(
        values(EXPERIMENT),
        values(EXPERIMENTS).stream().map(Path::of).toList(),
        value(TARGET_COLUMN).orElse("target"),
        values(CONTROL),
        values(CONTROL_LABEL));
  }

  /** Returns causal-cmd's settings with the one that was taken from its arguments. */
  public static Settings complete(Settings settings) {
    return value(SHIFT).map(shift -> settings.with(Setting.SHIFT, shift)).orElse(settings);
  }

  /** Returns the experiments of the remembered files, if any were named. */
  public static Optional<Experiments> experiments(
      List<String> variables,
      Predicate<String> holdsLevels,
      Settings settings,
      List<Warning> notes) {
    ExperimentFiles files = files();

    Predicate<String> discrete =
        holdsLevels.or(files.holdsLabels(variables, settings.tableOptions()));
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(
            files.read(
                file -> DataFile.readExperiment(file, format(settings), variables, discrete, notes),
                variables));
  }

  /** Returns where the run sheet is to be written, if anywhere. */
  public static Optional<Path> runSheet() {
    return value(RUN_SHEET).map(Path::of);
  }

  private static Optional<String> value(String option) {
    return values(option).stream().reduce((earlier, later) -> later);
  }

  private static List<String> values(String option) {
    String all = System.getProperty(PROPERTY + option);
    return all == null ? List.of() : List.of(all.split("\n", -1));
  }
}
