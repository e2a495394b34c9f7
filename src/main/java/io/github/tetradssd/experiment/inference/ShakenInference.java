package io.github.tetradssd.experiment.inference;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.chain.DirectedCycles;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.graph.dags.EvenOdds;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Inference next to arrows that experiments overturned. There the search's v-structures may be
 * wrong, so an edge at such an arrow's end follows its own tests alone: nothing implies it, it
 * implies nothing, and only a cycle of tested edges vetoes it.
 */
@Internal
public final class ShakenInference {
  private ShakenInference() {}

  /** Does what {@link ArrowInference#infer} does, given the ends of the overturned arrows. */
  public static ArrowInference.Outcome infer(
      ComponentPriors dags, ArrowInference usual, BitSet decisive, Set<String> shaken) {
    List<Link> links = usual.links();
    BitSet exempt = new BitSet();
    for (int e = 0; e < links.size(); e++) {
      exempt.set(e, shaken.contains(links.get(e).a()) || shaken.contains(links.get(e).b()));
    }
    if (exempt.isEmpty()) {
      return usual.infer(decisive);
    }
    ChainComponent bare = ChainComponent.joining(links).get(0);
    ArrowInference.Outcome own =
        new ArrowInference(new EvenOdds(bare, true, List.of())).infer(decisive);
    own.conflicts().forEach(group -> group.forEach(exempt::set));
    BitSet elsewhere = new BitSet();
    own.arrows().stream().filter(arrow -> !exempt.get(arrow / 2)).forEach(elsewhere::set);
    ArrowInference.Outcome rest = new ArrowInference(dags, exempt).infer(elsewhere);
    BitSet arrows = (BitSet) rest.arrows().clone();
    own.arrows().stream().filter(arrow -> exempt.get(arrow / 2)).forEach(arrows::set);
    DirectedCycles cycles =
        new DirectedCycles(bare.toGraph().with(arrows.stream().mapToObj(usual::arrow).toList()));
    rest.arrows().stream()
        .filter(arrow -> !decisive.get(arrow) && cycles.contains(usual.arrow(arrow)))
        .forEach(arrows::clear);
    return new ArrowInference.Outcome(
        arrows, Stream.concat(own.conflicts().stream(), rest.conflicts().stream()).toList());
  }
}
