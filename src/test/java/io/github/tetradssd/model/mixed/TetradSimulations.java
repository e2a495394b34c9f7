package io.github.tetradssd.model.mixed;

import edu.cmu.tetrad.algcomparison.graph.RandomForward;
import edu.cmu.tetrad.algcomparison.graph.RandomGraph;
import edu.cmu.tetrad.algcomparison.simulation.Simulation;
import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.VerticalDoubleDataBox;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.RandomUtil;
import io.github.tetradssd.Program;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Mixed models from Tetrad's simulations, the same in every run. Tetrad draws their parameters in
 * the order of its nodes' identity hashes, so a seed is not enough: they are drawn in a JVM of
 * their own, in which that hash is constant.
 */
final class TetradSimulations {

  /** Holds plain arrays: with a constant hash, serialising Tetrad's boxed cells is quadratic. */
  record Model(Graph dag, List<Node> variables, double[][] columns) implements Serializable {
    DataSet data() {
      return new BoxDataSet(new VerticalDoubleDataBox(columns), variables);
    }
  }

  private TetradSimulations() {}

  static List<Model> draw(Class<? extends Simulation> kind, int count, Path folder)
      throws IOException, ClassNotFoundException {
    Path file = folder.resolve("models");
    Program.run(
            folder,
            Program.JAVA,
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:hashCode=2",
            "-cp",
            System.getProperty("java.class.path"),
            TetradSimulations.class.getName(),
            kind.getName(),
            file.toAbsolutePath(),
            count)
        .result();
    try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return List.of((Model[]) in.readObject());
    }
  }

  /** Takes the simulation's class, the file to write, and the number of models. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Model[] models = new Model[Integer.parseInt(arguments[2])];
    for (int i = 0; i < models.length; i++) {
      RandomUtil.getInstance().setSeed(i + 1);
      Simulation simulation =
          Class.forName(arguments[0])
              .asSubclass(Simulation.class)
              .getConstructor(RandomGraph.class)
              .newInstance(new RandomForward());
      simulation.createData(parameters(), true);
      DataSet data = (DataSet) simulation.getDataModel(0);
      models[i] =
          new Model(
              simulation.getTrueGraph(0),
              data.getVariables(),
              data.getDoubleData().transpose().toArray());
    }
    try (var out =
        new ObjectOutputStream(
            new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1]))))) {
      out.writeObject(models);
    }
  }

  private static Parameters parameters() {
    Parameters parameters = new Parameters();
    parameters.set("numMeasures", 8);
    parameters.set("avgDegree", 2);
    parameters.set("sampleSize", 20_000);
    parameters.set("percentDiscrete", 50.0);
    parameters.set("minCategories", 2);
    parameters.set("maxCategories", 4);
    parameters.set("dataType", "mixed");
    parameters.set("numRuns", 1);
    parameters.set("randomizeColumns", false);
    return parameters;
  }
}
