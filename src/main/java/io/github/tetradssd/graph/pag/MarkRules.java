package io.github.tetradssd.graph.pag;

import io.github.tetradssd.graph.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A PAG whose circles are being settled, and the rules that say what a circle must be. Each rule
 * holds in every MAG that the PAG stands for and that has the marks settled so far, if there is no
 * selection bias. R1 to R3 and R8 to R10 are from Zhang (2008), and the rule of discriminating
 * paths is from Wang, Qin and Zhou (2023).
 *
 * <p>Most rules rest on one fact: where two variables without an edge meet at a third, the PAG
 * shows whether that is a collider. If it is not one, the third is a cause of at least one of the
 * two. In the comments, the end in question is at u, on the edge to v.
 */
final class MarkRules {
  private final Ends ends;
  private final Mark[] marks;
  private final Deque<Integer> toLookAt = new ArrayDeque<>();

  /** For each variable, the answer of {@link #leadingTo} while no mark changes. */
  private final Map<Integer, BitSet> leading = new HashMap<>();

  MarkRules(Ends ends) {
    this.ends = ends;
    marks = ends.marks();
  }

  Mark mark(int end) {
    return marks[end];
  }

  /** Settles a circle, and notes the circles near it for another look. */
  void set(int end, Mark mark) {
    marks[end] = mark;
    leading.clear();
    for (int variable : new int[] {ends.at(end), ends.across(end)}) {
      for (int near = ends.first(variable); near < ends.first(variable + 1); near++) {
        if (marks[near] == Mark.CIRCLE) {
          toLookAt.add(near);
        }
        if (marks[ends.opposite(near)] == Mark.CIRCLE) {
          toLookAt.add(ends.opposite(near));
        }
      }
    }
  }

  /** Applies the quick rules near the marks that were set, until nothing changes. */
  void spread() {
    while (!toLookAt.isEmpty()) {
      int end = toLookAt.remove();
      if (marks[end] == Mark.CIRCLE && needsArrowhead(end)) {
        set(end, Mark.ARROW);
      } else if (marks[end] == Mark.CIRCLE && avoidsCollider(end)) {
        set(end, Mark.TAIL);
      }
    }
  }

  /** Applies all the rules to some circles, until nothing changes. */
  void close(int[] circles) {
    boolean changed = true;
    while (changed) {
      spread();
      changed = false;
      for (int end : circles) {
        if (marks[end] == Mark.CIRCLE && (needsArrowhead(end) || needsTail(end))) {
          set(end, needsArrowhead(end) ? Mark.ARROW : Mark.TAIL);
          spread();
          changed = true;
        }
      }
    }
  }

  /** Returns whether the rules demand another mark than the one that an end has. */
  boolean isContradicted(int end) {
    if (ends.given(end) != Mark.CIRCLE) {
      return marks[end] == Mark.ARROW && isAncestor(end);
    }
    return (marks[end] != Mark.ARROW && needsArrowhead(end))
        || (marks[end] != Mark.TAIL && needsTail(end));
  }

  private boolean needsArrowhead(int end) {
    return marks[ends.opposite(end)] == Mark.TAIL || avoidsCycle(end) || isBehindCollider(end);
  }

  private boolean needsTail(int end) {
    return avoidsCollider(end) || isAncestor(end);
  }

  private boolean avoidsCollider(int end) {
    return continuesArrowhead(end) || isDiscriminated(end);
  }

  /** R1: {@code a *-> u o-* v}, where a and v have no edge. */
  private boolean continuesArrowhead(int end) {
    int u = ends.at(end);
    for (int toA = ends.first(u); toA < ends.first(u + 1); toA++) {
      if (marks[toA] == Mark.ARROW && ends.areApart(ends.across(toA), ends.across(end))) {
        return true;
      }
    }
    return false;
  }

  /** R2: {@code v --> b *-> u} or {@code v *-> b --> u}. */
  private boolean avoidsCycle(int end) {
    int u = ends.at(end);
    for (int toB = ends.first(u); toB < ends.first(u + 1); toB++) {
      int fromV = marks[toB] == Mark.ARROW ? ends.between(ends.across(end), ends.across(toB)) : -1;
      if (fromV >= 0
          && marks[ends.opposite(fromV)] == Mark.ARROW
          && (marks[fromV] == Mark.TAIL || marks[ends.opposite(toB)] == Mark.TAIL)) {
        return true;
      }
    }
    return false;
  }

  /** R3: {@code a *-> u <-* c}, where a and c have no edge, and meet at v without colliding. */
  private boolean isBehindCollider(int end) {
    int u = ends.at(end);
    List<Integer> atV = new ArrayList<>();
    for (int toA = ends.first(u); toA < ends.first(u + 1); toA++) {
      int fromV = marks[toA] == Mark.ARROW ? ends.between(ends.across(end), ends.across(toA)) : -1;
      if (fromV >= 0) {
        atV.add(fromV);
      }
    }
    return hasNonCollider(atV);
  }

  /**
   * A path from some t with no edge to v reaches u, and all the variables between are colliders on
   * it and parents of v. If u were a collider too, the PAG would show it.
   */
  private boolean isDiscriminated(int end) {
    int v = ends.across(end);
    Deque<Integer> path = new ArrayDeque<>(List.of(ends.at(end)));
    Set<Integer> seen = new HashSet<>(path);
    while (!path.isEmpty()) {
      int last = path.remove();
      boolean isU = last == ends.at(end);
      for (int back = ends.first(last); back < ends.first(last + 1); back++) {
        int before = ends.across(back);
        if (isU || marks[back] == Mark.ARROW) {
          if (!isU && ends.areApart(before, v)) {
            return true;
          }
          if (marks[ends.opposite(back)] == Mark.ARROW
              && isArrow(ends.between(before, v))
              && seen.add(before)) {
            path.add(before);
          }
        }
      }
    }
    return false;
  }

  /**
   * R8 to R10 in one: u has an arrow that leads on to v, or it must have one of two such arrows.
   */
  private boolean isAncestor(int end) {
    int u = ends.at(end);
    List<Integer> possible = new ArrayList<>();
    for (int out = ends.first(u); out < ends.first(u + 1); out++) {
      if (mayBeArrow(out)
          && (out == end || leading.computeIfAbsent(ends.across(end), this::leadingTo).get(out))) {
        if (isArrow(out)) {
          return true;
        }
        possible.add(out);
      }
    }
    return hasNonCollider(possible);
  }

  /** Returns the ends that would make their variable an ancestor of v if they were tails. */
  private BitSet leadingTo(int v) {
    BitSet found = new BitSet();
    Deque<Integer> next = new ArrayDeque<>();
    for (int in = ends.first(v); in < ends.first(v + 1); in++) {
      if (mayBeArrow(ends.opposite(in))) {
        found.set(ends.opposite(in));
        next.add(ends.opposite(in));
      }
    }
    while (!next.isEmpty()) {
      int onward = next.remove();
      int middle = ends.at(onward);
      for (int in = ends.first(middle); in < ends.first(middle + 1); in++) {
        int earlier = ends.opposite(in);
        if (!found.get(earlier)
            && mayBeArrow(earlier)
            && (isArrow(onward) || ends.areApart(ends.at(earlier), ends.across(onward)))) {
          found.set(earlier);
          next.add(earlier);
        }
      }
    }
    return found;
  }

  /**
   * Returns whether two of some ends at one variable come from variables without an edge, and are
   * no collider in the PAG.
   */
  private boolean hasNonCollider(List<Integer> atOne) {
    for (int i = 0; i < atOne.size(); i++) {
      for (int j = 0; j < i; j++) {
        int one = atOne.get(i);
        int other = atOne.get(j);
        if ((ends.given(one) != Mark.ARROW || ends.given(other) != Mark.ARROW)
            && ends.areApart(ends.across(one), ends.across(other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether an arrow starts at an end, which may be negative for no edge. */
  private boolean isArrow(int end) {
    return end >= 0 && marks[end] == Mark.TAIL && marks[ends.opposite(end)] == Mark.ARROW;
  }

  private boolean mayBeArrow(int end) {
    return marks[end] != Mark.ARROW && marks[ends.opposite(end)] != Mark.TAIL;
  }
}
