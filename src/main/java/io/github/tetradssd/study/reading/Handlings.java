package io.github.tetradssd.study.reading;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.TableOptions;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Settles which targets were dosed and which treated, and which controls each is compared with. */
final class Handlings {
  private final Set<String> treated = new HashSet<>();
  private final Map<SourceTable, Map<RowLabel, Set<String>>> served = new IdentityHashMap<>();

  /**
   * A target's own controls come first, then those of all experiments, and then the observations.
   */
  Handlings(List<SourceTable> sources, TableOptions.TreatmentRule rule) {
    Set<String> targets = new TreeSet<>();
    Set<String> withOwn = new TreeSet<>();
    List<Set<String>> ofAll = new ArrayList<>();
    List<Set<String>> ofObserved = new ArrayList<>();
    for (SourceTable source : sources) {
      Set<RowLabel> labels = new LinkedHashSet<>(source.labels());
      targets.addAll(targets(labels, label -> label.role() == RowLabel.Role.EXPERIMENT));
      Map<RowLabel, Set<String>> own = served.computeIfAbsent(source, key -> new HashMap<>());
      for (RowLabel label : labels) {
        if (label.role() == RowLabel.Role.CONTROL) {
          boolean inTable = source.source() instanceof Source.Labelled;
          Set<String> serves =
              inTable ? servedInTable(label, labels) : new HashSet<>(label.targets());
          own.put(label, serves);
          withOwn.addAll(serves);
          if (!inTable && serves.isEmpty()) {
            ofAll.add(serves);
          }
        } else if (label.equals(RowLabel.OBSERVED) && rule.observedAsControls()) {
          ofObserved.add(own.computeIfAbsent(label, key -> new HashSet<>()));
        }
      }
    }
    withOwn.stream()
        .filter(target -> !targets.contains(target))
        .findFirst()
        .ifPresent(
            target -> {
              throw new InputException(
                  "There are controls for "
                      + Words.quote(target)
                      + ", but no experiment on it. Add it, or leave them out.");
            });
    for (String target : targets) {
      if (rule.isTreatment(target, withOwn.contains(target), !ofAll.isEmpty())) {
        treated.add(target);
        if (!withOwn.contains(target)) {
          (ofAll.isEmpty() ? ofObserved : ofAll).forEach(serves -> serves.add(target));
        }
      }
    }
  }

  /**
   * Returns how the rows with some label in a source were handled. A run sheet's row is what the
   * sheet says.
   */
  Handling of(SourceTable source, RowLabel label) {
    if (label.role() != RowLabel.Role.EXPERIMENT) {
      return Handling.untreated(
          label.name(),
          Set.copyOf(served.getOrDefault(source, Map.of()).getOrDefault(label, Set.of())));
    }
    Map<Boolean, List<String>> byKind =
        label.targets().stream()
            .collect(
                Collectors.partitioningBy(
                    target ->
                        label.set() || label.treated()
                            ? label.treated()
                            : treated.contains(target)));
    return new Handling(
        label.name(),
        requireNonNull(byKind.get(false)),
        requireNonNull(byKind.get(true)),
        Set.of());
  }

  /**
   * A table's controls serve only its own experiments, and not those in which every unit was set to
   * a value.
   */
  private static Set<String> servedInTable(RowLabel control, Set<RowLabel> labels) {
    Set<String> serves =
        targets(labels, label -> label.role() == RowLabel.Role.EXPERIMENT && !label.set());
    if (control.targets().isEmpty()) {
      serves.removeAll(targets(labels, label -> label.role() == RowLabel.Role.CONTROL));
    } else {
      serves.retainAll(control.targets());
    }
    return serves;
  }

  private static Set<String> targets(Set<RowLabel> labels, Predicate<RowLabel> wanted) {
    return labels.stream()
        .filter(wanted)
        .flatMap(label -> label.targets().stream())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
