package io.github.tetradssd.experiment.orientation;

import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.DirectedCycles;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries the verdicts on arrows into a graph, and says what that changes. */
final class Corrections {
  private final List<VerifiedArrow> arrows;
  private final List<Warning> warnings;
  private final Set<Link> cyclic = new HashSet<>();

  Corrections(List<VerifiedArrow> arrows, List<Warning> warnings) {
    this.arrows = new ArrayList<>(arrows);
    this.warnings = warnings;
  }

  List<VerifiedArrow> arrows() {
    return arrows;
  }

  /**
   * Returns the ends of the edges that the search had wrong, where its v-structures no longer hold.
   */
  Set<String> shaken() {
    return arrows.stream()
        .filter(VerifiedArrow::isChanged)
        .flatMap(each -> ends(each.arrow()))
        .collect(Collectors.toSet());
  }

  /** Returns the edges that have, or else those that lack, decisive evidence. */
  Set<Link> links(boolean open) {
    return arrows.stream()
        .filter(each -> each.isOpen() == open)
        .map(each -> each.arrow().link())
        .collect(Collectors.toSet());
  }

  /**
   * Returns the corrected graph. A verdict that would close a cycle becomes a conflict: any on a
   * cycle of tested arrows, and one that changes the graph on any cycle.
   *
   * @param oriented the input with its undirected edges as the experiments direct them
   * @param tested those of its new arrows that rest on a test of their own
   */
  CausalGraph apply(CausalGraph oriented, List<Arrow> tested) {
    if (arrows.isEmpty()) {
      return oriented;
    }
    CausalGraph.Builder shown = CausalGraph.builder();
    Stream.concat(tested.stream(), arrows.stream().flatMap(each -> each.shown().stream()))
        .forEach(arrow -> shown.arrow(arrow.from(), arrow.to()));
    setAside(new DirectedCycles(shown.build()), each -> true);
    setAside(new DirectedCycles(corrected(oriented)), VerifiedArrow::isChanged);
    CausalGraph graph = corrected(oriented);
    arrows.forEach(this::explain);
    return graph;
  }

  /**
   * Warns of the arrows that were merely trusted, though the search may have derived them from a
   * wrong one.
   */
  void warnOfNeighbors(CausalGraph graph, List<Link> trusted) {
    Set<String> shaken = shaken();
    List<Arrow> exposed =
        Stream.concat(trusted.stream(), links(true).stream())
            .filter(link -> shaken.contains(link.a()) || shaken.contains(link.b()))
            .flatMap(link -> graph.arrowOn(link).stream())
            .sorted()
            .toList();
    if (!exposed.isEmpty()) {
      warnings.add(
          WarningCode.ARROW_IN_DOUBT.about(
              exposed.stream().flatMap(Corrections::ends).distinct().toList(),
              "No experiment has confirmed "
                  + Words.list(exposed)
                  + ", which the search may have derived from an arrow that was wrong."
                  + " Verify "
                  + (exposed.size() == 1 ? "it" : "them")
                  + " before relying on "
                  + (exposed.size() == 1 ? "it." : "them.")));
    }
  }

  private void setAside(DirectedCycles cycles, Predicate<VerifiedArrow> eligible) {
    arrows.replaceAll(
        each -> {
          if (!eligible.test(each) || each.shown().filter(cycles::contains).isEmpty()) {
            return each;
          }
          cyclic.add(each.arrow().link());
          return new VerifiedArrow(
              each.arrow(),
              each.bidirected(),
              VerifiedArrow.Verdict.CONFLICT,
              each.logBf(),
              each.tests());
        });
  }

  private CausalGraph corrected(CausalGraph graph) {
    return graph
        .with(arrows.stream().flatMap(each -> each.shown().stream()).toList())
        .undirecting(changedBy(VerifiedArrow.Verdict.CONFLICT))
        .without(changedBy(VerifiedArrow.Verdict.UNSUPPORTED));
  }

  private List<Link> changedBy(VerifiedArrow.Verdict verdict) {
    return arrows.stream()
        .filter(each -> each.verdict() == verdict && each.isChanged())
        .map(each -> each.arrow().link())
        .toList();
  }

  private void explain(VerifiedArrow each) {
    List<String> ends = ends(each.arrow()).toList();
    if (each.verdict() == VerifiedArrow.Verdict.UNSUPPORTED) {
      warnings.add(
          WarningCode.NO_EFFECT_EITHER_WAY.about(
              ends,
              "Neither end of "
                  + each.before()
                  + " responds to the other, so "
                  + (each.bidirected()
                      ? "it is kept: a hidden common cause may move both."
                      : "it is removed. It was false or very weak, or a hidden common cause moves"
                          + " both.")));
    } else if (each.verdict() == VerifiedArrow.Verdict.CONFLICT) {
      Arrow favoured =
          each.logBf() > 0 ? each.arrow() : new Arrow(each.arrow().to(), each.arrow().from());
      warnings.add(
          WarningCode.CONFLICT.about(
              ends,
              (cyclic.contains(each.arrow().link())
                      ? "The tests give "
                          + favoured
                          + ", which would close a cycle: some arrow on it is wrong, or there is"
                          + " feedback."
                      : "Each end of "
                          + each.before()
                          + " moves the other: there is feedback, or an experiment was not what it"
                          + " is taken for.")
                  + " The edge is left without a direction."));
    } else if (each.verdict() == VerifiedArrow.Verdict.REVERSED
        && each.tests().stream()
            .noneMatch(test -> test.decisiveFor().equals(Optional.of(Hypothesis.H1)))) {
      warnings.add(
          WarningCode.ARROW_IN_DOUBT.about(
              ends,
              each.before()
                  + " is now "
                  + each.shown().orElseThrow()
                  + " because "
                  + each.arrow().to()
                  + " did not respond to "
                  + each.arrow().from()
                  + ". A false edge looks the same, until an experiment shows that "
                  + each.arrow().from()
                  + " does respond to "
                  + each.arrow().to()
                  + "."));
    }
  }

  private static Stream<String> ends(Arrow arrow) {
    return Stream.of(arrow.from(), arrow.to());
  }
}
