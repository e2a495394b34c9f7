package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.data.DataModelList;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import edu.cmu.tetradapp.model.GraphWrapper;
import edu.cmu.tetradapp.model.KnowledgeBoxModel;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.TetradApiTest;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;

/** The boxes' models among Tetrad's own, without a window. */
class BoxesTest {
  private final PlanBox plan =
      new PlanBox(
          new GraphWrapper(Adapters.toTetrad(GraphFile.read(Path.of("examples/graph.txt")))),
          dataBox("Data1", "data.txt"),
          new Parameters());

  @Test
  void aRoleFollowsItsDataThroughANewNameAndItsNameThroughAnEdit() {
    DataWrapper experiment = dataBox("Data2", "kinase.txt");
    OrientBox box = new OrientBox(new KnowledgeEditable[] {plan, experiment}, new Parameters());
    box.setRole(box.sources().get(0), new OrientBox.Role("Kinase", false));
    experiment.setName("Receptor");
    assertThat(box.role(box.sources().get(0)).target()).isEqualTo("Kinase");
    ((DataSet) box.sources().get(0).data()).setDouble(0, 0, 1);
    assertThat(box.role(box.sources().get(0)).target()).isEqualTo("Kinase");
  }

  @Test
  void aRoleStoredInFormatOneByItsLabelAloneIsKept() {
    OrientBox box =
        new OrientBox(
            new KnowledgeEditable[] {plan, dataBox("Receptor", "kinase.txt")}, new Parameters());
    box.setState(
        "{\"formatVersion\":1,\"roles\":{\"Receptor\":{\"target\":\"Kinase\",\"byColumn\":false}}}");
    assertThat(box.role(box.sources().get(0)).target()).isEqualTo("Kinase");
  }

  @Test
  void knowledgeDrawnIntoTheOrientingBoxCounts() {
    DataWrapper experiment = dataBox("Kinase", "kinase.txt");
    KnowledgeBoxModel known =
        new KnowledgeBoxModel(new DataWrapper[] {experiment}, new Parameters());
    known.getKnowledge().setRequired("Ligand", "Receptor");
    OrientBox box =
        new OrientBox(new KnowledgeEditable[] {plan, experiment, known}, new Parameters());
    assertThat(box.orient(Progress.NONE).orientation().graph().arrows())
        .contains(new Arrow("Ligand", "Receptor"));
  }

  @Test
  void theSelectedDataSetIsPlannedWithItsOwnGraph() {
    DataWrapper data = dataBox("Data1", "data.txt");
    DataModelList sets = data.getDataModelList();
    sets.add(load("kinase.txt"));
    sets.setSelectedModel(sets.get(1));
    GraphWrapper graphs = new GraphWrapper(plan.getSourceGraph());
    graphs
        .getGraphs()
        .add(Adapters.toTetrad(CausalGraph.builder().edge("Kinase", "---", "Factor").build()));
    Plan second =
        new PlanBox(graphs, data, new Parameters())
            .study()
            .plan(Settings.defaults(), Progress.NONE);
    assertThat(second.graph().undirected()).hasSize(1);
    assertThat(second.components().get(0).observations()).isEqualTo(93);
  }

  @Test
  void theResultShownInTheSearchEditorIsPlannedWhateverTheDataBoxSelects() {
    DataWrapper data = dataBox("Data1", "data.txt");
    data.getDataModelList().add(load("receptor.txt"));
    data.getDataModelList().setSelectedModel(data.getDataModelList().get(0));
    GeneralAlgorithmRunner search = new GeneralAlgorithmRunner(data, new Parameters());
    search
        .getGraphs()
        .addAll(
            List.of(
                plan.getSourceGraph(), Adapters.toTetrad(Adapters.graph(plan.getSourceGraph()))));
    JTabbedPane tabs = twoTabs();
    SearchResults.follow(tabs, search);
    tabs.setSelectedIndex(1);

    PlanBox box = new PlanBox(search, new Parameters());
    assertThat(box.getDataModel()).isSameAs(data.getDataModelList().get(1));
    assertThat(box.getSourceGraph()).isSameAs(search.getGraphs().get(1));
    JTabbedPane reopened = twoTabs();
    SearchResults.follow(reopened, search);
    assertThat(reopened.getSelectedIndex()).isEqualTo(1);
  }

  @Test
  void aSearchBoxsOwnKnowledgeCounts() {
    GeneralAlgorithmRunner search =
        new GeneralAlgorithmRunner(dataBox("Data1", "data.txt"), new Parameters());
    search.setAlgorithm(new Pc(new FisherZ()));
    search.execute();
    search.getKnowledge().setForbidden("Receptor", "Ligand");
    assertThat(
            new PlanBox(search, new Parameters())
                .study()
                .plan(Settings.defaults(), Progress.NONE)
                .knownArrows())
        .contains(new Arrow("Ligand", "Receptor"));
  }

  private static JTabbedPane twoTabs() {
    JTabbedPane tabs = new JTabbedPane();
    List.of("first", "second").forEach(title -> tabs.addTab(title, new JPanel()));
    return tabs;
  }

  @Test
  void messagesSpeakOfTheEditor() {
    assertThat(
            Dialect.EDITOR.respell(
                "Use --to-cpdag, not --k0 or " + Setting.MAX_N.describe() + ", for a --> b."))
        .isEqualTo(
            "Use \"DAG to CPDAG\", not \"Evidence for inward\" or \"Largest experiment\", for a -->"
                + " b.");
  }

  private static DataWrapper dataBox(String name, String file) {
    DataWrapper box = new DataWrapper(load(file));
    box.setName(name);
    return box;
  }

  private static DataSet load(String file) {
    DataSet data = TetradApiTest.load("examples/" + file);
    data.setName("");
    return data;
  }

  @Test
  void aDataBoxNamedForControlsMakesTheExperimentATreatment() {
    OrientBox box =
        new OrientBox(
            new KnowledgeEditable[] {
              plan, dataBox("Kinase", "kinase.txt"), dataBox("Controls", "data.txt")
            },
            new Parameters());
    assertThat(Report.of(box.orient(Progress.NONE)).json())
        .isEqualTo(
            Cli.on(
                    Path.of("examples"),
                    "orient",
                    "--experiment",
                    "Kinase=examples/kinase.txt",
                    "--control",
                    "examples/data.txt",
                    "--format",
                    "json")
                .result());
  }
}
