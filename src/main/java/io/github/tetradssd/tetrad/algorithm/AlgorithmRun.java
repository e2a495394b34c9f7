package io.github.tetradssd.tetrad.algorithm;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.io.OutputFiles;
import io.github.tetradssd.io.SheetFiles;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.schema.Records;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.InterventionPlanner;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of one of our algorithms, which prints its report and returns a graph. */
@Internal
public final class AlgorithmRun {
  private static final String PRINT_STREAM = "printStream";
  private static final int BAD_INPUT = 2;

  private static final List<Consumer<Report>> VIEWERS = new CopyOnWriteArrayList<>();
  private final PrintStream out;

  /**
   * A box's parameters are saved with it, and asking for one stores its default. A stream cannot be
   * saved, so it is asked for only if it is there.
   */
  private AlgorithmRun(Parameters parameters) {
    out =
        parameters.getParametersNames().contains(PRINT_STREAM)
                && parameters.get(PRINT_STREAM) instanceof PrintStream given
            ? given
            : System.out;
  }

  /**
   * Plans the graph of another algorithm, or that of causal-cmd's arguments. If those name
   * experiments, it orients the graph instead.
   */
  public static Graph of(
      DataModel data, Parameters parameters, @Nullable Algorithm graphSource, Knowledge knowledge) {
    AlgorithmRun run = new AlgorithmRun(parameters);
    return run.guarded(
        () -> {
          Study study =
              CausalCmdInputs.study(Adapters.data(data))
                  .orElseGet(
                      () ->
                          InterventionPlanner.study(
                              graph(graphSource, data, parameters), data, knowledge));
          List<Warning> notes = new ArrayList<>();
          Settings settings =
              CausalCmdInputs.complete(AlgorithmParameters.read(Task.PLAN, parameters, notes));
          return CausalCmdInputs.experiments(
                  study.graph().variables(), study.holdsLevels(), settings, notes)
              .map(experiments -> run.orient(study.withNotes(notes), experiments, settings))
              .orElseGet(() -> run.plan(study.withNotes(notes), settings));
        });
  }

  /**
   * Learns one graph from a data set and any experiments that causal-cmd's arguments name, and
   * perhaps proposes more.
   */
  public static Graph onAllRows(
      Task task, DataModel data, Parameters parameters, Knowledge knowledge) {
    AlgorithmRun run = new AlgorithmRun(parameters);
    return run.guarded(
        () -> {
          List<Warning> notes =
              new ArrayList<>(Adapters.knowledgeNotes(knowledge, data.getVariableNames()));
          Settings settings =
              CausalCmdInputs.complete(AlgorithmParameters.read(task, parameters, notes));
          Learner study =
              CausalCmdInputs.learner(
                  CausalCmdInputs.data(Adapters.data(data), settings, notes),
                  Adapters.knowledge(knowledge),
                  settings,
                  notes);
          if (task == Task.PROPOSE) {
            return run.propose(study, settings);
          }
          LearnedGraph result = study.learn(settings, untilStopped());
          run.print(Report.of(result));
          return Adapters.toTetrad(result);
        });
  }

  /** Tetrad's Stop button interrupts the thread that searches, or in old versions kills it. */
  private static Progress untilStopped() {
    Thread searching = Thread.currentThread();
    return new Progress() {
      @Override
      public void update(String stage, double fraction) {}

      @Override
      public boolean isCancelled() {
        return searching.isInterrupted() || !searching.isAlive();
      }
    };
  }

  private Graph guarded(Supplier<Graph> work) {
    try {
      return work.get();
    } catch (InputException e) {
      if (Boolean.getBoolean(AlgorithmParameters.IN_CAUSAL_CMD)) { // it would print a stack trace
        String error = "Error: " + Dialect.CAUSAL_CMD.respell(String.valueOf(e.getMessage()));
        out.println(error);
        System.err.println(error);
        System.exit(BAD_INPUT);
      }
      throw e;
    }
  }

  private Graph plan(Study study, Settings settings) {
    Plan plan = study.plan(settings, Progress.NONE);
    print(Report.of(plan));
    Graph result = Adapters.toTetrad(plan);
    result.addAttribute("TotalSamples", plan.totalSamples());
    return result;
  }

  private Graph propose(Learner study, Settings settings) {
    Proposal proposal = Proposal.of(study, settings, untilStopped());
    print(Report.of(proposal));
    VIEWERS.forEach(viewer -> viewer.accept(Report.of(proposal)));
    Graph result = Adapters.toTetrad(proposal.today());
    result.addAttribute("TotalSamples", proposal.totalSamples());
    return result;
  }

  private Graph orient(Study study, Experiments experiments, Settings settings) {
    Verification result = study.verify(experiments, settings, Progress.NONE);
    print(Report.of(result));
    return Adapters.toTetrad(result.orientation().graph());
  }

  private void print(Report report) {
    out.println();
    out.println(report.text(true));
    report.warningLines(true).forEach(this::warn);
    CausalCmdInputs.runSheet()
        .ifPresent(
            file ->
                report
                    .sheet()
                    .ifPresent(
                        sheet -> {
                          Path free = SheetFiles.unused(file, sheet.round());
                          OutputFiles.write(Map.of(free, Records.csvFile(sheet.csv())), List.of());
                          out.println("Wrote the run sheet " + free + ".");
                          report.runSheetWarnings().forEach(warning -> warn(warning.message()));
                        }));
  }

  private void warn(String message) {
    out.println("Warning: " + Dialect.CAUSAL_CMD.respell(message));
  }

  /** Tetrad's dialog does not wrap a message, so this one has its own line breaks. */
  private static Graph graph(@Nullable Algorithm source, DataModel data, Parameters parameters) {
    if (source == null) {
      InputException pointer =
          new InputException(
              """
              Intervention Sample Size does not search: it plans experiments for a graph.
              Run PC, FGES or FCI in this Search box. Then add an Intervention Sample Size box
              from the toolbar, and draw an edge to it from this box.
              In a script, give the algorithm an external graph.\
              """);
      pointer.setStackTrace(
          new StackTraceElement[0]); // Tetrad would print it, as if we had crashed
      throw pointer;
    }
    return source.search(data, parameters);
  }

  /** Passes every later proposal to a viewer, since Tetrad's Search box shows only a graph. */
  public static void showProposalsWith(Consumer<Report> viewer) {
    VIEWERS.add(viewer);
  }
}
