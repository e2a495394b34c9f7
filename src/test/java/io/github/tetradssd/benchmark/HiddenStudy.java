package io.github.tetradssd.benchmark;

import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.search.BFci;
import edu.cmu.tetrad.search.score.SemBicScore;
import edu.cmu.tetrad.search.test.IndTestFisherZ;
import io.github.tetradssd.EdgeCounts;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.GaussianNet;
import io.github.tetradssd.HiddenStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Compares hidden causes with the true ones, and adjacencies with those of Tetrad's BFCI, on 300
 * untreated rows. Prints a table of docs/results.md.
 */
public final class HiddenStudy {
  private HiddenStudy() {}

  /** Takes the number of studies of each kind. */
  public static void main(String[] arguments) throws IOException {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    Truth ecoli = new GaussianNet(Fixtures.outside("data/networks/ecoli70.json")).truth();
    System.out.println(
        "| Added | False | Missing | BFCI false | BFCI missing | Named variables | Truly moved |\n"
            + "|---|---|---|---|---|---|---|");
    for (HiddenStudies kind : HiddenStudies.values()) {
      double[] sums = new double[6];
      for (int seed = 0; seed < repeats; seed++) {
        sums = MathArrays.ebeAdd(sums, once(kind, ecoli, new Random(seed)));
      }
      System.out.println(
          Timing.format(
              "| %s | %.1f | %.1f | %.1f | %.1f | %.1f | %.2f |",
              Words.id(kind),
              sums[0] / repeats,
              sums[1] / repeats,
              sums[2] / repeats,
              sums[3] / repeats,
              sums[4] / repeats,
              sums[5] / sums[4]));
    }
  }

  /**
   * A named variable counts if the best matching true cause moves it. With noisy readings, every
   * variable's true value is such a cause.
   */
  private static double[] once(HiddenStudies kind, Truth ecoli, Random random) {
    Truth truth = kind.addedTo(ecoli, random);
    DataTable rows = new Screen(truth, random).observe(300).table(kind.hidden());
    rows = rows.only(rows.variables().subList(1, rows.variables().size()));
    LearnedGraph result = Learner.of(rows).learn(Settings.defaults(), Progress.NONE);
    EdgeCounts ours = EdgeCounts.of(result.graph(), ecoli.dag());
    EdgeCounts peer = EdgeCounts.of(skeletonByBfci(rows), ecoli.dag());
    Function<String, Set<String>> family =
        name ->
            Stream.concat(Stream.of(name), ecoli.dag().children(name).stream())
                .collect(Collectors.toSet());
    List<Set<String>> causes =
        Stream.of(
                truth.factors().stream(),
                kind == HiddenStudies.NOISE
                    ? ecoli.dag().variables().stream().map(family)
                    : Stream.of(
                        Stream.of(kind.hidden())
                            .flatMap(name -> ecoli.dag().children(name).stream())
                            .collect(Collectors.toSet())))
            .flatMap(each -> each)
            .toList();
    return new double[] {
      ours.extra(),
      ours.missing(),
      peer.extra(),
      peer.missing(),
      result.hiddenCauses().stream().mapToInt(cause -> cause.variables().size()).sum(),
      result.hiddenCauses().stream()
          .mapToLong(
              cause ->
                  causes.stream()
                      .mapToLong(
                          moved -> cause.variables().stream().filter(moved::contains).count())
                      .max()
                      .orElse(0))
          .sum()
    };
  }

  private static CausalGraph skeletonByBfci(DataTable rows) {
    DataSet data = Adapters.toTetrad(rows);
    SemBicScore score = new SemBicScore(new CovarianceMatrix(data));
    score.setPenaltyDiscount(2);
    IndTestFisherZ test = new IndTestFisherZ(data, 0.01);
    test.setVerbose(false);
    BFci search = new BFci(test, score);
    search.setVerbose(false);
    search.setDepth(3);
    search.setMaxPathLength(3);
    Graph pag = search.search();
    CausalGraph.Builder skeleton = CausalGraph.builder();
    rows.variables().forEach(skeleton::variable);
    pag.getEdges()
        .forEach(
            edge -> skeleton.edge(edge.getNode1().getName(), "---", edge.getNode2().getName()));
    return skeleton.build();
  }
}
