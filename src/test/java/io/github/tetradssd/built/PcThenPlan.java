package io.github.tetradssd.built;

import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DoubleDataBox;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.Progress;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.InterventionPlanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Searches the example with whichever Tetrad is on the class path, and plans the result. */
final class PcThenPlan {
  private PcThenPlan() {}

  /** Prints where Tetrad came from, and writes the plan's JSON to the file named. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(Graph.class.getProtectionDomain().getCodeSource().getLocation());
    List<String> lines = Files.readAllLines(Path.of("examples/data.txt"));
    double[][] rows =
        lines.stream()
            .skip(1)
            .map(line -> Stream.of(line.split("\t")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    DataSet data =
        new BoxDataSet(
            new DoubleDataBox(rows),
            Stream.of(lines.get(0).split("\t")).<Node>map(ContinuousVariable::new).toList());
    Graph cpdag = new Pc(new FisherZ()).search(data, new Parameters());
    Plan plan = InterventionPlanner.plan(cpdag, data, Settings.defaults());
    Plan fromCovariance =
        InterventionPlanner.plan(
            cpdag, new CovarianceMatrix(data), new Knowledge(), Settings.defaults(), Progress.NONE);
    if (fromCovariance.totalSamples() != plan.totalSamples()
        || Adapters.toTetrad(plan).getNumEdges() != cpdag.getNumEdges()) {
      throw new AssertionError("The adapters differ on this Tetrad.");
    }
    Knowledge tiers = new Knowledge();
    tiers.addToTier(0, "Ligand");
    tiers.addToTier(1, "Receptor");
    if (!Adapters.knowledge(tiers).rulesOut("Receptor", "Ligand")
        || Adapters.knowledge(tiers).rulesOut("Ligand", "Receptor")) {
      throw new AssertionError("The tiers are lost on this Tetrad.");
    }
    Files.writeString(Path.of(arguments[0]), Report.of(plan).json());
  }
}
