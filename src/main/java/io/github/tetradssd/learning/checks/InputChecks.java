package io.github.tetradssd.learning.checks;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.study.StudyTable;
import io.github.tetradssd.study.checks.DataChecks;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Checks on the knowledge and the columns, before anything is learned. */
@Internal
public final class InputChecks {
  private InputChecks() {}

  /** Fails if no DAG has all the required arrows, and warns of any that other rules forbid. */
  public static void ofKnowledge(BackgroundKnowledge knowledge, List<Warning> notes) {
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

  /**
   * Warns of codes for missing values, of row numbers, and of unused labels that look like batches.
   */
  public static void ofColumns(StudyTable table, List<String> variables, List<Warning> notes) {
    notes.addAll(
        DataChecks.ofObservations(
            new MatchedData(table.values(variables), variables, "the data"), variables, variables));
    for (StudyTable file : table.byOrigin().values()) {
      Grouping arms =
          Grouping.of(
              file.rows(),
              row -> List.of(file.record(row).batch(), file.record(row).handling().label()));
      for (String column : file.otherColumns()) {
        if (file.labels(column)
            .filter(
                labels ->
                    Resemblance.within(
                        file.values(variables), Grouping.ofLabels(labels), arms, Resemblance.CLEAR))
            .isPresent()) {
          notes.add(
              WarningCode.UNUSED_COLUMN.about(
                  List.of(column),
                  "In "
                      + file.origin(0).description()
                      + ", rows that share a value of "
                      + Words.quote(column)
                      + " are clearly alike, which can look like edges. If it names batches, give"
                      + " it with --batch-column."));
        }
      }
    }
  }
}
