package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.KnowledgeBoxModel;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.reading.Source;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The box's model for orienting: it follows a {@link PlanBox} and the experiments' Data boxes. */
@Internal
public final class OrientBox extends RowsBox {
  private static final long serialVersionUID = 1L;

  /** Follows a plan and any number of Data boxes. */
  public OrientBox(KnowledgeEditable[] parents, Parameters parameters) {
    super(parameters, (Object[]) parents);
    if (parents(PlanBox.class).size() != 1) {
      throw new InputException(
          "To orient edges, draw an edge to this box from one box that has planned the"
              + " experiments.");
    }
  }

  @Override
  Settings inherited() {
    return plan().settings();
  }

  @Override
  public Map<SettingGroup, List<Setting>> ownSettings() {
    return Map.of(SettingGroup.TABLES, SettingGroup.TABLES.members());
  }

  @Override
  public List<Role> roles(Source source) {
    return withChosenColumn(choices(source).all(), source, choices(source));
  }

  @Override
  Optional<Role> suggested(Source source) {
    return choices(source).suggested();
  }

  private RoleChoices choices(Source source) {
    CausalGraph graph = Adapters.graph(getSourceGraph());
    boolean any = plan().settings().toCpdag() || plan().settings().verifies();
    return new RoleChoices(
        source,
        graph.variables(),
        graph.variables().stream()
            .filter(v -> !(any ? graph.adjacent(v) : graph.undecided(v)).isEmpty())
            .sorted()
            .toList(),
        settings().tableOptions().targetMap(),
        source);
  }

  @Override
  public List<ColumnRole> columns() {
    return study().columns(experiments().orElse(Experiments.none()), settings());
  }

  /** Orients the graph from the data sets that have a role. */
  public Verification orient(Progress progress) {
    Experiments experiments =
        experiments()
            .orElseThrow(
                () ->
                    new InputException(
                        "No experiment has been given yet. Load a filled run sheet, or choose the"
                            + " target of each data set in the list on the left."));
    return study().verify(experiments, settings(), progress);
  }

  /** Returns the graph with the tested and implied arrows. */
  @Override
  Graph result(Progress progress) {
    return Adapters.toTetrad(orient(progress).orientation().graph());
  }

  @Override
  List<?> inputs() {
    roles();
    return List.of(plan().inputs(), plan().knowledge(knowledge()), state());
  }

  @Override
  public Graph getSourceGraph() {
    return plan().getSourceGraph();
  }

  @Override
  public DataModel getDataModel() {
    return plan().getDataModel();
  }

  private PlanBox plan() {
    return parents(PlanBox.class).get(0);
  }

  private Study study() {
    return plan().study(knowledge());
  }

  private List<Knowledge> knowledge() {
    return parents(KnowledgeBoxModel.class).stream().map(KnowledgeBoxModel::getKnowledge).toList();
  }

  /** A file from before roles had checksums gets them as it opens, ahead of any renaming. */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    in.registerValidation(
        () -> {
          try {
            roles();
          } catch (InputException e) {
            return; // the editor says what is wrong
          }
        },
        0);
  }

  @Override
  List<DataWrapper> dataBoxesBehind() {
    return Stream.concat(Stream.of(plan().dataBox()), dataBoxes().stream()).toList();
  }
}
