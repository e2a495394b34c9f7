package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.reading.StudyInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads the files that a command names, and searches for the graph if none is given. */
final class StudyFiles {
  private final StudyCommand options;
  private final Settings settings;
  private final DataFormat format;
  private final Optional<Path> dataset;
  private final List<Warning> notes;
  private final Progress progress;
  private final List<Path> experimentPaths = new ArrayList<>();
  private Optional<Observations> observed = Optional.empty();
  private Optional<Experiments> experiments = Optional.empty();
  private BackgroundKnowledge knowledge = BackgroundKnowledge.NONE;

  /** Takes the notes from reading the settings, and adds its own. */
  StudyFiles(StudyCommand options, Settings settings, List<Warning> notes, Progress progress) {
    this.notes = notes;
    this.progress = progress;
    this.options = options;
    this.settings = settings;
    format = options.dataOptions.format().under(settings.tableOptions());
    dataset = Optional.ofNullable(options.dataset).map(options.dataOptions::withSheet);
  }

  /** Reads the files for a task that works on a graph. */
  Study study() {
    CausalGraph graph = options.searchOptions.search == null ? givenGraph() : searchedGraph();
    Study matched;
    try {
      matched = observed.map(data -> Study.of(graph, data)).orElseGet(() -> Study.of(graph));
    } catch (InputException e) {
      throw e.at(String.valueOf(options.dataset));
    }
    if (experiments.isEmpty()) {
      readExperiments(graph.variables(), matched.holdsLevels());
    }
    return matched.with(knowledge).withNotes(notes);
  }

  /**
   * Reads the files for a task that works on all the rows, and to which a graph is only a start.
   */
  Learner learner() {
    Optional<CausalGraph> start =
        options.graphOptions.graph == null ? Optional.empty() : Optional.of(readGraphAndData());
    if (start.isEmpty()) {
      observed = dataset.map(file -> DataFile.read(file, format, List.of(), notes));
    }
    List<String> known =
        observed.isPresent()
            ? Learner.of(observed.get()).variables(settings)
            : start.map(CausalGraph::variables).orElse(List.of());
    readExperiments(
        known,
        observed
            .map(data -> new MatchedData(data, known, "the data").holdsLevels())
            .orElse(column -> false));
    options
        .sampleSheet()
        .ifPresent(
            file -> {
              experimentPaths.add(file);
              experiments =
                  Optional.of(experiments().withSampleSheet(DataFile.readSampleSheet(file, notes)));
            });
    Learner learner =
        observed.map(Learner::of).orElseGet(() -> Learner.of(experiments())).with(experiments());
    if (options.graphOptions.knowledge != null) {
      knowledge = options.graphOptions.knowledge(learner.variables(settings), notes);
    }
    if (options.searchOptions.search != null) {
      start =
          Optional.of(
              options.searchOptions.run(
                  new StudyInput(observed, experiments(), settings.tableOptions())
                      .toSearch(new ArrayList<>()),
                  knowledge,
                  settings,
                  notes,
                  progress));
    }
    return start.map(learner::startingFrom).orElse(learner).with(knowledge).withNotes(notes);
  }

  Experiments experiments() {
    return experiments.orElse(Experiments.none());
  }

  List<Path> experimentPaths() {
    return experimentPaths;
  }

  private CausalGraph givenGraph() {
    CausalGraph graph = readGraphAndData();
    knowledge = options.graphOptions.knowledge(graph.variables(), notes);
    return graph;
  }

  /**
   * Each helps to read the other: the data name a matrix's variables, and the graph finds the
   * data's layout.
   */
  private CausalGraph readGraphAndData() {
    CausalGraph graph =
        options.graphOptions.read(
            () ->
                dataset
                    .map(
                        file ->
                            DataFile.read(file, format, List.of(), new ArrayList<>()).variables())
                    .orElse(List.of()),
            notes);
    if (dataset.isPresent()) {
      List<Warning> dataNotes = new ArrayList<>();
      Observations data = DataFile.read(dataset.get(), format, graph.variables(), dataNotes);
      CausalGraph given = graph;
      graph = GraphFile.namedAfter(data.variables(), given, notes);
      observed =
          Optional.of(
              graph == given
                  ? data
                  : DataFile.read(dataset.get(), format, graph.variables(), notes));
      notes.addAll(graph == given ? dataNotes : List.of());
    }
    return graph;
  }

  private CausalGraph searchedGraph() {
    observed = dataset.map(file -> DataFile.read(file, format, List.of(), notes));
    if (observed.isEmpty()) {
      readExperiments(List.of(), column -> false);
    }
    Observations rows =
        new StudyInput(observed, experiments(), settings.tableOptions()).toSearch(notes);
    knowledge = options.graphOptions.knowledge(rows.variables(), notes);
    return options.searchOptions.run(rows, knowledge, settings, notes, progress);
  }

  /**
   * Observations say which variables are discrete. Without them, the options for reading files do.
   */
  private void readExperiments(List<String> variables, Predicate<String> discrete) {
    experiments =
        options
            .experimentFiles()
            .map(
                files ->
                    files.read(
                        file -> {
                          experimentPaths.add(file);
                          return DataFile.readExperiment(
                              options.dataOptions.withSheet(file),
                              observed.isPresent() ? format.forExperiments() : format,
                              variables,
                              discrete.or(files.holdsLabels(variables, settings.tableOptions())),
                              notes);
                        },
                        variables));
  }
}
