package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.RowRecord;
import io.github.tetradssd.study.StudyPart;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.roles.SheetColumn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Runs units one by one in a model that works in standard units, and makes a study table of them.
 */
@Internal
public final class DrawnRows {
  private static final Origin ORIGIN = new Origin(0, "the simulated rows", false);

  /**
   * What an experiment makes of a variable, given the value that its causes would have given it.
   */
  @FunctionalInterface
  public interface Act {
    /** Returns the value in standard units, or the number of a level. */
    double on(int variable, double usual);
  }

  private DrawnRows() {}

  /**
   * Returns the table.
   *
   * @param scales each variable's scale, in the order of the names; a discrete one's levels are
   *     numbered in their order there
   * @param model draws one unit under an act, with a value for each variable
   */
  public static StudyTable of(
      List<String> names,
      List<Scale> scales,
      List<Map<String, Assignment>> units,
      Function<Act, double[]> model) {
    List<List<String>> levels =
        scales.stream().map(scale -> List.copyOf(scale.levels().keySet())).toList();
    List<double[]> rows =
        units.stream()
            .map(
                unit ->
                    model.apply(
                        (variable, usual) -> {
                          Assignment done = unit.get(names.get(variable));
                          if (done == null || !done.sets()) {
                            return done == null ? usual : usual + done.shift();
                          }
                          return levels.get(variable).isEmpty()
                              ? scales.get(variable).standardise(Double.parseDouble(done.value()))
                              : levels.get(variable).indexOf(done.value());
                        }))
            .toList();
    DataTable.Builder values = DataTable.builder();
    for (int i = 0; i < names.size(); i++) {
      int variable = i;
      Scale scale = scales.get(i);
      if (levels.get(i).isEmpty()) {
        values.continuous(
            names.get(i),
            rows.stream()
                .mapToDouble(row -> scale.mean().orElse(0) + scale.sd() * row[variable])
                .toArray());
      } else {
        values.discrete(
            names.get(i),
            rows.stream()
                .map(row -> levels.get(variable).get((int) row[variable]))
                .toArray(String[]::new));
      }
    }
    return StudyTable.of(
        List.of(
            new StudyPart(
                ORIGIN, values.build(), DataTable.lazy(Map.of(), units.size()), records(units))),
        List.of());
  }

  private static List<RowRecord> records(List<Map<String, Assignment>> units) {
    Set<String> allTreated =
        units.stream()
            .flatMap(unit -> targets(unit, done -> done.shift() != 0).stream())
            .collect(Collectors.toSet());
    Map<Handling, RowRecord> shared = new HashMap<>();
    return units.stream()
        .map(
            unit -> {
              List<String> targets = targets(unit, done -> done.sets() || done.shift() != 0);
              return targets.isEmpty()
                  ? Handling.untreated(
                      SheetColumn.CONTROL, unit.isEmpty() ? allTreated : unit.keySet())
                  : new Handling(
                      String.join("+", targets),
                      targets(unit, Assignment::sets),
                      targets(unit, done -> done.shift() != 0),
                      Set.of());
            })
        .map(handling -> shared.computeIfAbsent(handling, same -> new RowRecord(same, "", "")))
        .toList();
  }

  private static List<String> targets(Map<String, Assignment> unit, Predicate<Assignment> kind) {
    return unit.entrySet().stream()
        .filter(each -> kind.test(each.getValue()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
