package io.github.tetradssd.bench;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.TrueModel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A run sheet that is filled in from a true model. */
final class DrawnSheet {
  private static final int ROWS_TO_COMPARE = 4000;

  private DrawnSheet() {}

  /** Draws the units of some work. */
  static DataTable of(BenchWork work, TrueModel model, long seed) {
    if (work.units().isEmpty()) {
      throw new InputException("There are no experiments to rehearse.");
    }
    check(work, model);
    DataTable drawn =
        model.run(
            work.units().stream().map(BenchUnit::actions).toList(),
            Seeds.stream(seed, "rehearsal"));
    Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
    BiConsumer<SheetColumn, Function<BenchUnit, String>> add =
        (column, cell) ->
            columns.put(
                work.heading(column),
                () -> new Column.Categories(work.units().stream().map(cell).toList()));
    add.accept(SheetColumn.TARGET, BenchUnit::label);
    // Without treatments, the column of targets says all that is needed.
    if (work.units().stream()
        .anyMatch(unit -> unit.arm().equals(SheetColumn.TREATED) && unit.setTo().isEmpty())) {
      add.accept(SheetColumn.ARM, BenchUnit::arm);
      if (work.units().stream().anyMatch(unit -> !unit.setTo().isEmpty())) {
        add.accept(SheetColumn.SET_TO, BenchUnit::setTo);
      }
    }
    work.variables().forEach(name -> columns.put(name, () -> drawn.column(name)));
    return DataTable.lazy(columns, drawn.rows());
  }

  /**
   * Data that were standardised or changed after they were simulated would make the new rows look
   * like another world's.
   */
  private static void check(BenchWork work, TrueModel model) {
    NameMatcher names = new NameMatcher(model.names(), "the true model");
    DataTable usual =
        model.run(Collections.nCopies(ROWS_TO_COMPARE, Map.of()), new SplittableRandom(0));
    for (String name : work.variables()) {
      if (!usual.has(name)) {
        throw names.missing(name, "The variable");
      }
      Summary seen = Summary.of(work.observed().apply(name).toArray());
      if (seen.n() > 0) {
        Summary expected =
            usual.column(name) instanceof Column.Numbers numbers
                ? Summary.of(numbers.values())
                : Summary.EMPTY;
        double sd = Math.sqrt(expected.squares() / expected.n());
        double room = 0.25 + 5 / Math.sqrt(seen.n());
        if (!(Math.abs(seen.mean() - expected.mean()) < room * sd
            && Math.abs(Math.log(Math.sqrt(seen.squares() / seen.n()) / sd)) < room)) {
          throw new InputException(
              "The data do not seem to come from the true model: "
                  + Words.quote(name)
                  + " has another mean or spread there. Simulate them from it, without"
                  + " standardising or measurement noise.");
        }
      }
    }
  }
}
