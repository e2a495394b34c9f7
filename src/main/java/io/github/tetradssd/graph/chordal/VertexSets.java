package io.github.tetradssd.graph.chordal;

import io.github.tetradssd.Internal;
import java.util.BitSet;

/** Set algebra on {@link BitSet}s that leaves its arguments alone. */
@Internal
public final class VertexSets {
  private VertexSets() {}

  /** Returns so many empty sets. */
  public static BitSet[] table(int size) {
    BitSet[] table = new BitSet[size];
    for (int i = 0; i < size; i++) {
      table[i] = new BitSet();
    }
    return table;
  }

  /** Copies each set. */
  public static BitSet[] copy(BitSet[] table) {
    BitSet[] copy = new BitSet[table.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copy(table[i]);
    }
    return copy;
  }

  /** Copies without {@code clone}, which may trim the original while another thread reads it. */
  public static BitSet copy(BitSet set) {
    BitSet copy = new BitSet(set.length());
    copy.or(set);
    return copy;
  }

  /** Returns the first so many vertices. */
  public static BitSet all(int size) {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }

  /** Returns the intersection. */
  public static BitSet and(BitSet a, BitSet b) {
    BitSet result = copy(a);
    result.and(b);
    return result;
  }

  /** Returns the union. */
  public static BitSet or(BitSet a, BitSet b) {
    BitSet result = copy(a);
    result.or(b);
    return result;
  }

  /** Returns the difference. */
  public static BitSet minus(BitSet a, BitSet b) {
    BitSet result = copy(a);
    result.andNot(b);
    return result;
  }

  /** Returns whether one set holds all of another. */
  public static boolean contains(BitSet whole, BitSet part) {
    return minus(part, whole).isEmpty();
  }

  /** Returns the vertices that paths from a start reach without leaving a set. */
  public static BitSet reachable(BitSet[] adjacent, int start, BitSet within) {
    BitSet reached = new BitSet();
    BitSet open = new BitSet();
    for (int v = start; v >= 0; v = open.nextSetBit(0)) {
      reached.set(v);
      open.or(adjacent[v]);
      open.and(within);
      open.andNot(reached);
    }
    return reached;
  }

  /** Returns the members in order. */
  public static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0; i < members.length; i++) {
      members[i] = set.nextSetBit(i == 0 ? 0 : members[i - 1] + 1);
    }
    return members;
  }

  /** Returns each vertex's place in an order of all of them. */
  public static int[] positions(int[] order) {
    int[] position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    return position;
  }
}
