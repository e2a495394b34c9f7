package io.github.tetradssd.planner;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.settings.value.ByVariableType;
import io.github.tetradssd.support.Words;
import java.util.Map;
import java.util.Set;

/**
 * Holds settings against a graph and each other, and respells their names as the graph has them.
 */
final class SettingsCheck {
  private SettingsCheck() {}

  static Settings against(CausalGraph graph, Settings given) {
    SettingRules.checkRivals(given);
    Settings settings = given.spelledAs(new NameMatcher(graph.variables(), "the graph"));
    if (graph.hasCircles() && settings.verifies()) {
      throw new InputException(
          "--verify and --verify-below check the arrows of a CPDAG, and this graph is a PAG. Leave"
              + " them out. A warning will still tell you if an experiment contradicts one of the"
              + " PAG's marks.");
    }
    if (graph.hasCircles() && settings.allCorrect().isPresent()) {
      throw new InputException(
          "--all-correct needs a CPDAG, and this graph is a PAG. Raise --assurance instead, and use"
              + " tetrad-ssd simulate to see how often every circle ends correctly.");
    }
    Map<String, Integer> sizes = settings.sizes();
    if (settings.isGiven(Setting.TARGETS)
        && !Set.of(ByVariableType.EVERY_TARGET).containsAll(sizes.keySet())) {
      throw new InputException(
          "--sizes with names already says which variables are targets. Leave out --targets, or"
              + " give one size for all of them.");
    }
    for (String barred : settings.cannotIntervene()) {
      if (settings.targets().contains(barred) || sizes.containsKey(barred)) {
        throw new InputException(
            Words.quote(barred)
                + " is given both as a target and as a variable that cannot be intervened on."
                + " Remove it from one of the two.");
      }
    }
    if (settings.method().isCentred() && settings.sizes().containsValue(2)) {
      throw new InputException(
          Setting.SIZES.describe() + ": an experiment needs at least 3 rows, not 2.");
    }
    return settings;
  }
}
