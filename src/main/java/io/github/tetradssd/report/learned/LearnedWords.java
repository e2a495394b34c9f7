package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.score.Drift;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The sentences of a learned graph. */
@Internal
public final class LearnedWords {
  private LearnedWords() {}

  /** Returns the result in one sentence. */
  public static String answer(LearnedGraph result) {
    int arrows = result.graph().arrows().size();
    int open = result.graph().undirected().size();
    String start = "The " + Words.count(result.rows(), "row") + " support ";
    String among = " among " + Words.count(result.graph().variables().size(), "variable");
    if (arrows + open == 0) {
      return start + "no edge" + among + ".";
    }
    return start
        + Words.count(arrows + open, "edge")
        + among
        + ": "
        + Words.count(arrows, "arrow")
        + ", and "
        + (open == 0 ? "none" : Words.whole(open))
        + " whose direction is open.";
  }

  /** Returns how the graph differs from the given one, or nothing if none was given. */
  public static String changes(LearnedGraph result) {
    return result
        .changes()
        .map(
            changes ->
                changes.isEmpty()
                    ? "It is the same as the given graph."
                    : "Against the given graph: "
                        + Words.list(
                            changes.stream()
                                .collect(
                                    Collectors.groupingBy(
                                        GraphChange::kind, TreeMap::new, Collectors.counting()))
                                .entrySet()
                                .stream()
                                .map(
                                    count ->
                                        Words.whole(count.getValue())
                                            + " "
                                            + Words.id(count.getKey()))
                                .toList())
                        + ".")
        .orElse("");
  }

  /**
   * Returns what is known of side effects and drift, where the study has treatments or several
   * arms.
   */
  public static String handling(LearnedGraph result) {
    CodedStudy study = result.basis().model().study();
    String sideEffects =
        !study.treatments().isEmpty() && LearnedTables.likelySideEffects(result).isEmpty()
            ? "No treatment has a likely side effect. "
            : "";
    boolean estimated = result.settings().drift().isEmpty();
    String drift =
        !Drift.matters(study)
            ? ""
            : result.drift() == 0
                ? (estimated ? "No drift was found" : "No drift was assumed")
                    + " between the groups of rows."
                : "The groups of rows "
                    + (estimated ? "drift" : "were assumed to drift")
                    + " by "
                    + Words.measure(result.drift())
                    + " residual SDs for no reason but their handling, which is allowed for.";
    return (sideEffects + drift).strip();
  }

  /** Returns what the probabilities assume. */
  public static String caveat(LearnedGraph result) {
    return "The probabilities assume "
        + (result.basis().model().study().isDiscrete() ? "" : "linear relations, ")
        + "no hidden common causes and no feedback loops. Where that fails, they are too sure.";
  }

  /** Returns a paragraph for a paper's methods. */
  public static String method(LearnedGraph result) {
    DagPosterior posterior = result.basis().posterior();
    return "One posterior over directed acyclic graphs was computed from all rows with tetrad-ssd "
        + PluginDescriptor.version()
        + ". Each variable was scored given its parents, on the rows in which it was not set, by "
        + (result.basis().model().study().isDiscrete()
            ? "the BDeu score with an equivalent sample size of 1"
            : "the fractional marginal likelihood of a linear regression (Castelletti and Consonni,"
                + " 2024), within batches")
        + ". Each edge had prior odds of 1 to the number of variables. A treatment was a parent of"
        + " its target, and could be a parent of any other variable. "
        + (posterior.isExact()
            ? "The probabilities are sums over all graphs."
            : "The probabilities are shares of "
                + Words.count(posterior.draws().size(), "graph")
                + " drawn by "
                + Words.count(posterior.chains().size(), "Markov chain")
                + (posterior.droppedChains() == 0
                    ? "."
                    : "; "
                        + posterior.droppedChains()
                        + " more stayed among much worse graphs and were left out."))
        + " An edge was reported if it was more likely than not, and as an arrow if one direction"
        + " had at least "
        + Words.percent(result.settings().gamma().orElseThrow())
        + " of its probability.";
  }
}
