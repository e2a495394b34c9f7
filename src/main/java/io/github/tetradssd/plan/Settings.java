package io.github.tetradssd.plan;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.intervention.Dose;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.intervention.Levels;
import io.github.tetradssd.intervention.Shift;
import io.github.tetradssd.model.Scale;
import io.github.tetradssd.plan.value.ByVariableType;
import io.github.tetradssd.plan.value.ShiftSize;
import io.github.tetradssd.plan.value.ValueType;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings. Start from {@link #defaults()}; each {@code with} method returns a copy, or
 * throws an {@link InputException} for a value out of range. See {@link Setting} for their meaning.
 */
public final class Settings {
  private static final Map<Setting, Entry<?>> DEFAULT_VALUES = defaultValues();

  private static final Settings DEFAULTS = new Settings(Map.of());

  /** Pairs of settings that answer the same question in different ways. */
  private static final List<List<Setting>> RIVALS =
      List.of(
          List.of(Setting.GAMMA, Setting.K),
          List.of(Setting.GAMMA, Setting.K0),
          List.of(Setting.GAMMA, Setting.K1),
          List.of(Setting.BUDGET, Setting.SIZES),
          List.of(Setting.BUDGET, Setting.ALL_CORRECT),
          List.of(Setting.SIZES, Setting.ALL_CORRECT),
          List.of(Setting.VERIFY, Setting.ALL_CORRECT),
          List.of(Setting.VERIFY_BELOW, Setting.ALL_CORRECT));

  /** A value, and the user's own spelling of it, which is kept only to be shown again. */
  private record Entry<T>(ValueType<T> type, T value, @Nullable String spelling) {
    static <T> Entry<T> of(ValueType<T> type, Object given, @Nullable String spelling) {
      return new Entry<>(type, type.convert(given), spelling);
    }

    String text() {
      return spelling != null ? spelling : type.format(value);
    }

    Object data() {
      return type.toData(value);
    }

    Object respelled(UnaryOperator<String> names) {
      return type.respell(value, names);
    }
  }

  private final Map<Setting, Entry<?>> given;

  private Settings(Map<Setting, Entry<?>> given) {
    this.given = given;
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
    boolean table = value instanceof Map || value instanceof Costs;
    String spelling = table ? null : ValueType.spell(value);
    Map<Setting, Entry<?>> changed = new EnumMap<>(Setting.class);
    changed.putAll(given);
    try {
      if ("".equals(spelling) || value.equals(Map.of()) || value.equals(Costs.UNIT)) {
        changed.remove(setting);
      } else {
        changed.put(setting, Entry.of(setting.type(), value, spelling));
      }
    } catch (InputException e) {
      throw table ? e : e.at(setting.describe());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException(
          setting.describe()
              + " must be "
              + setting.range()
              + ", not "
              + Words.quote(ValueType.spell(value))
              + ".");
    }
    return new Settings(changed);
  }

  /** Returns the settings with every variable that they name as a graph spells it. */
  @Internal
  public Settings spelledAs(NameMatcher graph) {
    Settings settings = this;
    for (Map.Entry<Setting, Entry<?>> entry : given.entrySet()) {
      String role = entry.getKey().describe() + ": the variable";
      Object respelled = entry.getValue().respelled(name -> graph.require(name, role));
      if (respelled != entry.getValue().value()) {
        settings = settings.withValue(entry.getKey(), respelled);
      }
    }
    return settings;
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
    return given.containsKey(setting);
  }

  /** Returns a setting as text, which is empty if it is off. */
  public String text(Setting setting) {
    Entry<?> entry = entry(setting);
    return entry == null ? "" : entry.text();
  }

  /**
   * Returns every setting in force as plain data; k is replaced by k0 and k1. Those up to the seed
   * are promised to be there, whether or not they apply.
   */
  @Internal
  public Map<Setting, Object> inForce() {
    Map<Setting, Object> inForce = new EnumMap<>(Setting.class);
    DEFAULT_VALUES.forEach((setting, entry) -> inForce.put(setting, entry.data()));

    given.forEach((setting, entry) -> inForce.put(setting, entry.data()));
    inForce
        .keySet()
        .removeIf(
            setting ->
                setting.compareTo(Setting.SEED) > 0
                    && !SettingGroup.applies(setting, this)
                    && text(setting).equals(setting.defaultText()));
    Object k = inForce.remove(Setting.K);
    if (!isGiven(Setting.GAMMA)) {
      inForce.putIfAbsent(Setting.K0, k);
      inForce.putIfAbsent(Setting.K1, k);
    }
    return inForce;
  }

  /** Returns the design prior. */
  public DesignMethod method() {
    return value(Setting.METHOD, DesignMethod.class);
  }

  /** Returns the wanted chance of decisive and correct evidence. */
  public double assurance() {
    return value(Setting.ASSURANCE, Double.class);
  }

  /** Returns the thresholds for an edge with a given prior, which matters only under gamma. */
  public Thresholds thresholds(double priorH0) {
    double k = value(Setting.K, Double.class);
    return isGiven(Setting.GAMMA)
        ? Thresholds.ofPosterior(value(Setting.GAMMA, Double.class), priorH0)
        : new Thresholds(number(Setting.K0).orElse(k), number(Setting.K1).orElse(k));
  }

  /** Returns which chance must reach the assurance. */
  public Criterion criterion() {
    return value(Setting.CRITERION, Criterion.class);
  }

  /** Returns the intervention's SD as a multiple of the target's observational SD. */
  public double interventionSd() {
    return value(Setting.INTERVENTION_SD, Double.class);
  }

  /** Returns how the target's values are spread. */
  public Design design() {
    return value(Setting.DESIGN, Design.class);
  }

  /** Returns the size past which an edge is out of reach. */
  public int maxN() {
    return value(Setting.MAX_N, Integer.class);
  }

  /** Returns what the choice of targets minimises. */
  public Objective objective() {
    return value(Setting.OBJECTIVE, Objective.class);
  }

  /** Returns the given targets, or an empty list if the planner is to choose them. */
  public List<String> targets() {
    return valueOr(Setting.TARGETS, List.of());
  }

  /** Returns the variables that cannot be targets. */
  public List<String> cannotIntervene() {
    return valueOr(Setting.CANNOT_INTERVENE, List.of());
  }

  /** Returns the costs. */
  public Costs costs() {
    return valueOr(Setting.COSTS, Costs.UNIT);
  }

  /** Returns the budget, if there is one. */
  public OptionalDouble budget() {
    return number(Setting.BUDGET);
  }

  /** Returns the given sample sizes by variable; one meant for every target has the empty name. */
  public Map<String, Integer> sizes() {
    return valueOr(Setting.SIZES, Map.of());
  }

  /** Returns the wanted chance that a component ends wholly correct, if there is one. */
  public OptionalDouble allCorrect() {
    return number(Setting.ALL_CORRECT);
  }

  /** Returns the number of runs in a simulation. */
  public int runs() {
    return value(Setting.RUNS, Integer.class);
  }

  /** Returns the seed. */
  public long seed() {
    return value(Setting.SEED, Long.class);
  }

  /** Returns the number of rows behind a matrix that came as a table, if it was given. */
  public OptionalInt observations() {
    return isGiven(Setting.OBSERVATIONS)
        ? OptionalInt.of(value(Setting.OBSERVATIONS, Integer.class))
        : OptionalInt.empty();
  }

  /** Returns whether a DAG is to be replaced by its CPDAG. */
  public boolean toCpdag() {
    return valueOr(Setting.TO_CPDAG, false);
  }

  /**
   * Returns the test of an edge whose ends have no other causes.
   *
   * @param correlation their observational correlation
   * @param observations the number of rows that it comes from
   * @param priorH0 the prior probability that the edge points into the target
   */
  public EdgeTest loneEdge(double correlation, int observations, double priorH0) {
    return loneCurve(correlation, observations, priorH0)
        .asEdgeTest()
        .orElseThrow(
            () ->
                new InputException(
                    "An EdgeTest is the objective test of a dose. For other experiments, plan a"
                        + " graph of one edge."));
  }

  /** Returns where a treatment's controls come from. */
  public Controls controls() {
    return value(Setting.CONTROLS, Controls.class);
  }

  /** Returns which Bayes factor tests a continuous neighbour. */
  public Evidence evidence() {
    return value(Setting.EVIDENCE, Evidence.class);
  }

  /** Returns whether any of the graph's arrows are to be tested. */
  public boolean verifies() {
    return isGiven(Setting.VERIFY) || isGiven(Setting.VERIFY_BELOW);
  }

  /** Returns what chooses the arrows to test by name: "all", variables or single arrows. */
  public List<String> verify() {
    return valueOr(Setting.VERIFY, List.of());
  }

  /** Returns the bootstrap probability under which an arrow is tested, if there is one. */
  public OptionalDouble verifyBelow() {
    return number(Setting.VERIFY_BELOW);
  }

  /** Returns how far a treatment moves a target, unless the target is set at random. */
  @Internal
  public Optional<ShiftSize> shift(String target) {
    Map<String, ShiftSize> shifts = valueOr(Setting.SHIFT, Map.of());
    return Optional.ofNullable(
        shifts.getOrDefault(target, shifts.get(ByVariableType.EVERY_TARGET)));
  }

  /** Returns the cost of the shared controls, where their number is set. */
  @Internal
  public double costOfControls() {
    return SettingGroup.applies(Setting.CONTROL_N, this)
        ? costs().of(Costs.CONTROLS).of(valueOr(Setting.CONTROL_N, 0))
        : 0;
  }

  /** Returns what is done to a target. This is the one place that names the kinds of experiment. */
  @Internal
  public Intervention intervention(String target, Scale scale) {
    Weighing weighing = new Weighing(evidence(), value(Setting.ALLOWANCE, Double.class));
    if (!scale.levels().isEmpty()) {
      return Levels.of(target, value(Setting.DRIFT, Double.class), weighing, scale);
    }
    Optional<ShiftSize> shift = shift(target);
    return shift.isEmpty()
        ? new Dose(
            interventionSd(),
            design(),
            method().isCentred() || evidence() == Evidence.INFORMED,
            weighing,
            scale)
        : new Shift(
            shift.get().inSds(target, scale),
            controls(),
            valueOr(Setting.CONTROL_N, Layout.SMALLEST_ARM),
            value(Setting.DRIFT, Double.class),
            weighing,
            scale);
  }

  /** Returns everything that these settings could do to a target. */
  @Internal
  public List<Intervention> interventions() {
    return Stream.concat(
            Stream.of(ByVariableType.EVERY_TARGET),
            this.<Map<String, ShiftSize>>valueOr(Setting.SHIFT, Map.of()).keySet().stream()
                .limit(1))
        .map(target -> intervention(target, Scale.NOMINAL))
        .toList();
  }

  /** Like {@link #loneEdge}, for any kind of experiment. */
  @Internal
  public PowerCurve loneCurve(double correlation, int observations, double priorH0) {
    return LoneEdge.curve(this, correlation, observations, priorH0);
  }

  /** Fails if two of the settings contradict each other. */
  @Internal
  public void checkRivals() {
    for (List<Setting> rivals : RIVALS) {
      if (rivals.stream().allMatch(this::isGiven)) {
        throw new InputException(
            "The settings "
                + Words.list(rivals.stream().map(Setting::describe).toList())
                + " cannot be used together. Leave one out.");
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Settings"
        + given.keySet().stream()
            .map(s -> s + "=" + text(s))
            .collect(Collectors.joining(", ", "{", "}"));
  }

  private Map<Setting, Object> values() {
    Map<Setting, Object> values = new EnumMap<>(Setting.class);
    given.forEach((setting, entry) -> values.put(setting, entry.value()));
    return values;
  }

  private @Nullable Entry<?> entry(Setting setting) {
    return given.getOrDefault(setting, DEFAULT_VALUES.get(setting));
  }

  private <T> T value(Setting setting, Class<T> type) {
    return type.cast(requireNonNull(entry(setting)).value());
  }

  private OptionalDouble number(Setting setting) {
    return isGiven(setting)
        ? OptionalDouble.of(value(setting, Double.class))
        : OptionalDouble.empty();
  }

  @SuppressWarnings("unchecked") // each setting's type fixes that of its value
  private <T> T valueOr(Setting setting, T absent) {
    return isGiven(setting) ? (T) value(setting, Object.class) : absent;
  }

  private static Map<Setting, Entry<?>> defaultValues() {
    Map<Setting, Entry<?>> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      if (!setting.defaultText().isEmpty()) {
        values.put(setting, Entry.of(setting.type(), setting.defaultText(), setting.defaultText()));
      }
    }
    return values;
  }
}
