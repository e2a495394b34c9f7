package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The search's arrows and bidirected edges, divided by whether experiments are to test them. A
 * loop, or an arrow that the knowledge settles, is in neither part.
 *
 * @param verified those to test, sorted
 * @param trusted those taken as they are, sorted
 */
@Internal
public record SearchArrows(List<Link> verified, List<Link> trusted) {
  /** No arrows at all. */
  public static final SearchArrows NONE = new SearchArrows(List.of(), List.of());

  /** Divides a graph's arrows and bidirected edges. */
  public static SearchArrows of(
      CausalGraph graph, BackgroundKnowledge knowledge, Predicate<Link> chosen) {
    List<Link> all = new ArrayList<>(graph.bidirected());
    for (Arrow arrow : graph.arrows()) {
      if (!graph.loops().contains(arrow.link())
          && (!knowledge.rulesOut(arrow.to(), arrow.from())
              || knowledge.rulesOut(arrow.from(), arrow.to()))) {
        all.add(arrow.link());
      }
    }
    Collections.sort(all);
    List<Link> verified = new ArrayList<>();
    List<Link> trusted = new ArrayList<>();
    for (Link link : all) {
      (chosen.test(link) ? verified : trusted).add(link);
    }
    return new SearchArrows(List.copyOf(verified), List.copyOf(trusted));
  }

  /** Returns these arrows without those that now have a verdict. */
  public SearchArrows without(Set<Link> settled) {
    return new SearchArrows(
        verified.stream().filter(link -> !settled.contains(link)).toList(), trusted);
  }
}
