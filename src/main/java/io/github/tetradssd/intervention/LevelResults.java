package io.github.tetradssd.intervention;

import io.github.tetradssd.InputException;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.arms.Comparison;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.study.arms.LevelNames;
import io.github.tetradssd.study.checks.UnexpectedResponses;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The data of an experiment on a discrete target. Untreated controls can be one of its arms. */
final class LevelResults implements Results {
  private final Levels design;
  private final ExperimentData data;
  private final LevelNames names;

  /** Each row's level. */
  private final List<String> assigned;

  private final Map<List<String>, Comparison> comparisons = new HashMap<>();

  /** The pairs of arms that could be compared; a second that is empty stands for the controls. */
  private final List<List<String>> pairs = new ArrayList<>();

  LevelResults(Levels design, ExperimentData data) {
    this.design = design;
    this.data = data;
    names = new LevelNames(data);
    design.warnings().forEach(data::warnOnce);
    data.rows().require(data.target());
    if (!data.rows().matrices().isEmpty()) {
      throw new InputException(
          "The experiment on "
              + Words.oneLine(data.target())
              + " needs its rows, not a covariance matrix.");
    }
    assigned = names.of(data.rows().column(data.target()), data.target());
    List<String> arms = new ArrayList<>(usableArms());
    if (!data.controls().isEmpty()) {
      arms.add("");
    }
    for (int a = 0; a < arms.size(); a++) {
      for (int b = a + 1; b < arms.size(); b++) {
        pairs.add(List.of(arms.get(a), arms.get(b)));
      }
    }
    if (pairs.isEmpty()) {
      data.warn(
          WarningCode.CONSTANT_TARGET,
          List.of(),
          "has "
              + (arms.isEmpty() || arms.get(0).isEmpty()
                  ? "no usable arm"
                  : "only the arm " + Words.quote(arms.get(0)))
              + ", and the others are empty, so it tests nothing. Set it to at least two levels, or"
              + " give untreated units with --control.");
    } else if (data.rows().byOrigin().values().stream().anyMatch(this::repeatsTheObservations)) {
      data.warn(
          WarningCode.NOT_RANDOMISED,
          List.of(),
          "has the very rows of the observational data, so no arrow is drawn from it. Give the"
              + " experiment's own data.");
      pairs.clear();
    }
  }

  @Override
  public boolean isUsable() {
    return !pairs.isEmpty();
  }

  /**
   * The pair is chosen by what the observations predict and the arms' sizes, never by the result.
   */
  @Override
  public Trial trial(String neighbor, EdgeQuestion edge) {
    List<String> pair =
        pairs.size() == 1
            ? pairs.get(0)
            : Collections.max(
                pairs,
                Comparator.comparingDouble(two -> response(edge, two).separation() * weight(two)));
    List<String> counted = edge.readout().counted(() -> response(edge, pair));
    return Trial.ofArms(
        comparison(pair).rows(rows -> names.outcome(rows, neighbor, counted)),
        own -> edge.readout().ofArms(neighbor, own.arms(own.neighbor()), drift(pair)),
        edge.analysis(design.weighing(), prediction -> response(edge, pair)),
        () -> response(edge, pair),
        drift(pair),
        design.weighing());
  }

  @Override
  public void check(CausalGraph oriented) {
    pairs.stream()
        .max(Comparator.comparingDouble(this::weight))
        .ifPresent(
            pair ->
                UnexpectedResponses.check(
                    data,
                    oriented,
                    (variable, counted) -> compare(pair, variable, counted),
                    drift(pair)));
  }

  private List<String> usableArms() {
    Map<String, Long> sizes =
        assigned.stream()
            .filter(level -> !level.isEmpty())
            .collect(Collectors.groupingBy(level -> level, TreeMap::new, Collectors.counting()));
    List<String> usable = new ArrayList<>();
    sizes.forEach(
        (level, units) -> {
          if (units < Layout.SMALLEST_ARM) {
            data.warn(
                WarningCode.ROWS_LEFT_OUT,
                List.of(),
                "has only "
                    + Words.count(units, "unit")
                    + " in the arm "
                    + Words.quote(level)
                    + ", which needs "
                    + Layout.SMALLEST_ARM
                    + " and is left out.");
          } else if (design.scale().levels().getOrDefault(level, 0) >= Levels.FEWEST_ROWS) {
            usable.add(level);
          }
        });
    return usable;
  }

  private static Response response(EdgeQuestion edge, List<String> pair) {
    return edge.whenFixed(pair.get(0), Optional.of(pair.get(1)).filter(level -> !level.isEmpty()));
  }

  private double drift(List<String> pair) {
    return pair.get(1).isEmpty() ? design.drift() : 0;
  }

  private double weight(List<String> pair) {
    return Readings.weight(units(pair.get(0)), units(pair.get(1)), drift(pair));
  }

  private int units(String level) {
    return level.isEmpty() ? data.controls().rows() : Collections.frequency(assigned, level);
  }

  private Readings compare(List<String> pair, String variable, List<String> counted) {
    return Readings.ofArms(
        comparison(pair).arms(variable, rows -> names.summary(rows, variable, counted)),
        drift(pair));
  }

  private Comparison comparison(List<String> levels) {
    return comparisons.computeIfAbsent(
        levels,
        pair ->
            pair.get(1).isEmpty()
                ? Comparison.withControls(data, arm(pair.get(0)), drift(pair))
                : Comparison.ofLevels(data, arm(pair.get(0)), arm(pair.get(1))));
  }

  private StudyTable arm(String level) {
    return data.rows()
        .select(
            IntStream.range(0, assigned.size())
                .filter(row -> assigned.get(row).equals(level))
                .toArray());
  }

  private boolean repeatsTheObservations(StudyTable file) {
    String target = data.target();
    return file.rows() > 20
        && names
            .of(file.column(target), target)
            .equals(names.of(data.observed().values(target), target));
  }
}
