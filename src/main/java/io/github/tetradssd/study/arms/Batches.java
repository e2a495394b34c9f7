package io.github.tetradssd.study.arms;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jgrapht.alg.util.UnionFind;

/**
 * Which rows are compared with each other. Rows share a batch if they have its name, whichever file
 * they are in. Files can also be kept apart, each treatment staying with its controls.
 */
@Internal
public final class Batches {
  private final StudyTable table;
  private final UnionFind<Integer> files;

  private boolean inRounds;

  /** Reads the rows' records. */
  public Batches(StudyTable table) {
    this.table = table;
    files = new UnionFind<>(table.byOrigin().keySet());
    Map<String, List<Integer>> treating = new TreeMap<>();
    Map<String, List<Integer>> controlling = new HashMap<>();
    table
        .byOrigin()
        .forEach(
            (number, rows) -> {
              rows.handlings().stream()
                  .flatMap(each -> each.treated().stream())
                  .distinct()
                  .forEach(
                      target ->
                          treating.computeIfAbsent(target, key -> new ArrayList<>()).add(number));
              rows.handlings().stream()
                  .flatMap(each -> each.controlFor().stream())
                  .distinct()
                  .forEach(
                      target ->
                          controlling
                              .computeIfAbsent(target, key -> new ArrayList<>())
                              .add(number));
            });
    treating.forEach(
        (target, own) ->
            join(own, controlling.getOrDefault(target, List.copyOf(table.byOrigin().keySet()))));
  }

  /** Returns whether making each file a batch of its own would change the batches. */
  public boolean canPart() {
    return of(true).count() > of(false).count();
  }

  /**
   * Returns each row's batch. Files that were given as rounds, each with its controls, are always
   * apart.
   */
  public Grouping of(boolean filesApart) {
    return Grouping.of(
        table.rows(),
        row ->
            List.of(
                filesApart || inRounds ? files.find(table.origin(row).number()) : 0,
                table.record(row).batch()));
  }

  private void join(List<Integer> treated, List<Integer> controls) {
    boolean rounds = treated.size() > 1 && treated.size() == controls.size();
    inRounds |= rounds && !treated.equals(controls);
    for (int i = 0; i < treated.size(); i++) {
      for (int control : rounds ? controls.subList(i, i + 1) : controls) {
        files.union(treated.get(i), control);
      }
    }
  }

  /** Warns of treatments that never share a batch with an untreated row, though there are some. */
  public Optional<Warning> withoutControls() {
    Set<String> controlled = new HashSet<>();
    Set<String> all = new TreeSet<>();
    boolean anyControls = false;
    for (int[] rows : of(false).members()) {
      List<Handling> handlings =
          Arrays.stream(rows).mapToObj(row -> table.record(row).handling()).toList();
      boolean hasControls = handlings.stream().anyMatch(Handling::isUntreated);
      anyControls |= hasControls;
      handlings.stream()
          .filter(each -> !each.treated().isEmpty())
          .map(Handling::label)
          .forEach(
              label -> {
                all.add(label);
                if (hasControls) {
                  controlled.add(label);
                }
              });
    }
    all.removeAll(controlled);
    return all.isEmpty() || !anyControls
        ? Optional.empty()
        : Optional.of(
            WarningCode.NO_CONTROLS.about(
                List.copyOf(all),
                "No batch holds both untreated rows and rows of "
                    + Words.quoted(List.copyOf(all))
                    + ", so their response cannot be told from a difference between batches. If the"
                    + " batches do not differ, give --batch-column none."));
  }
}
