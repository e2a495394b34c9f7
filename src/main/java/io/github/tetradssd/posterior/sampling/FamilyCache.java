package io.github.tetradssd.posterior.sampling;

import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.posterior.Families;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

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

  /**
   * The families that were last added to. Each may hold a number for every row, so only a few are
   * kept.
   */
  private final @Nullable Base[] bases = new Base[16];

  private int lastVariable = -1;
  private int[] lastParents = {};
  private long lastKey;
  private double lastTerm;

  /**
   * Some parents, ready to be scored with a further one: as they are, and then without each in
   * turn.
   */
  private record Base(int variable, int[] parents, @Nullable IntToDoubleFunction[] withOneMore) {}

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
    return Double.isNaN(term) ? remember(variable, key, families.of(variable, parents)) : term;
  }

  /** Returns the log posterior of a DAG. */
  double of(Dag dag) {
    double sum = 0;
    for (int variable = 0; variable < dag.size(); variable++) {
      sum += of(variable, dag.parents(variable));
    }
    return sum;
  }

  /** Returns the term with one parent taken out and one added; -1 stands for none. */
  double changed(int variable, int[] parents, int out, int in) {
    recall(variable, parents);
    long key = lastKey ^ (out < 0 ? 0 : keys[out]) ^ (in < 0 ? 0 : keys[in]);
    double term = find(variable, key);
    return !Double.isNaN(term)
        ? term
        : remember(
            variable,
            key,
            in < 0
                ? families.of(variable, change(parents, out, in))
                : withOneMore(variable, parents, out).applyAsDouble(in));
  }

  private double remember(int variable, long key, double term) {
    int entry = entry(variable, key);
    table[entry] = key;
    table[entry + 1] = Double.doubleToRawLongBits(term);
    return term;
  }

  /**
   * Most new families are a variable's present parents with one more, so the regression on those is
   * kept.
   */
  private IntToDoubleFunction withOneMore(int variable, int[] parents, int out) {
    Base base = bases[variable % bases.length];
    if (base == null || base.variable != variable || !Arrays.equals(base.parents, parents)) {
      base = new Base(variable, parents, new IntToDoubleFunction[parents.length + 1]);
      bases[variable % bases.length] = base;
    }
    int place = out < 0 ? 0 : 1 + Arrays.binarySearch(parents, out);
    IntToDoubleFunction known = base.withOneMore[place];
    if (known == null) {
      known = families.withOneMore(variable, change(parents, out, -1));
      base.withOneMore[place] = known;
    }
    return known;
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
