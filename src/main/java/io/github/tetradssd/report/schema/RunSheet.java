package io.github.tetradssd.report.schema;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Seeds;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.io.text.Delimiter;
import io.github.tetradssd.io.text.Row;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.model.Assignment;
import io.github.tetradssd.model.Scale;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.study.roles.SheetColumn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan for the bench: a row for each unit in seeded random order, with empty columns for what to
 * measure. Filled in, it is the table that {@code orient} reads.
 */
@Internal
public final class RunSheet {
  /** What a spreadsheet can hold. */
  private static final long MOST_UNITS = 1_000_000;

  /**
   * Past this many cells, the empty ones are not written; a spreadsheet shows them all the same.
   */
  private static final long MOST_CELLS = 2_000_000;

  private record Unit(String target, Assignment assignment) {}

  private final Plan plan;
  private final List<Unit> units = new ArrayList<>();
  private final Set<String> measured = new TreeSet<>();
  private final List<Warning> warnings = new ArrayList<>();

  private RunSheet(Plan plan) {
    this.plan = plan;
    for (ComponentPlan component : plan.groups()) {
      for (Experiment experiment : component.experiments()) {
        String target = experiment.variable();
        List<Assignment> own =
            component
                .target(target)
                .intervention()
                .assign(experiment.n(), Seeds.stream(plan.settings().seed(), "doses" + target));
        own.forEach(assignment -> units.add(new Unit(target, assignment)));
        checkRange(target, own);
        measured.add(target);
        experiment.tests().forEach(test -> measured.add(test.edge().neighbor()));
        measured.addAll(plan.graph().parents(target)); // for the checks
      }
    }
    units.addAll(
        Collections.nCopies(
            plan.sharedControls(),
            new Unit(SheetColumn.sharedControls(names()), Assignment.shifted(Arm.CONTROL, 0))));
    Collections.shuffle(
        units, new Random(Seeds.stream(plan.settings().seed(), "order").nextLong()));
  }

  /**
   * Returns the sheet of a plan, unless it has no experiment or more units than a spreadsheet has
   * rows.
   */
  public static Optional<RunSheet> of(Plan plan) {
    return exists(plan) ? Optional.of(new RunSheet(plan)) : Optional.empty();
  }

  /** Returns whether a plan has a sheet. */
  public static boolean exists(Plan plan) {
    return plan.totalSamples() > 0 && plan.totalSamples() <= MOST_UNITS;
  }

  /**
   * Returns a file for a new sheet: the given one, or a numbered one beside it if somebody has
   * written in that.
   */
  public static Path unused(Path file) {
    Path free = file;
    for (int i = 2; Files.exists(free) && !isBlank(free); i++) {
      free =
          file.resolveSibling(
              file.getFileName().toString().replaceFirst("(\\.\\w+)?$", "_" + i + "$1"));
    }
    return free;
  }

  private static boolean isBlank(Path file) {
    try {
      return TextFile.parse(
          file,
          new ArrayList<>(),
          text ->
              text.lines()
                  .skip(1)
                  .map(line -> new Row(0, Delimiter.COMMA.split(line)))
                  .allMatch(
                      row -> row.size() >= 4 && row.filled() <= 4 && row.cell(0).matches("\\d+")));
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns the sheet as CSV. */
  public String csv() {
    NameMatcher names = names();
    Records<Integer> rows =
        Records.of(IntStream.range(0, units.size()).boxed().toList())
            .data(SheetColumn.UNIT.heading(names), i -> i + 1)
            .data(SheetColumn.TARGET.heading(names), i -> units.get(i).target())
            .data(SheetColumn.ARM.heading(names), i -> cell(units.get(i).assignment().arm()))
            .data(SheetColumn.SET_TO.heading(names), i -> cell(units.get(i).assignment().value()));
    return rows.csv(List.copyOf(measured), (long) units.size() * measured.size() <= MOST_CELLS);
  }

  /** Returns a warning for each target with doses outside what was ever observed. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  private NameMatcher names() {
    return new NameMatcher(plan.graph().variables(), "the graph");
  }

  /** A negative dose is a number, and so needs no guard against being read as a formula. */
  private static @Nullable Object cell(String text) {
    return text.isEmpty()
        ? null
        : text.matches("-?\\d+(\\.\\d+)?") ? new Records.Verbatim(text) : text;
  }

  private void checkRange(String target, List<Assignment> own) {
    if (!(plan.data().source() instanceof DataTable)
        || !(plan.data().values(target) instanceof Column.Numbers observed)) {
      return;
    }
    DoubleSummaryStatistics seen =
        Arrays.stream(observed.values())
            .filter(Double::isFinite)
            .map(Scale.of(plan.data(), target)::asMeasured)
            .summaryStatistics();
    DoubleSummaryStatistics outside =
        own.stream()
            .filter(a -> !a.value().isEmpty())
            .mapToDouble(a -> Double.parseDouble(a.value()))
            .filter(dose -> dose < seen.getMin() || dose > seen.getMax())
            .summaryStatistics();
    if (outside.getCount() > 0) {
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
                  + ". If that cannot be done, plan again with a smaller --intervention-sd, or"
                  + " --design two-level."));
    }
  }
}
