package io.github.tetradssd.tetrad;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * How often searches on resampled rows repeat each edge. Tetrad's own bootstrap is not used, since
 * its draws cannot be seeded alike in every version.
 *
 * @param searches the number of resamples, each of as many rows drawn with replacement; 0 for none
 * @param seed the seed of the draws
 */
@Internal
public record Resampling(int searches, long seed) {
  /** A single search. */
  public static final Resampling NONE = new Resampling(0, 0);

  /**
   * Returns the graph of all the rows, with the share of the resampled graphs that have each kind
   * of edge.
   */
  CausalGraph search(
      Observations data,
      Function<Observations, CausalGraph> search,
      List<Warning> notes,
      Progress progress) {
    if (searches == 0) {
      return search.apply(data);
    }
    if (!(data instanceof DataTable table)) {
      throw new InputException(
          "--numberResampling needs the rows themselves, not a covariance matrix.");
    }
    CausalGraph whole = search.apply(table);
    Map<Link, Map<String, Integer>> marks = new TreeMap<>();
    whole.links().forEach(link -> marks.put(link, new HashMap<>()));
    RandomGenerator random = Seeds.stream(seed, "resampling");
    ProgressStage work = new ProgressStage(progress, "Searching resampled rows", searches);
    int failed = 0;
    for (int i = 0; i < searches; i++) {
      work.advance(1);
      try {
        CausalGraph graph =
            search.apply(table.select(random.ints(table.rows(), 0, table.rows()).toArray()));
        marks.forEach(
            (link, counts) ->
                counts.merge(
                    graph.marks(link.a(), link.b()).map(Marks::toString).orElse(Marks.NO_EDGE),
                    1,
                    Integer::sum));
      } catch (InputException e) {
        if (2 * ++failed > searches) {
          throw e.at("Most resamples");
        }
      }
    }
    if (failed > 0) {
      notes.add(
          WarningCode.SEARCH_METHOD.saying(
              "The search failed on "
                  + Words.count(failed, "resample")
                  + ", so the probabilities come from the other "
                  + Words.whole(searches - failed)
                  + "."));
    }
    return withShares(whole, marks, searches - failed);
  }

  private static CausalGraph withShares(
      CausalGraph whole, Map<Link, Map<String, Integer>> marks, double total) {
    CausalGraph.Builder graph = CausalGraph.builder();
    whole.variables().forEach(graph::variable);
    marks.forEach(
        (link, counts) -> {
          graph.edge(link.a(), whole.mark(link), link.b());
          counts.forEach(
              (mark, count) -> graph.probability(link.a(), mark, link.b(), count / total));
        });
    return graph.build();
  }
}
