package io.github.tetradssd.graph.pag;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.io.graph.GraphText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CircleSetTest {
  private static final List<Mags> CLASSES =
      IntStream.rangeClosed(2, 5).mapToObj(Mags::classes).flatMap(List::stream).toList();

  @Test
  void noImpliedMarkIsFalseInAnyMagThatAgreesWithTheTests() {
    Random random = new Random(1);
    Mags.Score score =
        CLASSES.stream()
            .map(each -> each.score(Fixtures.runs(3, Integer.MAX_VALUE), random))
            .reduce(Mags.Score::plus)
            .orElseThrow();
    assertThat(score.cases()).isGreaterThan(10_000);
    assertThat(score.wrong()).isZero();
    assertThat(score.implied()).isGreaterThan((long) (0.99 * score.common()));
  }

  @Test
  void theListHasTheKnownMagsOfThreeVariables() {
    assertThat(Mags.classes(3))
        .extracting(each -> each.members().size())
        .containsExactlyInAnyOrder(3, 4, 5, 19);
  }

  @Test
  void everyDrawIsAMagOfThePag() {
    Random random = new Random(2);
    for (Mags each : CLASSES) {
      Map<Circle, Mark> drawn = new HashMap<>();
      CircleSet.of(each.pag()).forEach(set -> drawn.putAll(set.draw(random)));
      assertThat(each.members()).as(GraphText.write(each.pag())).contains(drawn);
    }
  }

  @Test
  void anArrowheadRunsDownAChain() {
    assertThat(refined("a o-o b, b o-o c, c o-o d", Map.of(new Circle("b", "a"), Mark.ARROW)))
        .containsExactly("b --> c", "c --> d", "a o-> b");
  }

  @Test
  void aNewColliderIsAClashAndKeepsItsTestedMarks() {
    Map<Circle, Mark> tested =
        Map.of(new Circle("b", "a"), Mark.ARROW, new Circle("b", "c"), Mark.ARROW);
    CircleSet.Inferred inferred =
        CircleSet.of(pag("a o-o b, b o-o c, b o-o d")).get(0).infer(tested, true);
    assertThat(inferred.clashing()).containsExactlyInAnyOrderElementsOf(tested.keySet());
    assertThat(inferred.marks()).isEqualTo(tested);
  }

  @Test
  void twoTailsLeaveTheirEdgeOpen() {
    CircleSet.Inferred inferred =
        CircleSet.of(pag("a o-o b"))
            .get(0)
            .infer(Map.of(new Circle("a", "b"), Mark.TAIL, new Circle("b", "a"), Mark.TAIL), true);
    assertThat(inferred.bothTails()).containsExactly(new Link("a", "b"));
    assertThat(inferred.marks()).isEmpty();
  }

  @Test
  void nothingButArrowheadsFollowsInAnIllegalPag() {
    String square = "a o-o b, b o-o c, c o-o d, d o-o a";
    assertThat(CircleSet.of(pag(square)).get(0).faults()).containsExactly("a", "b", "c", "d");
    assertThat(refined(square, Map.of(new Circle("a", "b"), Mark.TAIL)))
        .containsExactly("a --> b", "a o-o d", "b o-o c", "c o-o d");
  }

  private static CausalGraph pag(String edges) {
    CausalGraph.Builder pag = CausalGraph.builder();
    Stream.of(edges.split(", "))
        .map(edge -> edge.split(" "))
        .forEach(edge -> pag.edge(edge[0], edge[1], edge[2]));
    return pag.build();
  }

  private static List<String> refined(String edges, Map<Circle, Mark> tested) {
    CausalGraph graph =
        pag(edges).marked(CircleSet.of(pag(edges)).get(0).infer(tested, true).marks());
    return graph.links().map(graph::spell).toList();
  }
}
