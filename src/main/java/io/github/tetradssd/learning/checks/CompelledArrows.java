package io.github.tetradssd.learning.checks;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.chain.PartialDag;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.ParentRules;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the arrows that are probable only because more DAGs have them. Of the 21 DAGs of a star
 * with 20 leaves, 20 point any one edge outward, yet no observations tell them apart. An arrow is
 * compelled in a DAG by a v-structure, knowledge or an experiment at one end, directly or through
 * Meek's rules.
 */
@Internal
public final class CompelledArrows {
  private static final int FEWEST_DRAWS = 20;
  private static final int MOST_DRAWS = 200;

  private CompelledArrows() {}

  /** Returns the arrows that fewer than half the drawn DAGs compel. */
  public static List<Verdicts.Pair> lacking(
      StudyModel model, DagPosterior posterior, List<Verdicts.Pair> arrows) {
    List<BitSet> dosing =
        IntStream.range(0, model.study().size()).mapToObj(model.study()::armsDosing).toList();
    List<Dag> draws =
        posterior.spaced(
            Math.min(MOST_DRAWS, Math.max(FEWEST_DRAWS, posterior.draws().size() / 4)));
    List<BitSet> compelled =
        Parallel.map(
            arrows.isEmpty() ? List.of() : draws,
            dag -> {
              PartialDag known = essential(dag, model.families().rules(), dosing);
              BitSet found = new BitSet();
              IntStream.range(0, arrows.size())
                  .filter(i -> known.hasArrow(arrows.get(i).tail(), arrows.get(i).head()))
                  .forEach(found::set);
              return found;
            });
    return IntStream.range(0, arrows.size())
        .filter(i -> 2 * compelled.stream().filter(found -> found.get(i)).count() < draws.size())
        .mapToObj(arrows::get)
        .toList();
  }

  /**
   * A treatment is a parent like any other, so it compels through its v-structures and Meek's first
   * rule.
   */
  private static PartialDag essential(Dag dag, ParentRules rules, List<BitSet> dosing) {
    PartialDag known = new PartialDag(dag.parents(), rules.nodes());
    for (int head = 0; head < dag.size(); head++) {
      for (int tail : dag.parents(head)) {
        if (tail >= dag.size()
            || !rules.allows(head, tail)
            || !dosing.get(tail).equals(dosing.get(head))
            || Arrays.stream(dag.parents(head))
                .anyMatch(
                    other ->
                        other != tail
                            && !dag.has(other, tail)
                            && (other >= dag.size() || !dag.has(tail, other)))) {
          known.orient(tail, head);
        }
      }
    }
    known.close();
    return known;
  }

  /**
   * Returns a test of whether an arrow follows from the observations and the knowledge alone, in
   * most drawn DAGs.
   */
  public static Predicate<Verdicts.Pair> byObservations(StudyModel model, DagPosterior posterior) {
    List<BitSet> none = Collections.nCopies(model.study().size(), new BitSet());
    List<PartialDag> known =
        posterior.spaced(FEWEST_DRAWS).stream()
            .map(
                dag ->
                    new Dag(
                        Arrays.stream(dag.parents())
                            .map(
                                parents ->
                                    Arrays.stream(parents)
                                        .filter(node -> node < dag.size())
                                        .toArray())
                            .toArray(int[][]::new)))
            .map(dag -> essential(dag, model.families().rules(), none))
            .toList();
    return arrow ->
        2 * known.stream().filter(each -> each.hasArrow(arrow.tail(), arrow.head())).count()
            >= known.size();
  }
}
