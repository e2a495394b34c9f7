package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataModelList;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.AlgorithmRunner;
import edu.cmu.tetradapp.model.BayesImWrapper;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import edu.cmu.tetradapp.model.GraphSource;
import edu.cmu.tetradapp.model.GraphWrapper;
import edu.cmu.tetradapp.model.KnowledgeBoxModel;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import edu.cmu.tetradapp.model.SemImWrapper;
import edu.cmu.tetradapp.model.Simulation;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.InterventionPlanner;
import io.github.tetradssd.world.TrueModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The box's model for planning. Tetrad picks the constructor that fits the parents, and passes the
 * model being replaced if there is one.
 *
 * <p>It is {@link KnowledgeEditable} because Data boxes are too: Tetrad can hand any number of
 * parents to {@link OrientBox} only as an array of one type.
 */
@Internal
public final class PlanBox extends BoxModel implements KnowledgeEditable, Rehearsable {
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

  /** Follows a Search box and the linear model that its data came from. */
  public PlanBox(GeneralAlgorithmRunner search, SemImWrapper truth, Parameters parameters) {
    super(null, parameters, search, truth);
  }

  /** Follows a Search box and the Bayes net that its data came from. */
  public PlanBox(GeneralAlgorithmRunner search, BayesImWrapper truth, Parameters parameters) {
    super(null, parameters, search, truth);
  }

  @Override
  public Optional<Supplier<TrueModel>> truth() {
    return KnownTruth.among(List.of(parent(1), dataBox()), data -> data == getDataModel());
  }

  @Override
  public Rehearsal rehearse(Progress progress) {
    return SavedResult.REHEARSAL.renew(
        this,
        () -> Rehearsal.of(study().plan(settings(), progress), requireTruth(), progress),
        Rehearsal::content);
  }

  @Override
  public DataTable rehearsedRows(Progress progress) {
    return Rehearsal.rows(study().plan(settings(), progress), requireTruth());
  }

  /** Returns the stored settings. */
  @Override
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

  /** Orients the graph from the run sheets that were loaded into this box, if there are any. */
  public Optional<Verification> orientFromSheets(Progress progress) {
    Experiments experiments = Experiments.none();
    for (RowsBox.Source sheet : loadedSheets()) {
      experiments =
          new RowsBox.Role(Words.id(SheetColumn.TARGET), true).addTo(experiments, sheet.rows());
    }
    return loadedSheets().isEmpty()
        ? Optional.empty()
        : Optional.of(study().verify(experiments, settings(), progress));
  }

  /** Reads the parents as they are now. */
  public Study study() {
    return study(List.of());
  }

  /** Does the same, with the knowledge of further boxes. */
  Study study(List<Knowledge> more) {
    Study study = InterventionPlanner.study(getSourceGraph(), getDataModel()).with(knowledge(more));
    study =
        study.withNotes(
            allKnowledge(more).stream()
                .flatMap(each -> Adapters.knowledgeNotes(each, getVarNames()).stream())
                .distinct()
                .toList());
    int sets = dataBox().getDataModelList().size();
    return sets == 1
        ? study
        : study.withNotes(
            List.of(
                WarningCode.FILE_NOTE.saying(
                    "There are "
                        + sets
                        + " data sets. The plan uses only the one "
                        + (shownResult().isPresent()
                            ? "whose result the Search box last showed"
                            : "that is selected in the Data box")
                        + ", number "
                        + (selected() + 1)
                        + (graphs().size() == sets ? ", with its own graph." : "."))));
  }

  /**
   * Returns the graph as the loaded run sheets orient it. Without any, it has the marks that need
   * no experiment, and its targets are marked.
   */
  @Override
  Graph result(Progress progress) {
    return orientFromSheets(progress)
        .map(oriented -> Adapters.toTetrad(oriented.orientation().graph()))
        .orElseGet(() -> Adapters.toTetrad(study().plan(settings(), progress)));
  }

  @Override
  List<?> inputs() {
    return List.of(
        state(),
        GraphText.withProbabilities(Adapters.graph(getSourceGraph())),
        KeptGraph.checksum(getDataModel()),
        knowledge(List.of()));
  }

  /** Returns what the parents' knowledge and some more say about the graph. */
  BackgroundKnowledge knowledge(List<Knowledge> more) {
    CausalGraph graph = Adapters.graph(getSourceGraph());
    return BackgroundKnowledge.ofArrows(
        allKnowledge(more).stream().map(each -> Adapters.knowledge(each, graph)).toList());
  }

  /** A Search box has knowledge too: that of its own parents, or what was entered in it. */
  List<Knowledge> allKnowledge(List<Knowledge> more) {
    return Stream.of(
            Stream.of(getKnowledge()),
            parents(GeneralAlgorithmRunner.class).stream()
                .flatMap(search -> Stream.ofNullable(search.getKnowledge())),
            more.stream())
        .flatMap(each -> each)
        .toList();
  }

  @Override
  public Graph getSourceGraph() {
    List<Graph> graphs = graphs();
    Graph graph =
        graphs.size() > 1 && graphs.size() == dataBox().getDataModelList().size()
            ? graphs.get(selected())
            : ((GraphSource) parent(0)).getGraph();
    if (graph == null || graph.getNumNodes() == 0) {
      throw new InputException(
          parent(0) instanceof GeneralAlgorithmRunner
              ? "The Search box has no graph yet. Open it, run PC, FGES or FCI, and then open this"
                  + " box again."
              : "The parent box has no graph yet. Load or draw one there, and then open this box"
                  + " again.");
    }
    return graph;
  }

  @Override
  public DataModel getDataModel() {
    DataModelList sets = dataBox().getDataModelList();
    DataModel data = sets.isEmpty() ? null : sets.get(selected());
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

  /** Returns the place of the data set to plan. Equal data sets are told apart. */
  int selected() {
    DataModelList sets = dataBox().getDataModelList();
    return shownResult()
        .orElseGet(
            () ->
                IntStream.range(0, sets.size())
                    .filter(i -> sets.get(i) == sets.getSelectedModel())
                    .findFirst()
                    .orElse(0));
  }

  /** Returns the result that was chosen in a parent Search box, if it has one for each data set. */
  private OptionalInt shownResult() {
    return parent(0) instanceof GeneralAlgorithmRunner search
            && graphs().size() == dataBox().getDataModelList().size()
        ? SearchResults.shown(search)
        : OptionalInt.empty();
  }

  /** Returns the parent's graphs, of which a Search or Simulation box has one for each data set. */
  private List<Graph> graphs() {
    List<Graph> graphs =
        parent(0) instanceof AlgorithmRunner search
            ? search.getGraphs()
            : parent(0) instanceof Simulation simulation
                ? simulation.getGraphs()
                : parent(0) instanceof GraphWrapper box ? box.getGraphs() : null;
    return graphs == null ? List.of() : graphs;
  }

  private boolean hasOwnData() {
    return parent(1) instanceof DataWrapper;
  }

  DataWrapper dataBox() {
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
