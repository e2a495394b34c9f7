package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetradapp.model.SessionNodeWrapper;
import edu.cmu.tetradapp.model.SessionWrapper;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.PromisesTest;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.report.Report;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The boxes that learn and propose, in files that a release saved. The files are never regenerated.
 */
class StoredBoxesTest {
  /** A box stores its rows and settings, and learns these afresh by the present method. */
  private static final String[] RELEARNED = {
    "agreement", "edges", "responses", "ownChanges", "warnings"
  };

  private static final Path STORED = Path.of("src/test/resources/stored");

  @Test
  void rolesSettingsAndLoadedSheetsAreKept() throws Exception {
    List<Object> models = modelsIn("learned.tet");
    LearnBox learn = only(LearnBox.class, models);
    ProposeBox propose = only(ProposeBox.class, models);

    assertThat(learn.sources().stream().map(learn::role).map(String::valueOf))
        .containsExactly("observations", "Kinase");
    PromisesTest.assertKept(
        STORED.resolve("learn.json"), Report.of(learn.learn(Progress.NONE)).json());
    assertThat(propose.loadedSheets())
        .extracting(RowsBox.Source::label)
        .containsExactly("Run sheet 1: round1.csv");
    assertThat(
            Cli.withoutColumns(
                JsonParser.parseString(Report.of(propose.propose(Progress.NONE)).json())))
        .isEqualTo(
            Cli.withoutColumns(
                Cli.in(
                        Path.of("examples"),
                        "propose --dataset data.txt --experiments round1.csv --runs 40 --format"
                            + " json")
                    .json()));
  }

  @Test
  void theRowsOfARehearsalAreKeptWithTheirTrueModel() throws Exception {
    List<Object> models = modelsIn("rehearsed.tet");
    ProposeBox propose = only(ProposeBox.class, models);
    int observed = ((DataSet) propose.getDataModel()).getNumRows();
    int drawn = ((DataSet) only(RehearsedRows.class, models).getSelectedDataModel()).getNumRows();

    assertThat(drawn).isPositive();
    assertThat(only(LearnBox.class, models).learn(Progress.NONE).rows())
        .isEqualTo(observed + drawn);
    assertThat(propose.requireTruth().graph().variables())
        .containsExactlyInAnyOrderElementsOf(propose.getDataModel().getVariableNames());
  }

  @Test
  void aLoadedScreenIsKeptWithItsSize() throws Exception {
    List<Object> models = modelsIn("screen.tet");
    ProposeBox propose = only(ProposeBox.class, models);
    PromisesTest.assertKept(
        STORED.resolve("screen.json"),
        Report.of(only(LearnBox.class, models).learn(Progress.NONE)).json(),
        RELEARNED);
    CausalGraph graph = only(LearnBox.class, models).learn(Progress.NONE).graph();
    assertThat(graph.loops()).containsExactly(new Link("Kinase", "Phosphatase"));
    assertThat(graph.without(graph.loops()).arrows())
        .containsExactlyInAnyOrderElementsOf(
            Cli.objects(
                    JsonParser.parseString(Files.readString(STORED.resolve("screen.json")))
                        .getAsJsonObject(),
                    "edges")
                .stream()
                .filter(edge -> !edge.get("from").isJsonNull())
                .map(
                    edge -> new Arrow(edge.get("from").getAsString(), edge.get("to").getAsString()))
                .toList());
    assertThat(propose.hasProposal()).isTrue();
    PromisesTest.assertKept(
        STORED.resolve("screen-size.json"),
        Report.of(propose.propose(Progress.NONE)).json(),
        "instruction");
  }

  private static List<Object> modelsIn(String file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(STORED.resolve(file)))) {
      Object first = in.readObject();
      SessionWrapper saved =
          (SessionWrapper) (first instanceof SessionWrapper ? first : in.readObject());
      return saved.getNodes().stream()
          .<Object>map(node -> ((SessionNodeWrapper) node).getSessionNode().getModel())
          .toList();
    }
  }

  private static <T> T only(Class<T> type, List<Object> models) {
    List<T> found = models.stream().filter(type::isInstance).map(type::cast).toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
