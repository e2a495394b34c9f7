package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.SingleGraphAlg;
import edu.cmu.tetrad.algcomparison.utils.TakesExternalGraph;
import edu.cmu.tetrad.annotation.AlgorithmAnnotations;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import edu.cmu.tetradapp.model.GraphWrapper;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.Cancellation;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.TetradApiTest;
import io.github.tetradssd.tetrad.algorithm.AlgorithmParameters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Tetrad overwrites a file before it finds that a box cannot be saved. So every box and algorithm
 * of ours must be saveable however its work has ended.
 */
class SavingTest {
  enum Ending {
    SUCCESS,
    FAILURE,
    CANCELLATION
  }

  private final Graph graph = Adapters.toTetrad(GraphFile.read(Path.of("examples/graph.txt")));
  private final DataWrapper data = new DataWrapper(TetradApiTest.load("examples/data.txt"));

  @ParameterizedTest
  @EnumSource(Ending.class)
  void everyRegisteredBoxCanBeSaved(Ending ending) throws Exception {
    PlanBox plan = new PlanBox(new GraphWrapper(graph), data, new Parameters());
    if (ending == Ending.FAILURE) {
      plan.setSettings(Settings.defaults().with(Setting.TARGETS, "no such variable"));
    }
    DataWrapper experiment = new DataWrapper(TetradApiTest.load("examples/kinase.txt"));
    experiment.setName("Kinase");
    LearnBox learn = new LearnBox(new TetradSerializable[] {data, experiment}, new Parameters());
    ProposeBox propose = new ProposeBox(new TetradSerializable[] {data}, new Parameters());
    for (AllRowsBox box : List.of(learn, propose)) {
      box.setSettings(
          Settings.defaults()
              .with(Setting.RUNS, 10)
              .with(Setting.LEAVE_OUT, ending == Ending.FAILURE ? "no such variable" : ""));
    }
    if (ending == Ending.SUCCESS) {
      assertThat(propose.propose(Progress.NONE).totalSamples()).isPositive();
    }
    List<BoxModel> boxes =
        List.of(
            plan,
            new OrientBox(new KnowledgeEditable[] {plan, experiment}, new Parameters()),
            learn,
            propose);
    assertThat(boxes.stream().map(box -> box.getClass().getName()))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(PluginDescriptor.get("box.models").split(",\\s*"))
                .map(model -> PluginDescriptor.get(model + ".model"))
                .toList());

    for (BoxModel box : boxes) {
      switch (ending) {
        case SUCCESS -> assertThat(box.getGraph().getNumEdges()).isEqualTo(graph.getNumEdges());
        case FAILURE -> assertThatThrownBy(box::getGraph).isInstanceOf(InputException.class);
        case CANCELLATION -> {
          Cancellation stopped = new Cancellation();
          stopped.cancel();
          assertThatThrownBy(() -> box.result(stopped)).isInstanceOf(CancellationException.class);
        }
      }
      assertThat(savedAndOpened(box).state()).isEqualTo(box.state());
    }
  }

  @ParameterizedTest
  @EnumSource(Ending.class)
  void aSearchBoxWithAnyRegisteredAlgorithmCanBeSaved(Ending ending) throws Exception {
    AlgorithmParameters.register();
    List<Class<?>> ours =
        AlgorithmAnnotations.getInstance().getAnnotatedClasses().stream()
            .<Class<?>>map(found -> found.getClazz())
            .filter(type -> type.getName().contains("tetradssd"))
            .toList();
    assertThat(ours).isNotEmpty();

    for (Class<?> type : ours) {
      Algorithm algorithm = (Algorithm) type.getConstructor().newInstance();
      GeneralAlgorithmRunner search = new GeneralAlgorithmRunner(data, new Parameters());
      search.setAlgorithm(algorithm);
      if (algorithm instanceof TakesExternalGraph planner) {
        plan(search, planner, ending);
      } else {
        learn(search, ending);
      }
      GeneralAlgorithmRunner opened = savedAndOpened(search);
      assertThat(opened.getAlgorithm()).isInstanceOf(type);
      assertThat(opened.getGraphs()).hasSize(ending == Ending.SUCCESS ? 1 : 0);
    }
  }

  private void plan(GeneralAlgorithmRunner search, TakesExternalGraph algorithm, Ending ending) {
    switch (ending) {
      case SUCCESS -> {
        algorithm.setExternalGraph(new SingleGraphAlg(graph));
        search.execute();
      }
      case FAILURE ->
          assertThatThrownBy(search::execute)
              .hasMessageContaining("add an Intervention Sample Size box");
      case CANCELLATION -> {
        algorithm.setExternalGraph(new StoppedSearch(graph));
        assertThatThrownBy(search::execute).isInstanceOf(CancellationException.class);
      }
    }
  }

  private static void learn(GeneralAlgorithmRunner search, Ending ending) {
    search.getParameters().set("runs", "10");
    switch (ending) {
      case SUCCESS -> search.execute();
      case FAILURE -> {
        search.getParameters().set("leaveOut", "no such variable");
        assertThatThrownBy(search::execute).isInstanceOf(InputException.class);
      }
      case CANCELLATION -> {
        Thread.currentThread().interrupt();
        assertThatThrownBy(search::execute).isInstanceOf(CancellationException.class);
        Thread.interrupted();
      }
    }
  }

  @SuppressWarnings("unchecked")
  static <T> T savedAndOpened(T model) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(file)) {
      out.writeObject(model);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(file.toByteArray()))) {
      return (T) in.readObject();
    }
  }

  /** Ends the run in its middle, as Tetrad's Stop button does. */
  private static final class StoppedSearch extends SingleGraphAlg {
    private static final long serialVersionUID = 1L;

    StoppedSearch(Graph graph) {
      super(graph);
    }

    @Override
    public Graph search(DataModel data, Parameters parameters) {
      throw new CancellationException();
    }
  }
}
