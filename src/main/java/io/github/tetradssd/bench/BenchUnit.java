package io.github.tetradssd.bench;

import io.github.tetradssd.Internal;
import io.github.tetradssd.world.Assignment;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One row of a run sheet.
 *
 * @param label what its column of targets holds
 * @param actions what is done to it, by variable; an untreated unit may have an entry that does
 *     nothing
 */
@Internal
public record BenchUnit(String label, Map<String, Assignment> actions) {
  /** Returns its arm, or nothing for doses and for several levels at once. */
  public String arm() {
    return actions.values().stream()
        .filter(done -> actions.size() == 1 || !done.sets())
        .map(Assignment::arm)
        .findFirst()
        .orElse("");
  }

  /** Returns the value to set, or each target with its value if there are several. */
  public String setTo() {
    return actions.entrySet().stream()
        .filter(each -> each.getValue().sets())
        .map(each -> (actions.size() == 1 ? "" : each.getKey() + "=") + each.getValue().value())
        .collect(Collectors.joining("; "));
  }

  /**
   * Returns what a variable's own column holds from the start: its value, if it is one of several
   * that are set.
   */
  public String preset(String variable) {
    Assignment done = actions.get(variable);
    return done == null || actions.size() == 1 ? "" : done.value();
  }
}
