package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataModelList;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.KnowledgeBoxModel;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.PluginDescriptor;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.roles.StatusColumns;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The box's model for orienting: it follows a {@link PlanBox} and the experiments' Data boxes. */
@Internal
public final class OrientBox extends BoxModel {
  private static final long serialVersionUID = 1L;

  /**
   * What a data set is.
   *
   * @param target its experiment's target, or the column that names each row's; empty if unused, or
   *     for shared controls
   * @param byColumn whether it is such a column
   * @param controls whether it holds untreated rows: all of it, or with a column those that have
   *     the label
   * @param label that label
   */
  public record Role(String target, boolean byColumn, boolean controls, String label) {
    static final Role UNUSED = new Role("", false);
    static final Role BY_STATUS = new Role("the status columns", true);
    static final Role SHARED_CONTROLS = new Role("", false, true, "");

    /** Creates a role without controls. */
    public Role(String target, boolean byColumn) {
      this(target, byColumn, false, "");
    }

    @Override
    public String toString() {
      if (byColumn) {
        return (controls
                ? "controls " + Words.quote(label) + "; targets in "
                : "named row by row in ")
            + target;
      }
      return controls
          ? "controls for " + (target.isEmpty() ? "all" : target)
          : target.isEmpty() ? "(not used)" : target;
    }

    Experiments addTo(Experiments experiments, Observations data) {
      if (!byColumn) {
        return controls ? experiments.withControls(target, data) : experiments.with(target, data);
      }
      if (data instanceof DataTable rows) {
        return experiments.withTable(rows, target, controls ? List.of(label) : List.of());
      }
      throw new InputException(
          "A data set that names each row's target needs rows, not a covariance matrix.");
    }
  }

  /** A data set of a parent box, under a label that is the same when the file is opened again. */
  public record Source(String label, DataModel data) {
    boolean isSame(Source other) {
      return data == other.data && label.equals(other.label);
    }
  }

  /** Follows a plan and any number of Data boxes. */
  public OrientBox(KnowledgeEditable[] parents, Parameters parameters) {
    super(null, parameters, (Object[]) parents);
    if (parents(PlanBox.class).size() != 1 || parents(DataWrapper.class).isEmpty()) {
      throw new InputException(PluginDescriptor.get("box.parents"));
    }
  }

  /** Returns the parents' data sets. */
  public List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (DataWrapper box : parents(DataWrapper.class)) {
      DataModelList sets = box.getDataModelList();
      for (int i = 0; i < sets.size(); i++) {
        String name = Objects.toString(sets.get(i).getName(), "");
        sources.add(
            new Source(
                box.getName()
                    + (sets.size() > 1 ? " #" + (i + 1) : "")
                    + (name.isEmpty() ? "" : ": " + name),
                sets.get(i)));
      }
    }
    sources.sort(Comparator.comparing(Source::label));
    return sources;
  }

  /** Returns the roles that a data set could have. */
  public List<Role> roles(Source source) {
    CausalGraph graph = Adapters.graph(getSourceGraph());
    NameMatcher names = new NameMatcher(graph.variables(), "the graph");
    TargetLabels labels =
        new TargetLabels(graph.variables(), settings().tableOptions().targetMap(), List.of());
    Predicate<String> namesTarget = label -> labels.of(label).kind() == TargetLabels.Kind.TARGETS;
    List<Role> roles = new ArrayList<>(List.of(Role.UNUSED));
    boolean statuses =
        Adapters.data(source.data()) instanceof DataTable rows
            && !new StatusColumns(rows, labels).inUse().isEmpty();
    if (statuses) {
      roles.addAll(
          List.of(
              Role.BY_STATUS, new Role(Role.BY_STATUS.target(), true, true, TargetLabels.NONE)));
    }
    for (Node variable : source.data().getVariables()) {
      if (variable instanceof DiscreteVariable column
          && names.find(column.getName()).isEmpty()
          && column.getCategories().stream().anyMatch(namesTarget)) {
        roles.add(new Role(column.getName(), true));
        column.getCategories().stream()
            .filter(namesTarget.negate())
            .flatMap(label -> Stream.of(label, TargetLabels.asControl(label)))
            .distinct()
            .sorted()
            .forEach(label -> roles.add(new Role(column.getName(), true, true, label)));
      }
    }
    boolean any = plan().settings().toCpdag() || plan().settings().verifies();
    List<String> targets =
        graph.variables().stream()
            .filter(v -> !(any ? graph.adjacent(v) : graph.neighbors(v)).isEmpty())
            .sorted()
            .toList();
    targets.forEach(target -> roles.add(new Role(target, false)));
    roles.add(Role.SHARED_CONTROLS);
    targets.forEach(target -> roles.add(new Role(target, false, true, "")));
    return roles;
  }

  /**
   * Returns the chosen role, or else the only one that the data set's name or columns first
   * suggested.
   */
  public Role role(Source source) {
    return roles().entrySet().stream()
        .filter(entry -> entry.getKey().isSame(source))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Role.UNUSED);
  }

  /** Returns the role of every data set in use, and stores them so that no new name changes one. */
  private synchronized Map<Source, Role> roles() {
    List<Source> sources = sources();
    Map<Source, Role> roles = new OrientState(state()).of(sources);
    sources.stream()
        .filter(source -> !roles.containsKey(source))
        .forEach(source -> suggested(source).ifPresent(role -> roles.put(source, role)));
    if (!roles.isEmpty()) {
      setState(new OrientState(state()).state(sources, roles));
    }
    return roles;
  }

  private Optional<Role> suggested(Source source) {
    boolean controls = mentions(source.label(), "control") || mentions(source.label(), "controls");
    List<Role> suggested =
        roles(source).stream()
            .filter(
                role ->
                    role.byColumn()
                        ? !role.controls()
                            && (role.target().equalsIgnoreCase("target")
                                || role.equals(Role.BY_STATUS))
                        : !role.target().isEmpty()
                            && role.controls() == controls
                            && mentions(source.label(), role.target()))
            .toList();
    return suggested.size() == 1
        ? Optional.of(suggested.get(0))
        : Optional.of(Role.SHARED_CONTROLS).filter(role -> controls && suggested.isEmpty());
  }

  /**
   * Returns the planning box's settings, with this box's own for reading the experiments' tables.
   */
  public Settings settings() {
    return new OrientState(state()).over(plan().settings());
  }

  /** Stores other settings for reading the tables. */
  public synchronized void setSettings(Settings settings) {
    setState(new OrientState(state()).state(settings, plan().settings()));
  }

  /** Stores the user's choice. */
  public synchronized void setRole(Source source, Role role) {
    List<Source> sources = sources();
    Map<Source, Role> roles = new OrientState(state()).of(sources);
    sources.stream().filter(source::isSame).forEach(same -> roles.put(same, role));
    setState(new OrientState(state()).state(sources, roles));
  }

  /** Orients the graph from the data sets that have a role. */
  public Verification orient(Progress progress) {
    Map<Source, Role> used = new LinkedHashMap<>();
    roles().entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().label()))
        .forEach(entry -> used.put(entry.getKey(), entry.getValue()));
    used.values().removeIf(Role.UNUSED::equals);
    if (used.isEmpty()) {
      throw new InputException(
          "No data set has a target yet. Open the box that orients, and choose for each the"
              + " variable that its experiment set.");
    }
    Experiments experiments = Experiments.none();
    for (Map.Entry<Source, Role> entry : used.entrySet()) {
      experiments = entry.getValue().addTo(experiments, Adapters.data(entry.getKey().data()));
    }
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

  private static boolean mentions(String label, String variable) {
    return Pattern.compile("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(variable) + "(?![\\p{L}\\d])")
        .matcher(label)
        .find();
  }
}
