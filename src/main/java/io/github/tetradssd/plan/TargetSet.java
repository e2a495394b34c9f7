package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One way to test every edge of a component that can be tested.
 *
 * @param sizes each target's number of samples
 * @param cost the total cost, which is the number of samples unless costs are given
 */
public record TargetSet(Map<String, Integer> sizes, double cost) {
  /** Copies the map, sorted by name. */
  public TargetSet {
    sizes = Collections.unmodifiableMap(new TreeMap<>(sizes));
  }

  /** Returns the total number of samples. */
  public long samples() {
    return sizes.values().stream().mapToLong(n -> n).sum();
  }

  /** Returns the targets with their sizes, as in "a (40) and b (95)". */
  @Internal
  public String describe() {
    return Words.list(
        sizes.entrySet().stream()
            .map(e -> e.getKey() + " (" + Words.whole(e.getValue()) + ")")
            .toList());
  }
}
