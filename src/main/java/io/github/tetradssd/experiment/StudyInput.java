package io.github.tetradssd.experiment;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.LabelledMatrix;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.StudyRows;
import io.github.tetradssd.study.reading.Source;
import io.github.tetradssd.study.reading.StudyReader;
import io.github.tetradssd.study.reading.TreatmentRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a study's observations and experiments as its settings say. */
@Internal
public final class StudyInput {
  private StudyInput() {}

  /**
   * Returns what to search for a graph in: the observations, or else the experiments' untreated
   * rows.
   */
  public static Observations toSearch(
      Optional<Observations> observed, Experiments experiments, Settings settings) {
    List<Warning> saidLater = new ArrayList<>();
    List<Source> sources =
        sources(
            observed, observed.isPresent() ? Experiments.none() : experiments, settings, saidLater);
    List<String> variables = StudyReader.variablesIn(sources, settings.tableOptions());
    Observations rows = read(sources, variables, settings, saidLater).observations();
    return rows instanceof DataTable table && !variables.containsAll(table.variables())
        ? table.only(variables)
        : rows;
  }

  /** Reads everything into one table; {@code notes} receives what was assumed or left out. */
  static StudyRows read(
      Optional<Observations> observed,
      Experiments experiments,
      List<String> variables,
      Settings settings,
      List<Warning> notes) {
    return read(sources(observed, experiments, settings, notes), variables, settings, notes);
  }

  private static StudyRows read(
      List<Source> sources, List<String> variables, Settings settings, List<Warning> notes) {
    NameMatcher names = new NameMatcher(variables, "the graph");
    Set<String> shifted =
        settings.kinds().shifts().keySet().stream()
            .map(name -> names.find(name).orElse(name))
            .collect(Collectors.toSet());
    StudyRows rows =
        new StudyReader(variables, settings.tableOptions(), notes)
            .read(
                sources, new TreatmentRule(shifted, settings.controls() == Controls.OBSERVATIONAL));
    if (rows.observations().variables().isEmpty()) {
      throw new InputException(
          "There are no observations. Give them with --dataset, or name the untreated rows of the"
              + " experiments with --control-label.");
    }
    return rows;
  }

  private static List<Source> sources(
      Optional<Observations> observed,
      Experiments experiments,
      Settings settings,
      List<Warning> notes) {
    return Stream.<Source>concat(
            observed.stream().map(data -> new Source.Observed(withRowCount(data, settings, notes))),
            experiments.sources().stream())
        .toList();
  }

  /**
   * Turns a labelled matrix into one of as many rows as the settings say.
   *
   * @param notes receives a note if that number is given for data that need none
   */
  private static Observations withRowCount(
      Observations data, Settings settings, List<Warning> notes) {
    Optional<LabelledMatrix> matrix = LabelledMatrix.in(data);
    if (matrix.isPresent()) {
      return matrix
          .get()
          .of(
              settings
                  .observations()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "The data are a correlation or covariance matrix, which does not say"
                                  + " how many rows it came from. Give that N with"
                                  + " --observations.")));
    }
    if (settings.observations().isPresent() && data instanceof DataTable) {
      notes.add(
          WarningCode.FILE_NOTE.saying(
              "The data are rows and not a matrix, so --observations is not used."));
    }
    return data;
  }
}
