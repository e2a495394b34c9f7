package io.github.tetradssd.graph.chain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EquivalenceClassTest {
  /** The oracle keeps the v-structures, and lets Meek's rules direct the rest. */
  @Test
  void theReversibleArrowsAreThoseThatNoVStructureForces() {
    Random random = new Random(10);
    for (int trial = 0; trial < 500; trial++) {
      List<String> order = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f", "g"));
      Collections.shuffle(order, random);
      double density = random.nextDouble();
      CausalGraph.Builder builder = CausalGraph.builder();
      for (int i = 0; i < order.size(); i++) {
        for (int j = 0; j < i; j++) {
          if (random.nextDouble() < density) {
            builder.edge(order.get(j), "-->", order.get(i));
          }
        }
      }
      CausalGraph dag = builder.build();
      CausalGraph pattern =
          dag.undirecting(
              dag.arrows().stream()
                  .filter(arrow -> dag.collidesWith(arrow).isEmpty())
                  .map(Arrow::link)
                  .toList());
      PartialDag closed = new PartialDag(pattern, dag.variables());
      closed.close();
      assertThat(EquivalenceClass.reversible(dag))
          .isEqualTo(
              dag.arrows().stream()
                  .filter(
                      a ->
                          !closed.hasArrow(
                              dag.variables().indexOf(a.from()), dag.variables().indexOf(a.to())))
                  .toList());
    }
  }
}
