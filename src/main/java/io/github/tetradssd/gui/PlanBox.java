package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataModelList;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import edu.cmu.tetradapp.model.GraphSource;
import edu.cmu.tetradapp.model.KnowledgeBoxModel;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.InterventionPlanner;
import java.util.List;

/**
 * The box's model for planning. Tetrad picks the constructor that fits the parents, and passes the
 * model being replaced if there is one.
 *
 * <p>It is {@link KnowledgeEditable} because Data boxes are too: Tetrad can hand any number of
 * parents to {@link OrientBox} only as an array of one type.
 */
@Internal
public final class PlanBox extends BoxModel implements KnowledgeEditable {
  private static final long serialVersionUID = 1L;

  /** Follows a Search box. */
  public PlanBox(GeneralAlgorithmRunner search, Parameters parameters) {
    super(null, parameters, search);
  }

  /** Follows a Search box, keeping the settings. */
  public PlanBox(GeneralAlgorithmRunner search, PlanBox previous, Parameters parameters) {
    super(previous, parameters, search);
  }

  /** Follows a Search box and a Knowledge box. */
  public PlanBox(
      GeneralAlgorithmRunner search, KnowledgeBoxModel knowledge, Parameters parameters) {
    super(null, parameters, search, knowledge);
  }

  /** Follows a Search box and a Knowledge box, keeping the settings. */
  public PlanBox(
      GeneralAlgorithmRunner search,
      KnowledgeBoxModel knowledge,
      PlanBox previous,
      Parameters parameters) {
    super(previous, parameters, search, knowledge);
  }

  /** Follows a graph and its data. */
  public PlanBox(GraphSource graph, DataWrapper data, Parameters parameters) {
    super(null, parameters, graph, data);
  }

  /** Follows a graph and its data, keeping the settings. */
  public PlanBox(GraphSource graph, DataWrapper data, PlanBox previous, Parameters parameters) {
    super(previous, parameters, graph, data);
  }

  /** Follows a graph, its data and a Knowledge box. */
  public PlanBox(
      GraphSource graph, DataWrapper data, KnowledgeBoxModel knowledge, Parameters parameters) {
    super(null, parameters, graph, data, knowledge);
  }

  /** Follows a graph, its data and a Knowledge box, keeping the settings. */
  public PlanBox(
      GraphSource graph,
      DataWrapper data,
      KnowledgeBoxModel knowledge,
      PlanBox previous,
      Parameters parameters) {
    super(previous, parameters, graph, data, knowledge);
  }

  /** Returns the stored settings. */
  public Settings settings() {
    try {
      return state().isEmpty() ? Settings.defaults() : SettingsJson.parse(state());
    } catch (InputException e) {
      throw e.at("The box's saved settings");
    }
  }

  /** Stores other settings. */
  public void setSettings(Settings settings) {
    setState(SettingsJson.document(settings).toString());
  }

  /** Reads the parents as they are now. */
  public Study study() {
    Study study = InterventionPlanner.study(getSourceGraph(), getDataModel(), getKnowledge());
    int sets = dataBox().getDataModelList().size();
    return sets == 1
        ? study
        : study.withNotes(
            List.of(
                WarningCode.FILE_NOTE.saying(
                    "There are "
                        + sets
                        + " data sets. The plan uses only the "
                        + (hasOwnData() ? "selected one." : "first, with the first graph."))));
  }

  /** Returns the graph with the arrows that need no experiment, and with the targets marked. */
  @Override
  Graph result(Progress progress) {
    return Adapters.toTetrad(study().plan(settings(), progress));
  }

  @Override
  List<?> inputs() {
    CausalGraph graph = Adapters.graph(getSourceGraph());
    return List.of(
        state(),
        GraphText.write(graph),
        KeptGraph.checksum(getDataModel()),
        Adapters.knowledge(getKnowledge(), graph));
  }

  @Override
  public Graph getSourceGraph() {
    Graph graph = ((GraphSource) parent(0)).getGraph();
    if (graph == null || graph.getNumNodes() == 0) {
      throw new InputException(
          parent(0) instanceof GeneralAlgorithmRunner
              ? "The Search box has no graph yet. Open it, run PC or FGES, and then open this box"
                  + " again."
              : "The parent box has no graph yet. Load or draw one there, and then open this box"
                  + " again.");
    }
    return graph;
  }

  @Override
  public DataModel getDataModel() {
    DataModelList sets = dataBox().getDataModelList();
    DataModel data = sets.isEmpty() ? null : hasOwnData() ? sets.getSelectedModel() : sets.get(0);
    if (data == null || data.getVariables().isEmpty()) {
      throw new InputException(
          "The Data or Simulation box has no data yet. Load or simulate some there, and then open"
              + " this box again.");
    }
    return data;
  }

  @Override
  public Knowledge getKnowledge() {
    return parents(KnowledgeBoxModel.class).stream()
        .findFirst()
        .map(KnowledgeBoxModel::getKnowledge)
        .orElseGet(Knowledge::new);
  }

  @Override
  public void setKnowledge(Knowledge knowledge) {
    throw new UnsupportedOperationException("Give this box a Knowledge box as a parent instead.");
  }

  @Override
  public List<String> getVarNames() {
    return getSourceGraph().getNodeNames();
  }

  private boolean hasOwnData() {
    return parent(1) instanceof DataWrapper;
  }

  private DataWrapper dataBox() {
    DataWrapper data =
        hasOwnData()
            ? (DataWrapper) parent(1)
            : ((GeneralAlgorithmRunner) parent(0)).getDataWrapper();
    if (data == null) {
      throw new InputException(
          "The Search box has no data behind it. Draw an edge to this box from the Data box too.");
    }
    return data;
  }
}
