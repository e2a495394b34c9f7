package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.Origin;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.StudyTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Sorts the rows of a table into arms: those of one batch and file that were handled alike. */
final class ArmSorter {
  private final StudyTable table;
  private final List<StudyLayout.Variable> variables;
  private final List<Origin> matrices;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Takes the rows, their variables, and the files whose rows stand in for a covariance matrix. */
  ArmSorter(StudyTable table, List<StudyLayout.Variable> variables, List<Origin> matrices) {
    this.table = table;
    this.variables = variables;
    this.matrices = matrices;
    variables.stream()
        .filter(variable -> variable.role() == StudyLayout.Role.MEASURED)
        .forEach(variable -> numbers.put(variable.name(), numbers.size()));
  }

  /**
   * Sorts the rows.
   *
   * @param shifted the targets whose doses are to be read as treatments
   * @param batches the batch of each row
   * @param values gives a variable's values by its name
   */
  StreamedStudy sorted(Set<String> shifted, Grouping batches, Function<String, double[]> values) {
    List<StudyLayout.Treatment> treatments = new ArrayList<>();
    Map<Handling, List<BitSet>> done = new IdentityHashMap<>();
    table
        .handlings()
        .forEach(handling -> done.put(handling, dosedAndTreated(handling, shifted, treatments)));
    IntFunction<List<BitSet>> ofRow = row -> requireNonNull(done.get(table.record(row).handling()));
    int[] batch = batches.codes();
    List<int[]> members =
        Grouping.of(
                table.rows(),
                row ->
                    List.of(
                        batch[row], table.origin(row).number(), ofRow.apply(row), armLabel(row)))
            .members();
    return new StreamedStudy(
        variables,
        List.copyOf(treatments),
        members.stream()
            .map(
                rows ->
                    new StreamedStudy.Arm(
                        batch[rows[0]],
                        ofRow.apply(rows[0]).get(0),
                        ofRow.apply(rows[0]).get(1),
                        new CodedArm.Provenance(
                            table.origin(rows[0]),
                            matrices.contains(table.origin(rows[0])),
                            Arrays.stream(rows).mapToObj(row -> table.record(row).guide()).toList(),
                            table.record(rows[0]).handling().label()),
                        rows))
            .toList(),
        variable -> values.apply(variables.get(variable).name()),
        members.stream().flatMapToInt(Arrays::stream).toArray());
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
      Handling handling, Set<String> shifted, List<StudyLayout.Treatment> treatments) {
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
          StudyLayout.Treatment treatment = new StudyLayout.Treatment(label, targets);
          if (!treatments.contains(treatment)) {
            treatments.add(treatment);
          }
          treated.set(treatments.indexOf(treatment));
        });
    return List.of(dosed, treated);
  }
}
