package io.github.tetradssd.gui;

import edu.cmu.tetrad.algcomparison.simulation.Simulation;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.EdgeListGraph;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import edu.cmu.tetradapp.model.BayesImWrapper;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import edu.cmu.tetradapp.model.GraphSource;
import edu.cmu.tetradapp.model.KnowledgeBoxModel;
import edu.cmu.tetradapp.model.SemImWrapper;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.reading.Source;
import io.github.tetradssd.study.roles.ColumnNames;
import io.github.tetradssd.study.roles.TargetColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.tetrad.Adapters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A box that works on all the rows of its parents. Any box with a graph among them gives a graph to
 * start from.
 */
@Internal
public abstract class AllRowsBox extends RowsBox {
  private static final long serialVersionUID = 1L;

  /** The last graph, since learning takes a while and several settings leave it as it is. */
  private transient volatile @Nullable Learned learned;

  private record Learned(List<?> inputs, LearnedGraph graph) {}

  /** Tetrad puts the parameters and the model that is being replaced among the parents too. */
  AllRowsBox(TetradSerializable[] parents, Parameters parameters) {
    super(
        parameters,
        Stream.of(parents)
            .filter(
                parent ->
                    !(parent instanceof Parameters
                        || (parent instanceof BoxModel old && old.getParams() == parameters)))
            .toArray());
    if (dataBoxes().isEmpty()) {
      throw new InputException(
          "This box needs rows: draw an edge to it from a Data, Simulation or Search box.");
    }
  }

  /** Returns the task whose settings this box has. */
  public abstract Task task();

  /** Learns the graph. */
  abstract LearnedGraph learnAfresh(Progress progress);

  /** Returns the settings for learning the graph. */
  private Settings toLearn() {
    return task().toLearn(settings());
  }

  /** Learns the graph, unless nothing has changed since it was last learned. */
  public final LearnedGraph learn(Progress progress) {
    List<?> inputs = inputs();
    Learned known = learned;
    if (known == null || !known.inputs().equals(inputs)) {
      known = new Learned(inputs, learnAfresh(progress));
      learned = known;
    }
    progress.checkCancelled();
    return known.graph();
  }

  @Override
  final Graph result(Progress progress) {
    return Adapters.toTetrad(learn(progress));
  }

  @Override
  final List<?> inputs() {
    return List.of(rows(), toLearn());
  }

  /** A box under another of its kind reads the rows as that one does. */
  @Override
  final Settings inherited() {
    return parents(AllRowsBox.class).stream()
        .findFirst()
        .map(AllRowsBox::toLearn)
        .orElse(Settings.defaults());
  }

  @Override
  public final Map<SettingGroup, List<Setting>> ownSettings() {
    return SettingGroup.of(task());
  }

  @Override
  public final List<Role> roles(Source source) {
    List<Role> roles = new ArrayList<>(choices(source).all());
    roles.add(1, Role.OBSERVATIONS);
    labelColumn(source)
        .map(column -> new Role(column, true))
        .filter(role -> !roles.contains(role))
        .ifPresent(role -> roles.add(2, role));
    if (sources().size() > 1) {
      roles.add(2, Role.SAMPLE_SHEET);
    }
    return withChosenColumn(roles, source, choices(source));
  }

  @Override
  public final List<ColumnRole> columns() {
    return Learner.of(experiments().orElseThrow(AllRowsBox::noRows)).columns(toLearn());
  }

  /** A data set keeps the role that it has in a parent of ours. */
  @Override
  final Optional<Role> suggested(Source source) {
    return parents(RowsBox.class).stream()
        .flatMap(
            parent ->
                parent.sources().stream()
                    .filter(own -> own.data() == source.data())
                    .map(parent::role))
        .findFirst()
        .or(() -> guessed(source));
  }

  /**
   * A simulation's further data sets come from other models, so only the one that a parent search
   * or plan has selected is used, or else the first.
   */
  private Optional<Role> guessed(Source source) {
    if (dataBoxes().stream()
        .anyMatch(
            box ->
                box instanceof Simulation
                    && IntStream.range(0, box.getDataModelList().size())
                        .anyMatch(
                            i ->
                                i != selected(box)
                                    && box.getDataModelList().get(i) == source.data()))) {
      return Optional.of(Role.UNUSED);
    }
    if (isSampleSheet(source)) {
      return Optional.of(Role.SAMPLE_SHEET);
    }
    List<Role> byColumn =
        choices(source).all().stream()
            .filter(
                role ->
                    role.byColumn()
                        && (role.equals(Role.BY_STATUS)
                            || ColumnNames.TREATMENT.fits(role.target())
                            || labelColumn(source).equals(Optional.of(role.target()))))
            .toList();
    return byColumn.stream()
        .filter(role -> TargetLabels.suggestsControls(role.label()))
        .findFirst()
        .or(() -> byColumn.stream().findFirst())
        .or(
            () ->
                labelColumn(source)
                    .filter(
                        column ->
                            sources().stream()
                                .anyMatch(
                                    other -> !other.data().getVariableNames().contains(column)))
                    .map(column -> new Role(column, true)))
        .or(() -> sources().size() > 1 ? choices(source).suggested() : Optional.empty())
        .or(() -> Optional.of(Role.OBSERVATIONS));
  }

  /**
   * Returns a parent's graph, or an empty one. That of a simulation or an instantiated model is the
   * truth, and is not used.
   */
  @Override
  public final Graph getSourceGraph() {
    return parents(GraphSource.class).stream()
        .filter(
            parent ->
                !(parent instanceof DataWrapper
                    || parent instanceof SemImWrapper
                    || parent instanceof BayesImWrapper))
        .flatMap(
            parent ->
                Stream.ofNullable(
                    parent instanceof BoxModel ours
                        ? ours.getSourceGraph()
                        : parent instanceof GeneralAlgorithmRunner search
                                && SearchResults.shown(search).isPresent()
                            ? search.getGraphs().get(SearchResults.shown(search).getAsInt())
                            : parent.getGraph()))
        .findFirst()
        .orElseGet(EdgeListGraph::new);
  }

  @Override
  public final DataModel getDataModel() {
    return sources().stream()
        .min(Comparator.comparing(this::isSampleSheet))
        .orElseThrow(AllRowsBox::noRows)
        .data();
  }

  /**
   * Returns the Data and Simulation boxes among the parents, and those behind a search or a box of
   * ours.
   */
  @Override
  final List<DataWrapper> dataBoxes() {
    Set<DataWrapper> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return Stream.of(
            parents(DataWrapper.class).stream(),
            parents(GeneralAlgorithmRunner.class).stream()
                .flatMap(search -> Stream.ofNullable(search.getDataWrapper())),
            parents(PlanBox.class).stream().map(PlanBox::dataBox),
            parents(RowsBox.class).stream().flatMap(parent -> parent.dataBoxesBehind().stream()))
        .flatMap(each -> each)
        .filter(seen::add)
        .toList();
  }

  final Learner learner() {
    Learner learner = Learner.of(experiments().orElseThrow(AllRowsBox::noRows)).with(knowledge());
    List<String> variables = learner.variables(toLearn());
    learner =
        learner.withNotes(
            allKnowledge().stream()
                .flatMap(each -> Adapters.knowledgeNotes(each, variables).stream())
                .distinct()
                .toList());
    Graph start = getSourceGraph();
    return start.getNumNodes() == 0 ? learner : learner.startingFrom(Adapters.graph(start));
  }

  /** Returns all that the graph depends on besides the settings. */
  private List<?> rows() {
    return List.of(
        sources().stream()
            .map(source -> List.of(KeptGraph.checksum(source.data()), role(source)))
            .toList(),
        GraphText.write(Adapters.graph(getSourceGraph())),
        knowledge());
  }

  private BackgroundKnowledge knowledge() {
    return BackgroundKnowledge.ofArrows(allKnowledge().stream().map(Adapters::knowledge).toList());
  }

  private List<Knowledge> allKnowledge() {
    return Stream.of(
            parents(KnowledgeBoxModel.class).stream().map(KnowledgeBoxModel::getKnowledge),
            parents(GeneralAlgorithmRunner.class).stream()
                .flatMap(search -> Stream.ofNullable(search.getKnowledge())),
            parents(PlanBox.class).stream().flatMap(plan -> plan.allKnowledge(List.of()).stream()),
            parents(AllRowsBox.class).stream().flatMap(parent -> parent.allKnowledge().stream()))
        .flatMap(each -> each)
        .toList();
  }

  private int selected(DataWrapper box) {
    return IntStream.concat(
            parents(PlanBox.class).stream()
                .filter(plan -> plan.dataBox() == box)
                .mapToInt(PlanBox::selected),
            parents(GeneralAlgorithmRunner.class).stream()
                .filter(search -> search.getDataWrapper() == box)
                .flatMapToInt(search -> SearchResults.shown(search).stream()))
        .findFirst()
        .orElse(0);
  }

  private RoleChoices choices(Source source) {
    Optional<String> labels = labelColumn(source);
    List<String> variables =
        source.data().getVariableNames().stream()
            .filter(name -> !labels.equals(Optional.of(name)))
            .toList();
    return new RoleChoices(
        source,
        variables,
        variables.stream().sorted().toList(),
        settings().tableOptions().targetMap(),
        sources().stream()
            .filter(other -> labels.isEmpty() && isSampleSheet(other))
            .findFirst()
            .orElse(source));
  }

  private static Optional<String> labelColumn(Source source) {
    return source.data().getVariableNames().stream()
                .anyMatch(name -> ColumnNames.TREATMENT.fits(name) || ColumnNames.ARM.fits(name))
            && source.rows() instanceof DataTable rows
        ? TargetColumns.called(rows)
        : Optional.empty();
  }

  private static InputException noRows() {
    return new InputException(
        "There are no rows to learn from. Load a screen here or some data in a parent box, and say"
            + " in the list on the left of this box what each data set is.");
  }

  @Override
  public final List<DataModel> dataSets() {
    return sources().stream().map(Source::data).toList();
  }

  /**
   * Reads a screen's table, 10x's matrix or a sample sheet, and keeps it in this box. Returns what
   * was assumed about the file.
   */
  public final List<Warning> loadScreen(Path file) {
    List<Warning> notes = sheets().addScreen(file, settings());
    // A sample sheet makes experiments of what looked like observations.
    if (isSampleSheet(sources().get(sources().size() - 1))) {
      sources().stream()
          .filter(source -> role(source).equals(Role.OBSERVATIONS))
          .forEach(source -> suggested(source).ifPresent(role -> setRole(source, role)));
    }
    return notes;
  }

  /**
   * A sample sheet says what was done to named samples, and has none of the measurements of a wider
   * data set.
   */
  private boolean isSampleSheet(Source source) {
    List<String> columns = source.data().getVariableNames();
    return labelColumn(source).isPresent()
        && source.data() instanceof DataSet rows
        && rows.getVariables().stream()
            .anyMatch(
                column ->
                    column instanceof DiscreteVariable names
                        && 2 * names.getNumCategories() > rows.getNumRows())
        && sources().stream()
            .anyMatch(
                other ->
                    labelColumn(other).isEmpty()
                        && other.data().getVariables().stream()
                            .filter(ContinuousVariable.class::isInstance)
                            .map(Node::getName)
                            .noneMatch(columns::contains));
  }

  /**
   * Returns the roles under which the tables that are read as doses would be treatments, with their
   * untreated rows as controls.
   */
  public final List<Map.Entry<Source, Role>> asTreatments() {
    return sources().stream()
        .flatMap(
            source -> {
              Role now = role(source);
              return roles(source).stream()
                  .filter(
                      other ->
                          now.byColumn()
                              && !now.controls()
                              && other.controls()
                              && other.target().equals(now.target())
                              && (other.label().equalsIgnoreCase(TargetLabels.NONE)
                                  || TargetLabels.suggestsControls(other.label())))
                  .limit(1)
                  .map(other -> Map.entry(source, other));
            })
        .toList();
  }
}
