package io.github.tetradssd.graph.cover;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.ChainGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoversTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static List<PricedEdge> randomEdges(int size, Random random) {
    List<PricedEdge> edges = new ArrayList<>();
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        int kind = random.nextInt(30);
        if (kind < 14) {
          edges.add(
              new PricedEdge(
                  a,
                  b,
                  kind == 0 ? NEVER : random.nextInt(6),
                  kind == 1 ? NEVER : random.nextInt(6)));
        }
      }
    }
    return edges;
  }

  private static Stream<BitSet> subsets(int size) {
    return LongStream.range(0, 1L << size).mapToObj(mask -> BitSet.valueOf(new long[] {mask}));
  }

  private static List<BitSet> smallest(List<BitSet> sets) {
    int least = sets.stream().mapToInt(BitSet::cardinality).min().orElseThrow();
    return sets.stream().filter(set -> set.cardinality() == least).toList();
  }

  /** A set is sufficient if the directions of its edges tell every two DAGs apart. */
  @Property(seed = "1", tries = 100)
  void minimumCoversAreHeAndGengsOptimalSets(@ForAll long seed) {
    Random random = new Random(seed);
    CausalGraph graph = Graphs.chordal(2 + random.nextInt(5), random);
    ChainComponent component = ChainGraph.of(graph, BackgroundKnowledge.NONE).components().get(0);
    List<Set<Arrow>> dags = Graphs.dags(graph);
    List<BitSet> optimal =
        smallest(
            subsets(component.size())
                .filter(
                    set ->
                        dags.stream()
                                .map(
                                    dag ->
                                        dag.stream()
                                            .filter(
                                                a ->
                                                    set.get(component.indexOf(a.from()))
                                                        || set.get(component.indexOf(a.to())))
                                            .toList())
                                .distinct()
                                .count()
                            == dags.size())
                .toList());
    List<PricedEdge> edges =
        component.links().stream()
            .map(l -> new PricedEdge(component.indexOf(l.a()), component.indexOf(l.b()), 1, 1))
            .toList();
    MinimumCovers.Result result = MinimumCovers.of(component.size(), edges, 100);
    assertThat(result.count()).isEqualTo(optimal.size());
    assertThat(result.cheapest())
        .extracting(MinimumCovers.Cover::vertices)
        .containsExactlyInAnyOrderElementsOf(optimal);
  }

  @Property(seed = "2")
  void theCheapestFewEqualTryingEverySubsetOfAnyGraph(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(8);
    List<PricedEdge> edges = randomEdges(size, random);
    List<BitSet> covers =
        smallest(
            subsets(size)
                .filter(
                    set ->
                        edges.stream()
                            .allMatch(
                                d ->
                                    set.get(d.a()) && d.priceAtA() < NEVER
                                        || set.get(d.b()) && d.priceAtB() < NEVER))
                .toList());
    IntToDoubleFunction price =
        v ->
            edges.stream()
                .filter(d -> d.a() == v || d.b() == v)
                .mapToDouble(d -> d.priceAt(v))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    MinimumCovers.Result result = MinimumCovers.of(size, edges, 3);
    assertThat(result.count()).isEqualTo(covers.size());
    assertThat(result.cheapest())
        .isEqualTo(
            covers.stream()
                .map(set -> new MinimumCovers.Cover(set, set.stream().mapToDouble(price).sum()))
                .sorted(
                    Comparator.comparingDouble(MinimumCovers.Cover::price)
                        .thenComparing(c -> c.vertices().toString()))
                .limit(3)
                .toList());
  }

  @Property(seed = "3")
  void theCheapestCoverEqualsTryingEveryAssignment(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(5);
    List<PricedEdge> edges = randomEdges(size, random);
    double best =
        subsets(edges.size())
            .mapToDouble(
                toA -> {
                  double[] levels = new double[size];
                  for (int i = 0; i < edges.size(); i++) {
                    int end = toA.get(i) ? edges.get(i).a() : edges.get(i).b();
                    levels[end] = Math.max(levels[end], edges.get(i).priceAt(end));
                  }
                  return Arrays.stream(levels).sum();
                })
            .min()
            .orElseThrow();
    MinimumCovers.Cover known = MinimumCovers.of(size, edges, 1).cheapest().get(0);
    CheapestCover.Result exact = CheapestCover.of(size, edges, known.vertices(), 1_000_000);
    CheapestCover.Result rough = CheapestCover.of(size, edges, known.vertices(), 0);
    assertThat(exact.price()).isEqualTo(best).isEqualTo(exact.lowerBound());
    assertThat(best).isBetween(rough.lowerBound(), rough.price());
    assertThat(rough.price()).isLessThanOrEqualTo(known.price());
    for (double[] levels : List.of(exact.levels(), rough.levels())) {
      assertThat(edges)
          .allMatch(d -> levels[d.a()] >= d.priceAtA() || levels[d.b()] >= d.priceAtB());
    }
  }

  @Test
  void aTangledGraphGetsAGreedyCover() {
    Random random = new Random(1);
    List<PricedEdge> edges =
        IntStream.range(0, 900)
            .mapToObj(i -> new PricedEdge(random.nextInt(150), 150 + random.nextInt(150), 1, 1))
            .toList();
    MinimumCovers.Result result = MinimumCovers.of(300, edges, 3);
    BitSet cover = result.cheapest().get(0).vertices();
    assertThat(result.count()).isZero();
    assertThat(edges).allMatch(d -> cover.get(d.a()) || cover.get(d.b()));
  }
}
