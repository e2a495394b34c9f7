package io.github.tetradssd.gui;

import com.google.gson.JsonObject;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataModelList;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.PluginDescriptor;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.tetrad.Adapters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The box's model for orienting: it follows a {@link PlanBox} and the experiments' Data boxes. */
@Internal
public final class OrientBox extends BoxModel {
  private static final long serialVersionUID = 1L;

  /**
   * What a data set is.
   *
   * @param target its experiment's target, or the column that names each row's; empty if unused
   * @param byColumn whether it is such a column
   */
  public record Role(String target, boolean byColumn) {
    static final Role UNUSED = new Role("", false);

    @Override
    public String toString() {
      return byColumn ? "named row by row in " + target : target.isEmpty() ? "(not used)" : target;
    }
  }

  /** A data set of a parent box, under a label that is the same when the file is opened again. */
  public record Source(String label, DataModel data) {}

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
    return Stream.of(
            Stream.of(Role.UNUSED),
            source.data().getVariables().stream()
                .filter(
                    v -> v instanceof DiscreteVariable && !graph.variables().contains(v.getName()))
                .map(v -> new Role(v.getName(), true)),
            graph.variables().stream()
                .filter(v -> !graph.neighbors(v).isEmpty())
                .sorted()
                .map(v -> new Role(v, false)))
        .flatMap(roles -> roles)
        .toList();
  }

  /** Returns the chosen role, or else the only one that the data set's name or columns suggest. */
  public Role role(Source source) {
    if (stored().get(source.label()) instanceof JsonObject chosen) {
      return new Role(chosen.get("target").getAsString(), chosen.get("byColumn").getAsBoolean());
    }
    List<Role> suggested =
        roles(source).stream()
            .filter(
                role ->
                    role.byColumn()
                        ? role.target().equalsIgnoreCase("target")
                        : !role.equals(Role.UNUSED) && mentions(source.label(), role.target()))
            .toList();
    return suggested.size() == 1 ? suggested.get(0) : Role.UNUSED;
  }

  /** Stores the user's choice. */
  public void setRole(Source source, Role role) {
    JsonObject chosen = new JsonObject();
    chosen.addProperty("target", role.target());
    chosen.addProperty("byColumn", role.byColumn());
    JsonObject roles = stored();
    roles.add(source.label(), chosen);
    JsonObject state = new JsonObject();
    state.addProperty("formatVersion", SettingsJson.FORMAT_VERSION);
    state.add("roles", roles);
    setState(state.toString());
  }

  /** Orients the graph from the data sets that have a role. */
  public Orientation orient(Progress progress) {
    Map<Source, Role> used = new LinkedHashMap<>();
    sources().forEach(source -> used.put(source, role(source)));
    used.values().removeIf(Role.UNUSED::equals);
    if (used.isEmpty()) {
      throw new InputException(
          "No data set has a target yet. Open the box that orients, and choose for each the"
              + " variable that its experiment set.");
    }
    Map<String, Observations> experiments = new HashMap<>();
    for (Map.Entry<Source, Role> entry : used.entrySet()) {
      Observations data = Adapters.data(entry.getKey().data());
      Role role = entry.getValue();
      if (role.byColumn() && used.size() == 1 && data instanceof DataTable rows) {
        return plan().study().orient(rows, role.target(), plan().settings(), progress);
      }
      if (role.byColumn()) {
        throw new InputException(
            "A data set that names each row's target must be the only one in use. Set the others to"
                + " \"(not used)\".");
      }
      if (experiments.put(role.target(), data) != null) {
        throw new InputException(
            "Two data sets have the target "
                + Words.quote(role.target())
                + ". Put their rows in one data set, or use only one.");
      }
    }
    return plan().study().orient(experiments, plan().settings(), progress);
  }

  /** Returns the graph with the tested and implied arrows. */
  @Override
  Graph result(Progress progress) {
    return Adapters.toTetrad(orient(progress).graph());
  }

  @Override
  List<?> inputs() {
    return List.of(
        plan().inputs(),
        sources().stream()
            .map(source -> List.of(role(source), KeptGraph.checksum(source.data())))
            .toList());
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

  private JsonObject stored() {
    if (state().isEmpty()) {
      return new JsonObject();
    }
    JsonObject document = JsonText.parse(state()).getAsJsonObject();
    if (document.get("formatVersion").getAsInt() != SettingsJson.FORMAT_VERSION) {
      throw new InputException(
          "This box was saved by a newer tetrad-ssd. Update tetrad-ssd to open it.");
    }
    return document.getAsJsonObject("roles");
  }

  private static boolean mentions(String label, String variable) {
    return Pattern.compile("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(variable) + "(?![\\p{L}\\d])")
        .matcher(label)
        .find();
  }
}
