package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.bench.BenchUnit;
import io.github.tetradssd.bench.BenchWork;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan or a proposal for the bench: a row for each unit in seeded random order, with empty
 * columns for what to measure. Filled in, it is the table that {@code orient} or {@code learn}
 * reads.
 */
@Internal
public final class RunSheet {
  /** What a spreadsheet can hold. */
  private static final long MOST_UNITS = 1_000_000;

  /**
   * Past this many cells, the empty ones are not written; a spreadsheet shows them all the same.
   */
  private static final long MOST_CELLS = 2_000_000;

  private final Lazy<BenchWork> lazy;
  private final int round;

  private RunSheet(Supplier<BenchWork> work, int round) {
    lazy = new Lazy<>(work);
    this.round = round;
  }

  /**
   * Returns the sheet of a plan, unless it has no experiment or more units than a spreadsheet has
   * rows.
   */
  public static Optional<RunSheet> of(Plan plan, int round) {
    return Optional.of(new RunSheet(() -> BenchWork.of(plan), round))
        .filter(sheet -> plan.totalSamples() > 0 && plan.totalSamples() <= MOST_UNITS);
  }

  /** Returns the sheet of a proposal, on the same terms. */
  public static Optional<RunSheet> of(Proposal proposal) {
    return Optional.of(new RunSheet(() -> BenchWork.of(proposal), proposal.study().rounds() + 1))
        .filter(sheet -> proposal.totalSamples() > 0 && proposal.totalSamples() <= MOST_UNITS);
  }

  /** Returns the number of the round of experiments that it is for. */
  public int round() {
    return round;
  }

  /** Returns the sheet as CSV. */
  public String csv() {
    BenchWork work = lazy.get();
    List<BenchUnit> units = work.units();
    Records<Integer> rows =
        Records.of(IntStream.range(0, units.size()).boxed().toList())
            .data(work.heading(SheetColumn.UNIT), i -> i + 1)
            .data(work.heading(SheetColumn.TARGET), i -> units.get(i).label())
            .data(work.heading(SheetColumn.ARM), i -> cell(units.get(i).arm()))
            .data(work.heading(SheetColumn.SET_TO), i -> cell(units.get(i).setTo()));
    if (units.stream().allMatch(unit -> unit.actions().size() <= 1)) {
      return rows.csv(work.measured(), (long) units.size() * work.measured().size() <= MOST_CELLS);
    }
    for (String variable : work.measured()) {
      rows = rows.data(variable, i -> cell(units.get(i).preset(variable)));
    }
    return rows.csv();
  }

  /** Returns a warning for each target with doses outside what was ever observed. */
  public List<Warning> warnings() {
    Map<String, List<Assignment>> doses = new TreeMap<>();
    lazy.get()
        .units()
        .forEach(
            unit ->
                unit.actions()
                    .forEach(
                        (target, done) -> {
                          if (done.sets() && done.arm().isEmpty()) {
                            doses.computeIfAbsent(target, key -> new ArrayList<>()).add(done);
                          }
                        }));
    List<Warning> warnings = new ArrayList<>();
    doses.forEach((target, own) -> checkRange(target, own, warnings));
    return warnings;
  }

  /** A negative dose is a number, and so needs no guard against being read as a formula. */
  private static @Nullable Object cell(String text) {
    return text.isEmpty()
        ? null
        : text.matches("-?\\d+(\\.\\d+)?") ? new Records.Verbatim(text) : text;
  }

  private void checkRange(String target, List<Assignment> own, List<Warning> warnings) {
    DoubleSummaryStatistics seen =
        lazy.get().observed().apply(target).stream()
            .flatMapToDouble(
                column ->
                    column instanceof Column.Numbers numbers
                        ? Arrays.stream(numbers.values())
                        : DoubleStream.empty())
            .filter(Double::isFinite)
            .summaryStatistics();
    DoubleSummaryStatistics outside =
        own.stream()
            .mapToDouble(a -> Double.parseDouble(a.value()))
            .filter(dose -> dose < seen.getMin() || dose > seen.getMax())
            .summaryStatistics();
    if (seen.getCount() > 0 && outside.getCount() > 0) {
      warnings.add(
          WarningCode.DOSE_OUT_OF_RANGE.about(
              List.of(target),
              "The run sheet sets "
                  + target
                  + " outside its observed range ("
                  + Words.measure(seen.getMin())
                  + " to "
                  + Words.measure(seen.getMax())
                  + ") in "
                  + Words.count(outside.getCount(), "unit")
                  + (outside.getMin() < 0 && seen.getMin() >= 0
                      ? ", down to the negative " + Words.measure(outside.getMin())
                      : "")
                  + ". If that cannot be done, choose a smaller --intervention-sd, or"
                  + " --design two-level."));
    }
  }
}
