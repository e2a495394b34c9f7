package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What is known about directions before any experiment, as in Tetrad's knowledge.
 *
 * @param tiers variables in time order: nothing causes a variable of an earlier tier
 * @param forbidden arrows that cannot hold
 * @param required arrows that must hold; these override the rest
 */
public record BackgroundKnowledge(List<Tier> tiers, Set<Arrow> forbidden, Set<Arrow> required) {
  /** No knowledge. */
  public static final BackgroundKnowledge NONE =
      new BackgroundKnowledge(List.of(), Set.of(), Set.of());

  /**
   * One tier.
   *
   * @param variables its variables
   * @param forbiddenWithin whether they cannot cause each other
   */
  public record Tier(Set<String> variables, boolean forbiddenWithin) {
    /** Copies the set. */
    public Tier {
      variables = Collections.unmodifiableSet(new TreeSet<>(variables));
    }
  }

  /** Copies the collections. */
  public BackgroundKnowledge {
    tiers = List.copyOf(tiers);
    forbidden = copy(forbidden);
    required = copy(required);
  }

  /** Joins the forbidden and the required arrows of some knowledge that has no tiers. */
  @Internal
  public static BackgroundKnowledge ofArrows(List<BackgroundKnowledge> all) {
    BackgroundKnowledge joined =
        new BackgroundKnowledge(
            List.of(),
            all.stream().flatMap(each -> each.forbidden().stream()).collect(Collectors.toSet()),
            all.stream().flatMap(each -> each.required().stream()).collect(Collectors.toSet()));
    return joined.equals(NONE) ? NONE : joined;
  }

  /** Returns whether the knowledge says that an arrow cannot hold. */
  public boolean rulesOut(String from, String to) {
    if (this == NONE || required.contains(new Arrow(from, to))) {
      return false;
    }
    if (forbidden.contains(new Arrow(from, to)) || required.contains(new Arrow(to, from))) {
      return true;
    }
    boolean effectIsEarlier = false;
    for (Tier tier : tiers) {
      if (tier.variables().contains(from)) {
        return effectIsEarlier || (tier.forbiddenWithin() && tier.variables().contains(to));
      }
      effectIsEarlier |= tier.variables().contains(to);
    }
    return false;
  }

  private static Set<Arrow> copy(Set<Arrow> arrows) {
    return arrows instanceof ArrowBlocks
        ? arrows
        : Collections.unmodifiableSet(new TreeSet<>(arrows));
  }
}
