package io.github.tetradssd.cli;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.host.HostJar;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.tetrad.Resampling;
import io.github.tetradssd.tetrad.Search;
import io.github.tetradssd.tetrad.TetradSearch;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to find the graph with one of Tetrad's searches. */
final class SearchOptions {
  private static final int MOST_RESAMPLES = 100_000;

  @Option(
      names = "--search",
      paramLabel = "NAME",
      order = -18,
      description = "Instead of --graph, run pc, fges, boss, grasp, fci or gfci.")
  @Nullable String search;

  @Option(
      names = "--alpha",
      paramLabel = "X",
      order = 70,
      description = "The significance level of pc, fci and gfci; by default Tetrad's.")
  @Nullable Double alpha;

  @Option(
      names = "--penaltyDiscount",
      paramLabel = "X",
      order = 71,
      description = "The penalty discount of fges, boss, grasp and gfci; by default Tetrad's.")
  @Nullable Double penaltyDiscount;

  @Option(
      names = "--numberResampling",
      paramLabel = "B",
      order = 71,
      description =
          "Repeat the search on this many resamples of the rows, which gives each edge the"
              + " probability that --verify-below needs.")
  int numberResampling;

  @Option(
      names = "--tetrad",
      paramLabel = "JAR",
      order = 72,
      description = "The Tetrad that searches; by default the launch jar beside ours.")
  @Nullable Path tetrad;

  void check(boolean graphIsGiven, boolean graphIsNeeded) {
    Search chosen = EnumOptions.parse(Search.class, "--search", search);
    if ((chosen != null) == graphIsGiven && (graphIsGiven || graphIsNeeded)) {
      throw new InputException(
          "Give either --graph FILE, or --search with pc, fges, boss, grasp, fci or gfci to find"
              + " the graph.");
    }
    if (numberResampling != 0
        && (chosen == null || numberResampling < 0 || numberResampling > MOST_RESAMPLES)) {
      throw new InputException(
          "--numberResampling goes with --search, and must be from 0 to "
              + Words.whole(MOST_RESAMPLES)
              + ".");
    }
    if (alpha != null && (chosen == null || !chosen.tests() || !(alpha > 0 && alpha < 1))) {
      throw new InputException(
          "--alpha goes with --search pc, fci or gfci, and must lie above 0 and below 1.");
    }
    if (penaltyDiscount != null
        && (chosen == null
            || !chosen.scores()
            || !(penaltyDiscount > 0 && Double.isFinite(penaltyDiscount)))) {
      throw new InputException(
          "--penaltyDiscount goes with --search fges, boss, grasp or gfci, and must be above 0.");
    }
  }

  CausalGraph run(
      Observations data,
      BackgroundKnowledge knowledge,
      Settings settings,
      List<Warning> notes,
      Progress progress) {
    Map<String, Double> parameters = new HashMap<>();
    Optional.ofNullable(alpha).ifPresent(value -> parameters.put("alpha", value));
    Optional.ofNullable(penaltyDiscount)
        .ifPresent(value -> parameters.put("penaltyDiscount", value));

    return TetradSearch.run(
        requireNonNull(EnumOptions.parse(Search.class, "--search", search)),
        data,
        knowledge,
        parameters,
        new Resampling(numberResampling, settings.seed()),
        notes,
        progress);
  }

  /** Returns whether Tetrad shares our class loader, as it does on the second time through. */
  boolean isHosted() {
    ClassLoader loader = SearchOptions.class.getClassLoader();
    return loader instanceof URLClassLoader
        || (tetrad == null
            && loader.getResource(HostJar.LIBRARY.replace('.', '/') + ".class") != null);
  }
}
