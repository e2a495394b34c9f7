package io.github.tetradssd.gui;

import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.graph.Triple;
import edu.cmu.tetrad.search.utils.MeekRules;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.AlgorithmRunner;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.tetrad.Adapters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Tetrad asks of a box's model. {@link AlgorithmRunner} is the one interface that makes a
 * class a model in every version without naming a type that moved; most of its methods do not
 * apply.
 *
 * <p>A saved {@code .tet} file holds this class's name and its three saved fields, so none of them
 * may change. All that is ours goes into {@code state}, as versioned JSON.
 */
@Internal
public abstract class BoxModel implements AlgorithmRunner {
  private static final long serialVersionUID = 1L;
  private static final String STATE_KEY = "tetradSsdState";

  /** The box's name. */
  private String name = "";

  /** The user's choices, or empty for none. */
  private volatile String state;

  /** The parent boxes' models and this box's parameters, which Tetrad saves anyway. */
  @SuppressWarnings("serial")
  private final Object[] parents;

  private transient @Nullable KeptGraph kept;
  private transient @Nullable LoadedSheets sheets;

  /** Takes the state of the model that this one replaces, or else the one in the parameters. */
  BoxModel(@Nullable BoxModel previous, Parameters parameters, Object... parents) {
    this.parents = Stream.concat(Stream.of(parents), Stream.of(parameters)).toArray();
    state = previous != null ? previous.state : String.valueOf(parameters.get(STATE_KEY, ""));
    parameters.set(STATE_KEY, state);
  }

  final String state() {
    return state;
  }

  final void setState(String json) {
    state = json;
    getParams().set(STATE_KEY, json);
  }

  final Object parent(int index) {
    return parents[index];
  }

  final <T> List<T> parents(Class<T> type) {
    return Stream.of(parents).filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the settings. */
  public abstract Settings settings();

  /**
   * Reads a filled run sheet, and keeps it in this box. Returns what was assumed about the file.
   */
  public final List<Warning> loadSheet(Path file) {
    return sheets().add(file, getDataModel(), settings());
  }

  /** Forgets the run sheet that was loaded last. */
  public final void removeSheet() {
    sheets().removeLast();
  }

  /** Returns the run sheets that were loaded into this box. */
  public final List<RowsBox.Source> loadedSheets() {
    return sheets().sources();
  }

  /**
   * Returns the sheets of the boxes of ours above this one, each under its box's name, and then its
   * own.
   */
  final Stream<RowsBox.Source> allSheets(String prefix) {
    return Stream.concat(
        parents(BoxModel.class).stream()
            .flatMap(parent -> parent.allSheets(parent.getName() + ", ")),
        loadedSheets().stream()
            .map(sheet -> new RowsBox.Source(prefix + sheet.label(), sheet.data())));
  }

  final synchronized LoadedSheets sheets() {
    if (sheets == null) {
      sheets = new LoadedSheets(getParams());
    }
    return sheets;
  }

  /** Returns everything that the result depends on, as values that can be compared. */
  abstract List<?> inputs();

  /** Works out the graph for the boxes downstream. */
  abstract Graph result(Progress progress);

  /**
   * Returns the result, or once the experiments have been rehearsed, the graph that the rehearsal
   * gave.
   */
  @Override
  public final Graph getGraph() {
    return NodePlaces.like(
        getSourceGraph(),
        savedRehearsal()
            .map(rehearsal -> Adapters.toTetrad(rehearsal.after()))
            .orElseGet(() -> kept().get(List.of(inputs(), loadedSheets()), this::result)));
  }

  private synchronized KeptGraph kept() {
    if (kept == null) {
      kept = new KeptGraph();
    }
    return kept;
  }

  @Override
  public final String getName() {
    return name;
  }

  /**
   * Tetrad names a new model at once. A parent of the same name is the model of another task that
   * this one replaces, which Tetrad passes with the parents.
   */
  @Override
  public final void setName(String name) {
    if (this.name.isEmpty() && !name.isEmpty() && this instanceof AllRowsBox) {
      Arrays.setAll(
          parents,
          i -> parents[i] instanceof BoxModel old && name.equals(old.name) ? "" : parents[i]);
    }
    this.name = name;
  }

  @Override
  public final Parameters getParams() {
    return (Parameters) parents[parents.length - 1];
  }

  @Override
  public final List<Graph> getGraphs() {
    return new ArrayList<>(List.of(getGraph()));
  }

  @Override
  public final String getAlgorithmName() {
    return PluginDescriptor.get("box.label");
  }

  /** Does nothing: results are worked out from the parents whenever they are asked for. */
  @Override
  public final void execute() {}

  @Override
  public final boolean supportsKnowledge() {
    return true;
  }

  @Override
  public final @Nullable MeekRules getMeekRules() {
    return null;
  }

  @Override
  public final @Nullable Graph getExternalGraph() {
    return null;
  }

  @Override
  public final void setExternalGraph(Graph graph) {}

  @Override
  public final List<String> getTriplesClassificationTypes() {
    return new ArrayList<>();
  }

  @Override
  public final List<List<Triple>> getTriplesLists(Node node) {
    return new ArrayList<>();
  }

  @Override
  public final Map<String, String> getParamSettings() {
    return new HashMap<>();
  }

  @Override
  public final Map<String, String> getAllParamSettings() {
    return new HashMap<>();
  }

  @Override
  public final void setAllParamSettings(Map<String, String> settings) {}

  /** Returns the last rehearsal, unless the inputs have changed since. */
  public final Optional<Rehearsal> savedRehearsal() {
    return SavedResult.REHEARSAL.in(this).map(Rehearsal::new);
  }
}
