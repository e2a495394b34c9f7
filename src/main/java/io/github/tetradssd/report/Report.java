package io.github.tetradssd.report;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.io.OutputFiles;
import io.github.tetradssd.io.SheetFiles;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.learned.ProposalWords;
import io.github.tetradssd.report.schema.Records;
import io.github.tetradssd.report.schema.RunSheet;
import io.github.tetradssd.support.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A result, such as a plan or a learned graph, ready to show or save. */
public interface Report extends Result {
  /** Returns the report of a plan. */
  static Report of(Plan plan) {
    return new PlanReport(plan);
  }

  /** Returns the report of a simulation. */
  static Report of(PlanSimulation simulation) {
    return new SimulationReport(simulation);
  }

  /** Returns the report of an orientation. */
  static Report of(Orientation orientation) {
    return of(new Verification(orientation, List.of()));
  }

  /** Returns the report of an orientation with its verdicts on arrows. */
  static Report of(Verification verification) {
    return new OrientationReport(verification);
  }

  /** Returns the report of a graph that was learned from all the rows. */
  static Report of(LearnedGraph graph) {
    return graph.outcome().isPresent() ? new OutcomeReport(graph) : new LearningReport(graph);
  }

  /** Returns the report of a proposal. */
  static Report of(Proposal proposal) {
    return new ProposalReport(proposal, ProposalWords.of(proposal));
  }

  /** Returns the report of a rehearsal. */
  static Report of(Rehearsal rehearsal) {
    return new RehearsalReport(rehearsal);
  }

  /** Returns the answer in a sentence or two. */
  String answer();

  /** Returns one self-contained HTML page. */
  String html();

  /** Returns the graph as Tetrad's text. */
  String graph();

  /** Returns the run sheet of the experiments that this result plans, as CSV, if it plans any. */
  default Optional<String> runSheet() {
    return sheet().map(RunSheet::csv);
  }

  /** Returns that sheet before it is written out. */
  @Internal
  default Optional<RunSheet> sheet() {
    return Optional.empty();
  }

  /** Returns what to know before following the run sheet. */
  default List<Warning> runSheetWarnings() {
    return sheet().map(RunSheet::warnings).orElse(List.of());
  }

  /**
   * Writes {@code prefix.json}, {@code prefix.csv}, {@code prefix.html}, {@code prefix_graph.txt}
   * any {@code prefix_effects.csv}, {@code prefix_levers.csv}, {@code prefix_comparisons.csv} and
   * {@code prefix_responses.csv}, any {@code prefix_run_sheet.csv} and the figures as SVG and PNG,
   * each whole or not at all. A run sheet that has been written in is kept, and the new one gets
   * the number of its round. Figures and tables that an earlier result left under the prefix are
   * removed.
   *
   * @param inputs files that must not be overwritten
   * @return the files written
   */
  default List<Path> writeTo(Path folder, String prefix, Collection<Path> inputs) {
    if (prefix.isBlank() || prefix.chars().anyMatch(c -> c == '/' || c == '\\' || c < ' ')) {
      throw new InputException(
          "The prefix "
              + Words.quote(prefix)
              + " must be the start of a file name, without folders. Name the folder with --out.");
    }
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(folder.resolve(prefix + ".json"), json().getBytes(StandardCharsets.UTF_8));
    files.put(folder.resolve(prefix + ".csv"), Records.csvFile(csv()));
    files.put(folder.resolve(prefix + ".html"), html().getBytes(StandardCharsets.UTF_8));
    files.put(folder.resolve(prefix + "_graph.txt"), graph().getBytes(StandardCharsets.UTF_8));
    tables()
        .forEach(
            (name, table) ->
                files.put(
                    folder.resolve(prefix + "_" + name + ".csv"), Records.csvFile(table.get())));
    runSheet()
        .ifPresent(
            sheet ->
                files.put(
                    SheetFiles.unused(
                        folder.resolve(prefix + "_run_sheet.csv"),
                        sheet().map(RunSheet::round).orElse(1)),
                    Records.csvFile(sheet)));
    Figures.files(figures())
        .forEach((name, content) -> files.put(folder.resolve(prefix + "_" + name), content));
    OutputFiles.write(
        files,
        Stream.concat(
                Stream.of("comparisons.csv", "responses.csv", "effects.csv", "levers.csv"),
                Figures.everyFile())
            .map(name -> folder.resolve(prefix + "_" + name))
            .toList(),
        inputs);
    return List.copyOf(files.keySet());
  }

  /** Returns any further tables as CSV, by name. */
  @Internal
  default Map<String, Supplier<String>> tables() {
    return Map.of();
  }

  /** Returns its figures, by name. */
  @Internal
  default Map<String, Sketch> figures() {
    return Map.of();
  }
}
