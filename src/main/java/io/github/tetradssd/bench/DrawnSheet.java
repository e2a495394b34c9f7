package io.github.tetradssd.bench;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.study.arms.LineFit;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.TrueModel;
import java.util.Collections;
import java.util.HashMap;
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

  /**
   * Draws the units of some work. Each round of a study needs a seed of its own, or the rounds
   * would share their noise.
   */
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
   * Data from another model would make the new rows contradict the old. Every variable must have
   * the model's mean and spread, and every edge its correlation.
   */
  private static void check(BenchWork work, TrueModel model) {
    DataTable usual =
        model.run(Collections.nCopies(ROWS_TO_COMPARE, Map.of()), new SplittableRandom(0));
    Map<String, double[]> seen = new HashMap<>();
    Map<String, double[]> expected = new HashMap<>();
    for (String name : work.variables()) {
      if (!usual.has(name)) {
        throw new NameMatcher(model.names(), "the true model").missing(name, "The variable");
      }
      String level = usual.column(name).text(0);
      double[] own =
          work.observed().apply(name).map(column -> numbers(column, level)).orElse(new double[0]);
      seen.put(name, own);
      expected.put(name, numbers(usual.column(name), level));
      Summary given = Summary.of(own);
      Summary drawn = Summary.of(requireNonNull(expected.get(name)));
      double sd = Math.sqrt(drawn.squares() / drawn.n());
      double room = 0.25 + 5 / Math.sqrt(given.n());
      if (given.n() > 1
          && work.observed().apply(name).orElseThrow() instanceof Column.Numbers
          && !(Math.abs(given.mean() - drawn.mean()) < room * sd
              && Math.abs(Math.log(Math.sqrt(given.squares() / given.n()) / sd)) < room)) {
        throw misfit(Words.quote(name) + " has another mean or spread");
      }
    }
    for (Arrow arrow : model.graph().arrows()) {
      if (seen.containsKey(arrow.from()) && seen.containsKey(arrow.to())) {
        LineFit given = fit(seen, arrow);
        if (Math.abs(given.sums().correlation() - fit(expected, arrow).sums().correlation())
            > 0.05 + 5 / Math.sqrt(given.rows())) {
          throw misfit(arrow + " has another strength");
        }
      }
    }
  }

  private static LineFit fit(Map<String, double[]> columns, Arrow arrow) {
    double[] tail = requireNonNull(columns.get(arrow.from()));
    return LineFit.of(tail, requireNonNull(columns.get(arrow.to())), Grouping.whole(tail.length));
  }

  /** A discrete variable stands as whether it is at one level. */
  private static double[] numbers(Column column, String level) {
    return column instanceof Column.Numbers numbers
        ? numbers.values()
        : column.texts().stream()
            .mapToDouble(text -> text.isEmpty() ? Double.NaN : text.equals(level) ? 1 : 0)
            .toArray();
  }

  private static InputException misfit(String sign) {
    return new InputException(
        "The data do not seem to come from the true model: "
            + sign
            + " there. Simulate them from it, without standardising or measurement noise. A"
            + " Simulation box that follows a linear Instantiated Model box draws new coefficients,"
            + " which Tetrad 7.6.10 does not keep. There, use a Simulation box with no such"
            + " parent.");
  }
}
