package io.github.tetradssd.report.row;

import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An edge with one of its tests, or alone if it has none. Each circle of a PAG has a line of its
 * own.
 *
 * @param link the edge
 * @param arrow its direction in the result, if it has one
 * @param basis the basis of an undirected edge, or the verdict on an arrow
 * @param before the edge as the input had it
 * @param after the edge as the result has it
 * @param target the variable at the circle, or else the target of the test, or else empty
 * @param test the test
 */
@Internal
public record EvidenceLine(
    Link link,
    Optional<Arrow> arrow,
    Enum<?> basis,
    String before,
    String after,
    String target,
    Optional<TestOutcome> test) {
  /**
   * Returns the changed arrows, then the undirected edges with the tested ones first, and then the
   * other arrows.
   */
  public static List<EvidenceLine> of(Verification result) {
    CausalGraph graph = result.orientation().graph();
    Optional<CausalGraph> pag = result.orientation().nextPlan().chain().pag();
    if (pag.isPresent()) {
      return result.orientation().circles().stream()
          .sorted(Comparator.comparing(each -> each.circle().link()))
          .map(
              each -> {
                Link link = each.circle().link();
                return new EvidenceLine(
                    link,
                    graph.arrowOn(link),
                    each.basis(),
                    pag.get().spell(link),
                    graph.spell(link),
                    each.circle().target(),
                    each.tests().stream().findAny());
              })
          .toList();
    }
    Function<Boolean, Stream<EvidenceLine>> arrows =
        changed ->
            result.arrows().stream()
                .filter(each -> each.isChanged() == changed)
                .sorted(Comparator.comparing(VerifiedArrow::verdict))
                .flatMap(
                    each ->
                        lines(
                            graph,
                            each.arrow().link(),
                            each.verdict(),
                            each.before(),
                            each.tests()));
    return Stream.of(
            arrows.apply(true),
            result.orientation().edges().stream()
                .sorted(Comparator.comparing(OrientedEdge::basis))
                .flatMap(
                    each ->
                        lines(
                            graph,
                            each.edge(),
                            each.basis(),
                            each.edge().toString(),
                            each.tests())),
            arrows.apply(false))
        .flatMap(part -> part)
        .toList();
  }

  private static Stream<EvidenceLine> lines(
      CausalGraph graph, Link link, Enum<?> basis, String before, List<TestOutcome> tests) {
    return (tests.isEmpty()
            ? Stream.of(Optional.<TestOutcome>empty())
            : tests.stream().map(Optional::of))
        .map(
            test ->
                new EvidenceLine(
                    link,
                    graph.arrowOn(link),
                    basis,
                    before,
                    graph.isAdjacent(link.a(), link.b()) ? graph.spell(link) : "(no edge)",
                    test.map(TestOutcome::target).orElse(""),
                    test));
  }
}
