package io.github.tetradssd.graph.dags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chordal.CliqueTree;
import io.github.tetradssd.graph.chordal.VertexSets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class DagDistributionTest {
  private static ChainGraph chain(CausalGraph graph) {
    return ChainGraph.of(graph, BackgroundKnowledge.NONE);
  }

  private static ComponentPriors only(CausalGraph graph) {
    return ComponentPriors.of(chain(graph).components().get(0), 1, Progress.NONE);
  }

  @Property(seed = "1", tries = 300)
  void countsPriorsAndImpliedArrowsEqualListingTheDags(
      @ForAll long seed, @ForAll boolean informed) {
    Random random = new Random(seed);
    CausalGraph graph = Graphs.chordal(2 + random.nextInt(6), random);
    List<Set<Arrow>> all = Graphs.dags(graph);
    Set<Arrow> known =
        all.get(random.nextInt(all.size())).stream()
            .filter(a -> informed && random.nextInt(5) == 0)
            .collect(Collectors.toSet());
    List<Set<Arrow>> dags = all.stream().filter(dag -> dag.containsAll(known)).toList();

    ChainGraph chain = ChainGraph.of(graph, new BackgroundKnowledge(List.of(), Set.of(), known));
    assertThat(chain.graph().arrows()).containsExactlyElementsOf(Graphs.common(dags));
    assertThat(chain.warnings()).isEmpty();
    assertThat(chain(graph.with(known)).graph().arrows()).isEqualTo(chain.graph().arrows());
    BigInteger count = BigInteger.ONE;
    for (ChainComponent component : chain.components()) {
      ComponentPriors dagClass = ComponentPriors.of(component, 1, Progress.NONE);
      count = count.multiply(dagClass.count());
      for (int u = 0; u < component.size(); u++) {
        List<ParentSets> sets = dagClass.parentSets(u);
        for (int i = 0; i < sets.size(); i++) {
          int v = component.neighbors(u)[i];
          Arrow arrow = new Arrow(component.name(u), component.name(v));
          List<Set<Arrow>> holding = dags.stream().filter(dag -> dag.contains(arrow)).toList();
          assertThat(dagClass.share(u, v)).isEqualTo(holding.size() / (double) dags.size());
          assertParentSets(sets.get(i), component, u, v, holding);
        }
      }
    }
    assertThat(count).isEqualTo(dags.size());
  }

  private static void assertParentSets(
      ParentSets actual, ChainComponent component, int u, int v, List<Set<Arrow>> dags) {
    var skeleton = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    for (int a = 0; a < component.size(); a++) {
      for (int b : component.adjacent(a)) {
        org.jgrapht.Graphs.addEdgeWithVertices(skeleton, a, b);
      }
    }
    int[] block =
        new BiconnectivityInspector<>(skeleton)
            .getBlocks(u).stream()
                .filter(candidate -> candidate.containsVertex(v))
                .flatMap(found -> found.vertexSet().stream())
                .mapToInt(w -> w)
                .toArray();
    Map<BitSet, Double> expected = new HashMap<>();
    for (Set<Arrow> dag : dags) {
      BitSet set = new BitSet();
      Arrays.stream(block)
          .filter(w -> dag.contains(new Arrow(component.name(w), component.name(u))))
          .forEach(set::set);
      expected.merge(set, 1.0 / dags.size(), Double::sum);
    }
    assertThat(actual.shares().keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (set, share) -> assertThat(actual.shares().get(set)).isCloseTo(share, within(1e-9)));
  }

  @Property(seed = "2", tries = 25)
  void drawsAreUniform(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph graph = Graphs.chordal(6, random);
    Arrow known = Graphs.dags(graph).get(0).iterator().next();
    for (ChainComponent component :
        chain(random.nextBoolean() ? graph : graph.with(List.of(known))).components()) {
      ComponentPriors dags = ComponentPriors.of(component, 1, Progress.NONE);
      Map<List<Boolean>, Integer> seen = new HashMap<>();
      for (int i = 0; i < 200 * dags.count().intValue(); i++) {
        List<String> order =
            Arrays.stream(((DagDistribution) dags).draw(random)).mapToObj(component::name).toList();
        seen.merge(
            component.links().stream()
                .map(l -> order.indexOf(l.a()) < order.indexOf(l.b()))
                .toList(),
            1,
            Integer::sum);
      }
      assertThat(seen).hasSize(dags.count().intValue());
      assertThat(seen.values()).allSatisfy(times -> assertThat(times).isBetween(130, 270));
    }
  }

  @Test
  void countsPassTheRangeOfADouble() {
    ComponentPriors dags = only(Graphs.clique(200));
    assertThat(dags.count())
        .isEqualTo(
            IntStream.rangeClosed(1, 200)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger::multiply)
                .orElseThrow());
    assertThat(dags.share(3, 7)).isEqualTo(0.5);
  }

  @Test
  void arrowsInALargeCliqueAreSampledAndMarked() {
    // Of the 24 orders of these four variables, 5 agree with the arrows; v0 precedes v3 in 4.
    ComponentPriors dags =
        only(
            Graphs.clique(20)
                .with(
                    List.of(new Arrow("v0", "v1"), new Arrow("v2", "v1"), new Arrow("v2", "v3"))));
    assertThat(dags.warnings()).extracting(Warning::code).containsExactly("sampled-priors");
    assertThat(dags.count().doubleValue() / 2432902008176640000.0)
        .isCloseTo(5 / 24.0, within(0.01));
    assertThat(dags.share(0, dags.component().indexOf("v3"))).isCloseTo(0.8, within(0.03));
  }

  @Test
  void manyParentSetsAreSampledAndMarked() {
    ParentSets sets = only(Graphs.clique(14)).parentSets(0).get(0);
    assertThat(sets.sampled()).isTrue();
    assertThat(sets.shares().keySet()).noneMatch(set -> set.get(1));
    // Each of the other 12 variables comes before both ends in a third of the orders.
    assertThat(
            sets.shares().entrySet().stream()
                .mapToDouble(e -> e.getKey().cardinality() * e.getValue())
                .sum())
        .isCloseTo(4, within(0.6));
    assertThat(only(Graphs.clique(10)).parentSets(0).get(0).sampled()).isFalse();
  }

  @Property(seed = "3")
  void aChordlessCycleIsFoundExactlyWhenNoDagFits(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph.Builder builder = CausalGraph.builder();
    Graphs.chordal(6, random).undirected().forEach(l -> builder.edge(l.a(), "---", l.b()));
    CausalGraph graph = builder.edge("v0", "---", "v1").edge("v2", "---", "v3").build();
    ComponentPriors dags = only(graph);
    assertThat(dags.count()).isEqualTo(Graphs.dags(graph).size());
    BitSet[] adjacent =
        IntStream.range(0, 6)
            .mapToObj(dags.component().toPartialDag()::skeleton)
            .toArray(BitSet[]::new);
    List<Integer> cycle = new CliqueTree(adjacent, VertexSets.all(6)).chordlessCycle();
    assertThat(cycle.size() >= 4).isEqualTo(!dags.fits());
    assertThat(cycle)
        .allSatisfy(v -> assertThat(cycle.stream().filter(adjacent[v]::get)).hasSize(2));
  }

  @Test
  void arrowsThatLeaveNoDagAreNamed() {
    ComponentPriors dags = only(Graphs.parse("a --> b, b --- c, d --> c"));
    assertThat(dags.share(0, 1)).isEqualTo(0.5);
    assertThat(dags.warnings().get(0).message()).contains("No DAG fits", "new v-structure");
    assertThat(only(Graphs.parse("a --- b, b --> x, x --> y, y --> a")).warnings().get(0).message())
        .contains("directed cycle");
  }

  @Test
  void cyclesAndBidirectedEdgesAreWarnedOf() {
    ChainGraph chain = chain(Graphs.parse("a --> b, b --> c, c --> a, c <-> x, x --- y"));
    assertThat(chain.warnings())
        .extracting(Warning::code)
        .containsExactly("directed-cycle", "bidirected-edge");
    assertThat(chain.warnings().get(0).variables()).containsExactly("a", "b", "c");
    assertThat(chain.components()).hasSize(1);
  }

  @Test
  void knowledgeThatContradictsTheGraphIsNamed() {
    var tiers =
        List.of(
            new BackgroundKnowledge.Tier(Set.of("a", "c", "p", "q", "y"), true),
            new BackgroundKnowledge.Tier(Set.of("b", "x"), false));
    ChainGraph chain =
        ChainGraph.of(
            Graphs.parse("a --- b, b --- c, x --> y, p --- q"),
            new BackgroundKnowledge(tiers, Set.of(), Set.of(new Arrow("a", "x"))));
    assertThat(chain.warnings())
        .extracting(Warning::variables)
        .containsExactly(
            List.of("x", "y"), List.of("a", "x"), List.of("p", "q"), List.of("a", "b", "c"));
    assertThat(chain.known()).containsExactly(new Arrow("a", "b"), new Arrow("c", "b"));
  }

  @Test
  void aComponentPastTheLimitIsRefused() {
    assertThatThrownBy(() -> chain(Graphs.clique(250)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("30,000");
  }
}
