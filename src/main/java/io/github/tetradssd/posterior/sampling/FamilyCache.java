package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.Families;
import java.util.SplittableRandom;

/**
 * One chain's memory of families' terms. A set of parents is known by a 64-bit key, the exclusive
 * or of its members' keys, so a neighbouring set can be looked up without being built. A newer
 * entry replaces an older one.
 */
final class FamilyCache {
  private static final int MOST_ENTRIES = 1 << 21;
  private static final int MOST_PER_VARIABLE = 1 << 11;

  private final Families families;
  private final long[] keys;
  private final int perVariable;

  /** Each entry's key, and then its term. */
  private final long[] table;

  private int lastVariable = -1;
  private int[] lastParents = {};
  private long lastKey;
  private double lastTerm;

  FamilyCache(Families families) {
    this.families = families;
    keys = new SplittableRandom(1).longs(families.rules().nodes()).toArray();
    perVariable =
        Integer.highestOneBit(
            Math.min(
                Math.min(MOST_PER_VARIABLE, 4 * keys.length * keys.length),
                MOST_ENTRIES / families.variables()));
    table = new long[2 * perVariable * families.variables()];
  }

  long key(int node) {
    return keys[node];
  }

  /** No set has the key 0, which marks an empty entry. */
  long key(int[] parents) {
    long key = -1;
    for (int parent : parents) {
      key ^= keys[parent];
    }
    return key;
  }

  /** Returns a term, or NaN if it is not remembered. */
  double find(int variable, long key) {
    int entry = entry(variable, key);
    return table[entry] == key ? Double.longBitsToDouble(table[entry + 1]) : Double.NaN;
  }

  /** Returns a family's term. */
  double of(int variable, int[] parents) {
    long key = key(parents);
    double term = find(variable, key);
    if (Double.isNaN(term)) {
      term = families.of(variable, parents);
      int entry = entry(variable, key);
      table[entry] = key;
      table[entry + 1] = Double.doubleToRawLongBits(term);
    }
    return term;
  }

  /** Returns the term with one parent taken out and one added; -1 stands for none. */
  double changed(int variable, int[] parents, int out, int in) {
    recall(variable, parents);
    double term = find(variable, lastKey ^ (out < 0 ? 0 : keys[out]) ^ (in < 0 ? 0 : keys[in]));
    return Double.isNaN(term) ? of(variable, change(parents, out, in)) : term;
  }

  /** Returns how much the same change adds to the term. */
  double gain(int variable, int[] parents, int out, int in) {
    return changed(variable, parents, out, in) - lastTerm;
  }

  /** Most lookups are of changes to the same family as the one before. */
  private void recall(int variable, int[] parents) {
    if (parents != lastParents || variable != lastVariable) {
      lastVariable = variable;
      lastParents = parents;
      lastKey = key(parents);
      lastTerm = of(variable, parents);
    }
  }

  /** Returns parents with one taken out and one added; -1 stands for none. */
  static int[] change(int[] parents, int out, int in) {
    int[] fewer = out < 0 ? parents : NodeSets.without(parents, out);
    return in < 0 ? fewer : NodeSets.with(fewer, in);
  }

  private int entry(int variable, long key) {
    return 2 * (variable * perVariable + ((int) key & (perVariable - 1)));
  }
}
