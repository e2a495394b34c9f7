package io.github.tetradssd.study;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The variables that are one measurement at several visits, with the order of those visits.
 *
 * @param byVariable the visit of each variable that has one
 */
@Internal
public record Visits(Map<String, Visit> byVariable) {
  /** Those of a study that has none. */
  public static final Visits NONE = new Visits(Map.of());

  /**
   * When one variable was measured.
   *
   * @param measurement what was measured
   * @param label the name of the visit
   * @param place its place in time, from 0
   * @param isBaseline whether it came before any treatment
   */
  public record Visit(String measurement, String label, int place, boolean isBaseline) {}

  /** Returns whether a variable was measured before any treatment. */
  public boolean isBaseline(String variable) {
    return byVariable.containsKey(variable) && requireNonNull(byVariable.get(variable)).isBaseline;
  }

  /**
   * Returns the last of some variables that is the same measurement as another, but before the
   * treatment.
   */
  public Optional<String> baselineOf(String variable, List<String> among) {
    Visit own = byVariable.get(variable);
    return own == null || own.isBaseline
        ? Optional.empty()
        : among.stream()
            .filter(
                other ->
                    isBaseline(other)
                        && requireNonNull(byVariable.get(other))
                            .measurement
                            .equals(own.measurement))
            .max(Comparator.comparingInt(other -> requireNonNull(byVariable.get(other)).place));
  }

  /**
   * Returns some knowledge, with every arrow from a later visit to an earlier one forbidden as
   * well.
   */
  public BackgroundKnowledge addedTo(BackgroundKnowledge knowledge) {
    if (byVariable.isEmpty()) {
      return knowledge;
    }
    Set<Arrow> forbidden = new HashSet<>(knowledge.forbidden());
    byVariable.forEach(
        (later, own) ->
            byVariable.forEach(
                (earlier, other) -> {
                  if (own.place > other.place) {
                    forbidden.add(new Arrow(later, earlier));
                  }
                }));
    return new BackgroundKnowledge(knowledge.tiers(), forbidden, knowledge.required());
  }

  /** Returns the note that says how the visits were understood, if there are any. */
  public Optional<Warning> note() {
    List<Visit> ordered =
        byVariable.values().stream().sorted(Comparator.comparingInt(Visit::place)).toList();
    List<String> before =
        ordered.stream().filter(Visit::isBaseline).map(Visit::label).distinct().toList();
    return Optional.of(ordered)
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                WarningCode.VISITS.about(
                    List.copyOf(byVariable.keySet()),
                    "The visits were taken to be in the order "
                        + Words.quoted(all.stream().map(Visit::label).distinct().toList())
                        + ", so a later one cannot cause an earlier one. "
                        + (before.isEmpty()
                            ? "None is named as a baseline, so a treatment may move any of them."
                            : "No treatment can move what was measured at "
                                + Words.quoted(before)
                                + ", and each comparison is adjusted for its own baseline.")
                        + " If these are not visits, give --time-column none."));
  }
}
