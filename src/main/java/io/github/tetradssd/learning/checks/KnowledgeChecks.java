package io.github.tetradssd.learning.checks;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Checks on the knowledge, before anything is learned. */
@Internal
public final class KnowledgeChecks {
  private KnowledgeChecks() {}

  /** Fails if no DAG has all the required arrows, and warns of any that other rules forbid. */
  public static void of(BackgroundKnowledge knowledge, List<Warning> notes) {
    var required = new DefaultDirectedGraph<String, DefaultEdge>(DefaultEdge.class);
    knowledge
        .required()
        .forEach(arrow -> Graphs.addEdgeWithVertices(required, arrow.from(), arrow.to()));
    List<String> onCycle = new CycleDetector<>(required).findCycles().stream().sorted().toList();
    if (!onCycle.isEmpty()) {
      throw new InputException(
          "No DAG can meet the knowledge: its required arrows form a cycle through "
              + Words.list(onCycle)
              + ". Remove one of them.");
    }
    BackgroundKnowledge rest =
        new BackgroundKnowledge(knowledge.tiers(), knowledge.forbidden(), Set.of());
    for (Arrow arrow : knowledge.required()) {
      if (rest.rulesOut(arrow.from(), arrow.to())) {
        notes.add(
            WarningCode.KNOWLEDGE_CONFLICT.about(
                List.of(arrow.from(), arrow.to()),
                "The knowledge both requires and forbids "
                    + arrow
                    + ", which no DAG can meet. It was taken as required."));
      }
    }
  }
}
