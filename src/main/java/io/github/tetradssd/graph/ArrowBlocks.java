package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An immutable set of arrows, kept as blocks from each of some causes to each of some effects. A
 * wildcard over thousands of variables thus takes linear space, and a look-up is as quick as ever.
 */
@Internal
public final class ArrowBlocks extends AbstractSet<Arrow> {
  /**
   * The arrows from each cause to each effect but itself.
   *
   * @param causes the tails
   * @param effects the heads
   */
  public record Block(Set<String> causes, Set<String> effects) {}

  private final SortedMap<String, List<Set<String>>> effectsOf = new TreeMap<>();

  /** Joins some blocks. */
  public ArrowBlocks(List<Block> blocks) {
    for (Block block : blocks) {
      Set<String> effects = Set.copyOf(block.effects());
      block
          .causes()
          .forEach(cause -> effectsOf.computeIfAbsent(cause, c -> new ArrayList<>()).add(effects));
    }
  }

  @Override
  public boolean contains(Object other) {
    return other instanceof Arrow arrow
        && !arrow.from().equals(arrow.to())
        && effectsOf.getOrDefault(arrow.from(), List.of()).stream()
            .anyMatch(effects -> effects.contains(arrow.to()));
  }

  @Override
  public Iterator<Arrow> iterator() {
    return arrows().iterator();
  }

  @Override
  public int size() {
    return (int) Math.min(Integer.MAX_VALUE, arrows().count());
  }

  private Stream<Arrow> arrows() {
    return effectsOf.entrySet().stream()
        .flatMap(
            cause ->
                cause.getValue().stream()
                    .flatMap(Set::stream)
                    .filter(effect -> !effect.equals(cause.getKey()))
                    .distinct()
                    .sorted()
                    .map(effect -> new Arrow(cause.getKey(), effect)));
  }
}
