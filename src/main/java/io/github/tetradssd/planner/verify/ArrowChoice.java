package io.github.tetradssd.planner.verify;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.chain.SearchArrows;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.value.ArrowsType;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the arrows that the settings ask to verify. */
@Internal
public final class ArrowChoice {
  private ArrowChoice() {}

  /**
   * Divides a graph's arrows by settings whose names are spelled as the graph has them.
   *
   * @param notes receives a note of each choice that picks nothing
   */
  public static SearchArrows of(
      CausalGraph graph, BackgroundKnowledge knowledge, Settings settings, List<Warning> notes) {
    if (!settings.verifies()) {
      return SearchArrows.of(graph, knowledge, link -> false);
    }
    if (settings.verifyBelow().isPresent() && !graph.hasProbabilities()) {
      throw new InputException(
          Setting.VERIFY_BELOW.describe()
              + " needs the probabilities of the graph's edges, and this graph has none. Search"
              + " with a numberResampling of 100, say, or choose the arrows with --verify.");
    }
    Set<String> named = Set.copyOf(settings.verify());
    Set<String> idle = new TreeSet<>(named);
    double least = settings.verifyBelow().orElse(0);
    SearchArrows searchArrows =
        SearchArrows.of(
            graph,
            knowledge,
            link -> {
              List<String> items = ArrowsType.choosing(link.a(), link.b());
              items.forEach(idle::remove);
              return items.stream().anyMatch(named::contains)
                  || graph.stability(link).orElse(1) < least;
            });
    if (!idle.isEmpty()) {
      notes.add(
          WarningCode.UNUSED_SETTING.saying(
              "--verify finds nothing to test for "
                  + Words.list(idle.stream().map(Words::quote).toList())
                  + ": the graph has no such arrow, or the knowledge settles it."));
    } else if (searchArrows.verified().isEmpty()) {
      notes.add(
          WarningCode.UNUSED_SETTING.saying(
              "--verify-below finds nothing to test: no arrow is that unstable."));
    }
    return searchArrows;
  }
}
