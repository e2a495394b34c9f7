package io.github.tetradssd.gui;

import static java.util.Objects.requireNonNull;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataModelList;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.RoleSettings;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.tetrad.Adapters;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A box that reads experiments from its parents' data sets, each of which the user gives a role.
 */
@Internal
public abstract class RowsBox extends BoxModel {
  private static final long serialVersionUID = 1L;

  /**
   * What a data set is.
   *
   * @param target its experiment's target, or the column that names each row's; empty if unused,
   *     for observations, or for shared controls
   * @param byColumn whether it is such a column
   * @param controls whether it holds untreated rows: all of it, or with a column those that have
   *     the label
   * @param label that label
   */
  public record Role(String target, boolean byColumn, boolean controls, String label) {
    static final Role UNUSED = new Role("", false);
    static final Role OBSERVATIONS = new Role("", true);
    static final Role BY_STATUS = new Role("the status columns", true);
    static final Role SAMPLE_SHEET = new Role("the sample sheet", true);
    static final Role SHARED_CONTROLS = new Role("", false, true, "");

    /** Creates a role without controls. */
    public Role(String target, boolean byColumn) {
      this(target, byColumn, false, "");
    }

    @Override
    public String toString() {
      if (equals(OBSERVATIONS)) {
        return "observations";
      }
      if (equals(SAMPLE_SHEET)) {
        return "sample sheet";
      }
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
      if (equals(OBSERVATIONS)) {
        return experiments.withObservations(data);
      }
      if (!byColumn) {
        return controls ? experiments.withControls(target, data) : experiments.with(target, data);
      }
      if (data instanceof DataTable rows) {
        return equals(SAMPLE_SHEET)
            ? experiments.withSampleSheet(rows)
            : experiments.withTable(rows, target, controls ? List.of(label) : List.of());
      }
      throw new InputException(
          "A data set that names each row's target needs rows, not a covariance matrix.");
    }
  }

  /** A data set of a parent box, under a label that is the same when the file is opened again. */
  public record Source(String label, DataModel data) {
    /** Returns the data, whose rows messages place in this data set. */
    Observations rows() {
      Observations rows = Adapters.data(data);
      return rows instanceof DataTable table
          ? table.placedBy(row -> table.place(row, label))
          : rows;
    }

    boolean isSame(Source other) {
      return data == other.data && label.equals(other.label);
    }
  }

  RowsBox(Parameters parameters, Object... parents) {
    super(null, parameters, parents);
  }

  /** Returns the settings that this box starts from. */
  abstract Settings inherited();

  /** Returns the settings that this box may have otherwise, by group. */
  public abstract Map<SettingGroup, List<Setting>> ownSettings();

  /** Returns the roles that a data set could have. */
  public abstract List<Role> roles(Source source);

  /** Returns some roles, with those of the column of targets that the user chose for a data set. */
  final List<Role> withChosenColumn(List<Role> roles, Source source, RoleChoices choices) {
    Role chosen = role(source);
    return !chosen.byColumn()
        ? roles
        : Stream.concat(roles.stream(), choices.byColumn(chosen.target()).stream())
            .distinct()
            .toList();
  }

  /** Returns what each column of the data sets in use will be taken for. */
  public abstract List<ColumnRole> columns();

  /**
   * Returns what could be the outcome: each variable, or each level of one that has more than two.
   */
  public final List<String> outcomes(List<ColumnRole> columns) {
    Map<String, List<String>> levels = new HashMap<>();
    dataSets().stream()
        .flatMap(data -> data.getVariables().stream())
        .forEach(
            node -> {
              if (node instanceof DiscreteVariable discrete && discrete.getNumCategories() > 2) {
                levels.putIfAbsent(node.getName(), discrete.getCategories());
              }
            });
    return columns.stream()
        .filter(column -> column.role() == ColumnRole.Role.VARIABLE)
        .map(ColumnRole::name)
        .flatMap(
            name ->
                levels.containsKey(name)
                    ? requireNonNull(levels.get(name)).stream().map(level -> name + "=" + level)
                    : Stream.of(name))
        .toList();
  }

  /**
   * Gives a column another role. One that is to name the targets does so in every data set that has
   * it.
   *
   * @param now every column's role at present
   */
  public final void setRole(String column, ColumnRole.Role role, List<ColumnRole> now) {
    setSettings(RoleSettings.with(settings(), now, column, role));
    for (Source source : sources()) {
      Role own = role(source);
      if (role == ColumnRole.Role.TARGET
          && source.data().getVariableNames().contains(column)
          && !own.equals(Role.SAMPLE_SHEET)) {
        setRole(source, new Role(column, true));
      } else if (own.byColumn() && own.target().equals(column)) {
        setRole(
            source, roles(source).contains(Role.OBSERVATIONS) ? Role.OBSERVATIONS : Role.UNUSED);
      }
    }
  }

  /** Returns the role to give a data set that has none yet. */
  abstract Optional<Role> suggested(Source source);

  /** Returns the boxes whose data sets this one reads. */
  List<DataWrapper> dataBoxes() {
    return parents(DataWrapper.class);
  }

  /** Returns those, with the box of any observations that it reads otherwise. */
  List<DataWrapper> dataBoxesBehind() {
    return dataBoxes();
  }

  /**
   * Returns their data sets, and then the run sheets that were loaded into a parent of ours or into
   * this box.
   */
  public final List<Source> sources() {
    Set<DataModel> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return Stream.of(
            dataBoxes().stream()
                .flatMap(box -> sourcesIn(box).stream())
                .filter(source -> !source.data().getVariables().isEmpty())
                .sorted(Comparator.comparing(Source::label)),
            allSheets("").filter(sheet -> seen.add(sheet.data())))
        .flatMap(each -> each)
        .toList();
  }

  /**
   * Returns the chosen role, or else the one that the data set's name or columns first suggested.
   */
  public final Role role(Source source) {
    return roles().entrySet().stream()
        .filter(entry -> entry.getKey().isSame(source))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Role.UNUSED);
  }

  /** Stores the user's choice. */
  public final synchronized void setRole(Source source, Role role) {
    List<Source> sources = sources();
    Map<Source, Role> roles = new RowsState(state()).of(sources);
    sources.stream().filter(source::isSame).forEach(same -> roles.put(same, role));
    setState(new RowsState(state()).state(sources, roles));
  }

  /** Returns the inherited settings, with this box's own. */
  @Override
  public final Settings settings() {
    return new RowsState(state()).over(inherited());
  }

  /** Stores other settings of its own. */
  public final synchronized void setSettings(Settings settings) {
    setState(
        new RowsState(state())
            .state(
                settings,
                inherited(),
                ownSettings().values().stream().flatMap(List::stream).toList()));
  }

  /**
   * Returns the role of every data set that has one, and stores them so that no new name changes
   * one.
   */
  final synchronized Map<Source, Role> roles() {
    List<Source> sources = sources();
    Map<Source, Role> roles = new RowsState(state()).of(sources);
    sources.stream()
        .filter(source -> !roles.containsKey(source))
        .forEach(source -> suggested(source).ifPresent(role -> roles.put(source, role)));
    if (!roles.isEmpty()) {
      setState(new RowsState(state()).state(sources, roles));
    }
    return roles;
  }

  /** Returns the data sets that are in use, or nothing if none is. */
  final Optional<Experiments> experiments() {
    List<Map.Entry<Source, Role>> used =
        roles().entrySet().stream()
            .filter(entry -> !entry.getValue().equals(Role.UNUSED))
            .sorted(
                Comparator.comparing(
                        (Map.Entry<Source, Role> entry) ->
                            !entry.getValue().equals(Role.OBSERVATIONS))
                    .thenComparing(entry -> entry.getKey().label()))
            .toList();
    Experiments experiments = Experiments.none();
    for (Map.Entry<Source, Role> entry : used) {
      experiments = entry.getValue().addTo(experiments, entry.getKey().rows());
    }
    return used.isEmpty() ? Optional.empty() : Optional.of(experiments);
  }

  private static List<Source> sourcesIn(DataWrapper box) {
    DataModelList sets = box.getDataModelList();
    return IntStream.range(0, sets.size())
        .mapToObj(
            i -> {
              String name = Objects.toString(sets.get(i).getName(), "");
              return new Source(
                  box.getName()
                      + (sets.size() > 1 ? " #" + (i + 1) : "")
                      + (name.isEmpty() ? "" : ": " + name),
                  sets.get(i));
            })
        .toList();
  }

  /** Returns every data set that it reads. */
  public List<DataModel> dataSets() {
    return Stream.concat(Stream.of(getDataModel()), sources().stream().map(Source::data)).toList();
  }
}
