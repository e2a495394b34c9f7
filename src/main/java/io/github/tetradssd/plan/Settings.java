package io.github.tetradssd.plan;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.intervention.ExperimentKinds;
import io.github.tetradssd.settings.CurveChoice;
import io.github.tetradssd.settings.LoneEdge;
import io.github.tetradssd.settings.RoleSettings;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.settings.value.SettingValues;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.DetectionLimit;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.study.Transform;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings. Start from {@link #defaults()}; each {@code with} method returns a copy, or
 * throws an {@link InputException} for a value out of range. See {@link Setting} for their meaning.
 */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(SettingValues.defaults(Setting.class));

  private final SettingValues<Setting> values;

  private Settings(SettingValues<Setting> values) {
    this.values = values;
  }

  /** Returns the default settings. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Sets any setting from its text on the command line. Blank text restores the default. */
  public Settings with(Setting setting, String text) {
    return withValue(setting, text);
  }

  /** Sets a numeric setting, such as the assurance, k or the budget. */
  public Settings with(Setting setting, double value) {
    return withValue(setting, value);
  }

  /** Sets a choice, such as the method, the controls or the evidence. */
  public Settings with(Setting setting, Enum<?> choice) {
    return withValue(setting, choice);
  }

  /** Sets the targets, or the variables that cannot be intervened on. */
  public Settings with(Setting setting, Collection<String> names) {
    return withValue(setting, names);
  }

  /** Sets the costs. */
  public Settings withCosts(Costs costs) {
    return withValue(Setting.COSTS, costs);
  }

  /** Asks what experiments of these sizes on these variables would buy. */
  public Settings withSizes(Map<String, Integer> sizes) {
    return withValue(Setting.SIZES, new TreeMap<>(sizes));
  }

  /**
   * Sets any setting from text, from its own type, or from plain data. Nothing means the default.
   */
  @Internal
  public Settings withValue(Setting setting, Object value) {
    return new Settings(
        values.with(setting, value instanceof Costs costs ? costs.prices() : value));
  }

  /** Returns the settings with every variable that they name as a graph spells it. */
  @Internal
  public Settings spelledAs(NameMatcher graph) {
    return new Settings(values.spelledAs(graph));
  }

  /** Restores the defaults of some settings. */
  public Settings without(Setting... settings) {
    Settings result = this;
    for (Setting setting : settings) {
      result = result.with(setting, "");
    }
    return result;
  }

  /** Returns whether a setting was given rather than left at its default. */
  public boolean isGiven(Setting setting) {
    return values.isGiven(setting);
  }

  /** Returns a setting as text, which is empty if it is off. */
  public String text(Setting setting) {
    return values.text(setting);
  }

  /** Returns the design prior. */
  public DesignMethod method() {
    return values.get(Setting.METHOD, DesignMethod.class);
  }

  /** Returns the wanted chance of decisive and correct evidence. */
  public double assurance() {
    return values.get(Setting.ASSURANCE, Double.class);
  }

  /** Returns the thresholds for an edge with a given prior, which matters only under gamma. */
  public Thresholds thresholds(double priorH0) {
    double k = values.get(Setting.K, Double.class);
    return isGiven(Setting.GAMMA)
        ? Thresholds.ofPosterior(values.get(Setting.GAMMA, Double.class), priorH0)
        : new Thresholds(values.number(Setting.K0).orElse(k), values.number(Setting.K1).orElse(k));
  }

  /** Returns which chance must reach the assurance. */
  public Criterion criterion() {
    return values.get(Setting.CRITERION, Criterion.class);
  }

  /** Returns the intervention's SD as a multiple of the target's observational SD. */
  public double interventionSd() {
    return values.get(Setting.INTERVENTION_SD, Double.class);
  }

  /** Returns how the target's values are spread. */
  public Design design() {
    return values.get(Setting.DESIGN, Design.class);
  }

  /** Returns the size past which an edge is out of reach. */
  public int maxN() {
    return values.get(Setting.MAX_N, Integer.class);
  }

  /** Returns what the choice of targets minimises. */
  public Objective objective() {
    return values.get(Setting.OBJECTIVE, Objective.class);
  }

  /** Returns the given targets, or an empty list if the planner is to choose them. */
  public List<String> targets() {
    return values.getOr(Setting.TARGETS, List.of());
  }

  /** Returns the variables that cannot be targets. */
  public List<String> cannotIntervene() {
    return values.getOr(Setting.CANNOT_INTERVENE, List.of());
  }

  /** Returns the costs. */
  public Costs costs() {
    return values.getOr(Setting.COSTS, Costs.UNIT);
  }

  /** Returns the budget, if there is one. */
  public OptionalDouble budget() {
    return values.number(Setting.BUDGET);
  }

  /** Returns the given sample sizes by variable; one meant for every target has the empty name. */
  public Map<String, Integer> sizes() {
    return values.getOr(Setting.SIZES, Map.of());
  }

  /** Returns the wanted chance that a component ends wholly correct, if there is one. */
  public OptionalDouble allCorrect() {
    return values.number(Setting.ALL_CORRECT);
  }

  /** Returns the number of runs in a simulation. */
  public int runs() {
    return values.get(Setting.RUNS, Integer.class);
  }

  /** Returns the seed. */
  public long seed() {
    return values.get(Setting.SEED, Long.class);
  }

  /** Returns the number of rows behind a matrix that came as a table, if it was given. */
  public OptionalInt observations() {
    return values.count(Setting.OBSERVATIONS);
  }

  /** Returns whether a DAG is to be replaced by its CPDAG. */
  public boolean toCpdag() {
    return values.getOr(Setting.TO_CPDAG, false);
  }

  /**
   * Returns the test of an edge whose ends have no other causes.
   *
   * @param correlation their observational correlation
   * @param observations the number of rows that it comes from
   * @param priorH0 the prior probability that the edge points into the target
   */
  public EdgeTest loneEdge(double correlation, int observations, double priorH0) {
    return LoneEdge.curve(this, correlation, observations, priorH0)
        .asEdgeTest()
        .orElseThrow(
            () ->
                new InputException(
                    "An EdgeTest is the objective test of a dose. For other experiments, plan a"
                        + " graph of one edge."));
  }

  /** Returns where a treatment's controls come from. */
  public Controls controls() {
    return values.get(Setting.CONTROLS, Controls.class);
  }

  /** Returns which Bayes factor tests a continuous neighbour. */
  public Evidence evidence() {
    return values.get(Setting.EVIDENCE, Evidence.class);
  }

  /** Returns whether any of the graph's arrows are to be tested. */
  public boolean verifies() {
    return isGiven(Setting.VERIFY) || isGiven(Setting.VERIFY_BELOW);
  }

  /** Returns what chooses the arrows to test by name: "all", variables or single arrows. */
  public List<String> verify() {
    return values.getOr(Setting.VERIFY, List.of());
  }

  /** Returns the bootstrap probability under which an arrow is tested, if there is one. */
  public OptionalDouble verifyBelow() {
    return values.number(Setting.VERIFY_BELOW);
  }

  /** Returns the posterior probability of a direction that counts as decisive, if it was given. */
  public OptionalDouble gamma() {
    return values.number(Setting.GAMMA);
  }

  /** Returns the drift in standard deviations, if it was given. */
  public OptionalDouble drift() {
    return values.number(Setting.DRIFT);
  }

  /** Returns the columns that are to be ignored. */
  public List<String> leaveOut() {
    return values.getOr(Setting.LEAVE_OUT, List.of());
  }

  /** Returns how many graphs to draw from the posterior, if that was given. */
  public OptionalInt draws() {
    return values.count(Setting.DRAWS);
  }

  /** Returns the most variables that one proposed experiment may set or treat. */
  public int together() {
    return values.get(Setting.TOGETHER, Integer.class);
  }

  /** Returns where a learned graph is to come from. */
  @Internal
  public Trust trust() {
    return values.get(Setting.TRUST, Trust.class);
  }

  /** Returns what can be done to the variables. */
  @Internal
  public ExperimentKinds kinds() {
    return new ExperimentKinds(
        values.getOr(Setting.SHIFT, Map.of()),
        interventionSd(),
        design(),
        method().isCentred() || evidence() == Evidence.INFORMED,
        controls(),
        values.count(Setting.CONTROL_N),
        values.get(Setting.DRIFT, Double.class),
        new Weighing(evidence(), values.get(Setting.ALLOWANCE, Double.class)));
  }

  /** Returns what has been said about the study's tables. */
  @Internal
  public TableOptions tableOptions() {
    Map<String, DetectionLimit> limits = new TreeMap<>();
    values
        .<Map<String, String>>getOr(Setting.DETECTION_LIMIT, Map.of())
        .forEach((name, text) -> limits.put(name, new DetectionLimit(text)));
    Map<ColumnRole.Role, List<String>> columns = new EnumMap<>(ColumnRole.Role.class);
    RoleSettings.BY_ROLE.forEach(
        (role, setting) -> columns.put(role, values.getOr(setting, List.of())));
    return new TableOptions(
        columns,
        values.getOr(Setting.TARGET_MAP, Map.of()),
        values.get(Setting.TRANSFORM, Transform.class),
        limits,
        new TableOptions.TreatmentRule(
            kinds().shifts().keySet(), controls() == Controls.OBSERVATIONAL),
        observations());
  }

  /** Returns the cost of the shared controls, where their number is set. */
  @Internal
  public double costOfControls() {
    return kinds().sharesControls() ? costs().of(List.of(), values.getOr(Setting.CONTROL_N, 0)) : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "Settings" + values;
  }

  /** Returns the values by setting. */
  @Internal
  public SettingValues<Setting> values() {
    return values;
  }

  /** Returns the most hidden causes to look for. */
  public int hiddenCauses() {
    return values.get(Setting.HIDDEN_CAUSES, Integer.class);
  }

  /** Returns the one variable of interest as the user named it, if there is one. */
  public Optional<String> outcome() {
    return Optional.of(text(Setting.OUTCOME)).filter(name -> !name.isEmpty());
  }

  /**
   * Returns the smallest difference in the outcome that a new trial is to show, if it was given.
   */
  public OptionalDouble smallestDifference() {
    return isGiven(Setting.SMALLEST_DIFFERENCE)
        ? OptionalDouble.of(values.get(Setting.SMALLEST_DIFFERENCE, Double.class))
        : OptionalDouble.empty();
  }

  /** Returns the Bayes factor that counts as showing an effect on the outcome. */
  public double k() {
    return values.get(Setting.K, Double.class);
  }

  /** Returns whether a learned relation may be curved. */
  public boolean allowsCurves() {
    return values.get(Setting.CURVES, CurveChoice.class) == CurveChoice.AUTO;
  }

  /** Returns the smallest response that a screen is to show, in SDs. */
  public double smallestEffect() {
    return values.get(Setting.SMALLEST_EFFECT, Double.class);
  }
}
