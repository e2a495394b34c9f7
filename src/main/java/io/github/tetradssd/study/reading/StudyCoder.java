package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedColumn;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.arms.Batches;
import io.github.tetradssd.study.checks.DataChecks;
import io.github.tetradssd.study.checks.ExtremeRows;
import io.github.tetradssd.study.checks.MissingRows;
import io.github.tetradssd.study.checks.RepeatedRows;
import io.github.tetradssd.study.checks.UsableColumns;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A study's usable rows and columns, which it can code under several readings of the experiments.
 */
@Internal
public final class StudyCoder {
  private static final int FEWEST_ROWS = 5;

  private final StudyTable table;
  private final List<CodedColumn> columns;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Set<String> unequallyLost;
  private final Batches batches;
  private final List<Origin> matrices;

  /**
   * Chooses the rows and columns.
   *
   * @param leftOut the variables that the user does not want
   * @param notes receives what else was left out, and why
   */
  public StudyCoder(WholeStudy study, List<String> leftOut, List<Warning> notes) {
    NameMatcher names = new NameMatcher(study.variables(), "the data");
    List<String> wanted = new ArrayList<>(study.variables());
    leftOut.forEach(name -> wanted.remove(names.require(name, "--leave-out: the column")));
    checkEnough(wanted);
    StudyTable all =
        RepeatedRows.once(MatrixRows.replaced(study.table(), wanted), wanted, true, notes);
    matrices = study.table().matrices().stream().map(StudyTable.Matrix::origin).toList();
    checkEnough(all.rows(), "");
    List<CodedColumn> read =
        UsableColumns.withoutLabels(Parallel.map(wanted, name -> CodedColumn.of(all, name)), notes);
    MissingRows missing = new MissingRows(all, read);
    int[] complete = missing.complete();
    Optional<Warning> loss = missing.loss();
    checkEnough(complete.length, loss.map(lost -> " " + lost.message()).orElse(""));
    loss.ifPresent(notes::add);
    unequallyLost = complete.length < all.rows() ? missing.unequallyLost(notes) : Set.of();
    List<CodedColumn> filled = Parallel.map(read, column -> column.select(complete));
    StudyTable completeRows = all.select(complete);
    int[] ordinary = ExtremeRows.ordinary(completeRows, filled, notes);
    table = completeRows.select(ordinary);
    columns =
        UsableColumns.withoutRepeats(
            Parallel.map(filled, column -> column.select(ordinary)), notes);
    checkEnough(variables());
    columns.forEach(column -> numbers.put(column.name(), numbers.size()));
    batches = new Batches(table, variables(), notes);
    int count = batches.of(false).count();
    checkEnough(
        table.rows() + 1 - count,
        count > 1
            ? " Each batch but one costs a row, and there are "
                + Words.whole(count)
                + ". Check --batch-column."
            : "");
    DataChecks.ofStudy(table, variables(), notes);
  }

  /** Returns the rows that are used. */
  public StudyTable table() {
    return table;
  }

  /** Returns the variables that are used. */
  public List<String> variables() {
    return columns.stream().map(CodedColumn::name).toList();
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

  /**
   * Codes the study.
   *
   * @param shifted the targets whose doses are to be read as treatments
   * @param filesApart whether rows are compared only within their file, or with their controls'
   *     file
   */
  public CodedStudy code(Set<String> shifted, boolean filesApart) {
    List<CodedStudy.Treatment> treatments = new ArrayList<>();
    Map<Handling, List<BitSet>> done = new IdentityHashMap<>();
    table
        .handlings()
        .forEach(handling -> done.put(handling, dosedAndTreated(handling, shifted, treatments)));
    IntFunction<List<BitSet>> ofRow = row -> requireNonNull(done.get(table.record(row).handling()));
    int[] batch = batches.of(filesApart).codes();
    List<CodedArm> arms =
        Grouping.of(
                table.rows(),
                row ->
                    List.of(
                        batch[row], table.origin(row).number(), ofRow.apply(row), armLabel(row)))
            .members()
            .stream()
            .map(
                rows ->
                    new CodedArm(
                        batch[rows[0]],
                        ofRow.apply(rows[0]).get(0),
                        ofRow.apply(rows[0]).get(1),
                        columns.stream()
                            .map(
                                column -> new Column.Numbers(column.values()).select(rows).values())
                            .toArray(double[][]::new),
                        matrices.contains(table.origin(rows[0]))))
            .toList();
    return new CodedStudy(
        columns.stream().map(CodedColumn::variable).toList(), List.copyOf(treatments), arms);
  }

  /**
   * Two drugs for one target make two arms, but untreated rows make one whatever they are called.
   */
  private String armLabel(int row) {
    Handling handling = table.record(row).handling();
    return handling.isUntreated() ? "" : handling.label();
  }

  /**
   * A label such as A+B is two treatments, and a drug's name is one, whatever its targets. Setting
   * a column that was left out is a treatment with no target, since it may still move the others.
   */
  private List<BitSet> dosedAndTreated(
      Handling handling, Set<String> shifted, List<CodedStudy.Treatment> treatments) {
    BitSet dosed = new BitSet();
    Map<String, List<Integer>> targetsByLabel = new TreeMap<>();
    boolean namedByTargets =
        Stream.of(handling.label().split("\\+")).count() > 1
            && handling.targets().stream().allMatch(handling.label()::contains);
    for (String target : handling.targets()) {
      Optional<Integer> number = Optional.ofNullable(numbers.get(target));
      if (number.isPresent() && handling.dosed().contains(target) && !shifted.contains(target)) {
        dosed.set(number.get());
      } else {
        targetsByLabel
            .computeIfAbsent(namedByTargets ? target : handling.label(), key -> new ArrayList<>())
            .addAll(number.stream().toList());
      }
    }
    BitSet treated = new BitSet();
    targetsByLabel.forEach(
        (label, targets) -> {
          CodedStudy.Treatment treatment = new CodedStudy.Treatment(label, targets);
          if (!treatments.contains(treatment)) {
            treatments.add(treatment);
          }
          treated.set(treatments.indexOf(treatment));
        });
    return List.of(dosed, treated);
  }

  private static void checkEnough(List<String> variables) {
    if (variables.size() < 2) {
      throw new InputException(
          "A graph needs at least two variables that vary and are not copies of each other, and the"
              + " data have "
              + (variables.isEmpty() ? "none" : "only " + Words.quoted(variables))
              + ". Check that the file was read as you meant it.");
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
