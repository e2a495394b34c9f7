package edu.cmu.tetrad.algcomparison.algorithm.tetradssd;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.utils.HasKnowledge;
import edu.cmu.tetrad.algcomparison.utils.TakesExternalGraph;
import edu.cmu.tetrad.annotation.AlgType;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.EdgeListGraph;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.io.OutputFiles;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.schema.Records;
import io.github.tetradssd.report.schema.RunSheet;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.AlgorithmParameters;
import io.github.tetradssd.tetrad.CausalCmdInputs;
import io.github.tetradssd.tetrad.InterventionPlanner;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plans an external graph. The plan is printed to the parameter {@code printStream}, and the graph
 * comes back with each target's sample size as a node attribute.
 */
@edu.cmu.tetrad.annotation.Algorithm(
    name = "Intervention Sample Size",
    command = "intervention-sample-size",
    algoType = AlgType.orient_pairwise,
    dataType = {DataType.Continuous, DataType.Discrete, DataType.Mixed, DataType.Covariance})
public final class InterventionSampleSize implements Algorithm, TakesExternalGraph, HasKnowledge {
  private static final long serialVersionUID = 1L;
  private static final int BAD_INPUT = 2;

  private @Nullable Algorithm graphSource;
  private Knowledge knowledge = new Knowledge();

  /** Creates the algorithm without a graph. */
  public InterventionSampleSize() {}

  @Override
  public Graph search(DataModel data, Parameters parameters) {
    PrintStream out =
        parameters.get("printStream", System.out) instanceof PrintStream given ? given : System.out;
    try {
      Plan plan =
          CausalCmdInputs.study(Adapters.data(data))
              .orElseGet(() -> InterventionPlanner.study(graph(data, parameters), data, knowledge))
              .plan(CausalCmdInputs.complete(AlgorithmParameters.read(parameters)), Progress.NONE);
      Report report = Report.of(plan);
      out.println();
      out.println(report.text(true));
      report
          .warningLines(true)
          .forEach(line -> out.println("Warning: " + Dialect.CAUSAL_CMD.respell(line)));
      CausalCmdInputs.runSheet()
          .ifPresent(
              file ->
                  report
                      .runSheet()
                      .ifPresent(
                          sheet -> {
                            OutputFiles.write(
                                Map.of(RunSheet.unused(file), Records.csvFile(sheet)), List.of());
                            report
                                .runSheetWarnings()
                                .forEach(
                                    warning ->
                                        out.println(
                                            "Warning: "
                                                + Dialect.CAUSAL_CMD.respell(warning.message())));
                          }));
      Graph result = Adapters.toTetrad(plan);
      result.addAttribute("TotalSamples", plan.totalSamples());
      return result;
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

  @Override
  public void setExternalGraph(Algorithm algorithm) {
    graphSource = algorithm;
  }

  @Override
  public Knowledge getKnowledge() {
    return knowledge;
  }

  @Override
  public void setKnowledge(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  @Override
  public Graph getComparisonGraph(Graph graph) {
    return new EdgeListGraph(graph);
  }

  @Override
  public String getDescription() {
    return "Intervention targets and sample sizes (Castelletti and Consonni)";
  }

  @Override
  public DataType getDataType() {
    return DataType.Mixed;
  }

  @Override
  public List<String> getParameters() {
    return AlgorithmParameters.names();
  }

  private Graph graph(DataModel data, Parameters parameters) {
    if (graphSource != null) {
      return graphSource.search(data, parameters);
    }

    throw new InputException(
        "Intervention Sample Size needs the graph to plan. Give it an external graph, or use the"
            + " Intervention Sample Size box.");
  }
}
