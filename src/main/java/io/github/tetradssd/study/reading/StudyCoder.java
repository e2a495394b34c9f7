package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.arms.Batches;
import io.github.tetradssd.study.checks.DataChecks;
import io.github.tetradssd.study.checks.MissingValues;
import io.github.tetradssd.study.checks.Outliers;
import io.github.tetradssd.study.checks.RepeatedRows;
import io.github.tetradssd.study.checks.UsableColumns;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A study's usable rows and columns, which it can code under several readings of the experiments.
 */
@Internal
public final class StudyCoder {
  private static final int FEWEST_ROWS = 5;

  private final StudyTable table;

  /** The variables whose values are held. */
  private final Map<String, CodedColumn> columns = new LinkedHashMap<>();

  private final StudyTable asMeasured;
  private final Set<String> unequallyLost;
  private final Batches batches;
  private final ColumnRoles roles;
  private final List<Origin> matrices;
  private final List<StudyLayout.Variable> variables;

  /**
   * Chooses the rows and columns.
   *
   * @param mayStream whether a huge study may be read one variable at a time
   * @param notes receives what else was left out, and why
   */
  public StudyCoder(WholeStudy study, boolean mayStream, List<Warning> notes) {
    List<String> wanted = study.variables();
    checkEnough(wanted, study, study.roles());
    List<ColumnRoles.Entry> unusable = new ArrayList<>();
    StudyTable all =
        RepeatedRows.once(MatrixRows.replaced(study.table(), wanted), wanted, true, notes);
    matrices = study.table().matrices().stream().map(StudyTable.Matrix::origin).toList();
    checkEnough(all.rows(), study.roles().note().isEmpty() ? "" : " " + study.roles().note());
    Set<String> streamed =
        !mayStream
            ? Set.of()
            : StreamedStudy.streamed(
                all, wanted.stream().filter(name -> !study.covariates().contains(name)).toList());
    List<CodedColumn> read =
        UsableColumns.withoutLabels(
            Parallel.map(
                wanted.stream().filter(name -> !streamed.contains(name)).toList(),
                name -> CodedColumn.of(all, name)),
            unusable);
    MissingValues missing = new MissingValues(all, read, study.covariates(), !streamed.isEmpty());
    int[] measured = missing.measured();
    Optional<Warning> loss = missing.rowsLeftOut();
    checkEnough(measured.length, loss.map(lost -> " " + lost.message()).orElse(""));
    loss.ifPresent(notes::add);
    missing.emptyCells().ifPresent(notes::add);
    unequallyLost = missing.unequallyLost(notes);
    List<CodedColumn> filled = Parallel.map(read, column -> column.select(measured));
    StudyTable measuredRows = all.select(measured);
    int[] ordinary = Outliers.ordinary(measuredRows, filled, notes);
    table = measuredRows.select(ordinary);
    UsableColumns.withoutRepeats(Parallel.map(filled, column -> column.select(ordinary)), unusable)
        .forEach(column -> columns.put(column.name(), column));
    List<String> used =
        wanted.stream()
            .filter(name -> streamed.contains(name) || columns.containsKey(name))
            .toList();
    variables =
        used.stream()
            .map(
                name ->
                    new StudyLayout.Variable(
                        name,
                        streamed.contains(name)
                            ? List.of()
                            : requireNonNull(columns.get(name)).variable().levels(),
                        study.covariates().contains(name)
                            ? StudyLayout.Role.COVARIATE
                            : StudyLayout.Role.MEASURED,
                        study.visits().isBaseline(name),
                        study.visits().baselineOf(name, used).stream()
                            .mapToInt(used::indexOf)
                            .findFirst()))
            .toList();
    roles = study.roles().with(unusable);
    checkEnough(variables(), study, roles);
    asMeasured = study.asMeasured();
    List<String> held = List.copyOf(columns.keySet());
    batches = new Batches(table);
    int count = batches.of(false).count();
    checkEnough(
        table.rows() + 1 - count,
        count > 1
            ? " Each batch after the first uses up one row, and there are "
                + Words.whole(count)
                + ". Check --batch-column."
            : "");
    batches.withoutControls().ifPresent(notes::add);
    DataChecks.ofStudy(table, held, notes);
  }

  /** Returns the rows that are used. */
  public StudyTable table() {
    return table;
  }

  /** Returns what each column was taken for. */
  public ColumnRoles roles() {
    return roles;
  }

  /** Returns the variables that are used. */
  public List<String> variables() {
    return variables.stream().map(StudyLayout.Variable::name).toList();
  }

  /**
   * Returns the targets whose experiments lost another share of their rows than the untreated ones
   * did.
   */
  public Set<String> unequallyLost() {
    return unequallyLost;
  }

  /** Returns whether there are files that could be taken for separate batches. */
  public boolean canPartFiles() {
    return batches.canPart();
  }

  /** Returns whether the values are too many to hold, so that there can be no {@link #code}. */
  public boolean isStreamed() {
    return columns.size() < variables.size();
  }

  /**
   * Codes the study.
   *
   * @param shifted the targets whose doses are to be read as treatments
   * @param filesApart whether rows are compared only within their file, or with their controls'
   *     file
   */
  public CodedStudy code(Set<String> shifted, boolean filesApart) {
    StreamedStudy study = sorted(shifted, filesApart);
    return new CodedStudy(
            variables,
            study.treatments(),
            study.arms().stream()
                .map(
                    arm ->
                        new CodedArm(
                            arm.batch(),
                            arm.dosed(),
                            arm.treatments(),
                            columns.values().stream()
                                .map(
                                    column ->
                                        new Column.Numbers(column.values())
                                            .select(arm.places())
                                            .values())
                                .toArray(double[][]::new),
                            arm.source()))
                .toList())
        .withFirstStandIns();
  }

  /** Sorts the rows into arms as {@link #code} does, at any size. */
  public StudyLayout layout(Set<String> shifted) {
    return sorted(shifted, false);
  }

  /**
   * Does the same with every row as it was measured, with NaN for a missing value. No logarithm is
   * taken but that of counts.
   */
  public StudyLayout asMeasured(Set<String> shifted) {
    StudyTable rows = RepeatedRows.once(asMeasured, variables(), true, new ArrayList<>());
    return new ArmSorter(
            rows,
            variables.stream()
                .map(
                    each ->
                        each.isDiscrete()
                            ? each.with(CodedColumn.of(rows, each.name()).variable().levels())
                            : each)
                .toList(),
            List.of())
        .sorted(shifted, new Batches(rows).of(false), name -> CodedColumn.of(rows, name).values());
  }

  private StreamedStudy sorted(Set<String> shifted, boolean filesApart) {
    return new ArmSorter(table, variables, matrices)
        .sorted(shifted, batches.of(filesApart), this::values);
  }

  private double[] values(String name) {
    CodedColumn held = columns.get(name);
    return held == null ? table.numbers(name) : held.values();
  }

  /** A trial needs only its outcome. */
  private static void checkEnough(List<String> all, WholeStudy study, ColumnRoles roles) {
    List<String> variables =
        all.stream().filter(name -> !study.covariates().contains(name)).toList();
    if (variables.size()
        < (study.table().handlings().stream().allMatch(each -> each.treated().isEmpty()) ? 2 : 1)) {
      throw new InputException(
          "A graph needs at least two variables that vary and are not copies of each other, and the"
              + " data have "
              + (variables.isEmpty() ? "none" : "only " + Words.quoted(variables))
              + ". "
              + (roles.note().isEmpty()
                  ? "Check that the file was read as you meant it."
                  : roles.note()));
    }
  }

  private static void checkEnough(int rows, String reason) {
    if (rows < FEWEST_ROWS) {
      throw new InputException(
          "There are too few rows to learn a graph from: "
              + rows
              + " can be used, and it takes at least "
              + FEWEST_ROWS
              + "."
              + reason);
    }
  }
}
