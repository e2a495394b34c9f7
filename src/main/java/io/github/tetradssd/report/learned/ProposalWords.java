package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.proposal.Expectation;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sentences of a proposal. */
@Internal
public final class ProposalWords {
  private ProposalWords() {}

  /** Returns the answer. */
  public static String answer(Proposal proposal) {
    int open = proposal.openEdges().size();
    if (open == 0) {
      return "Nothing is open: every edge of the learned graph has a direction, so no experiment is"
          + " needed.";
    }
    if (proposal.experiments().isEmpty()) {
      return "No allowed experiment is worth running for the "
          + Words.count(open, "open edge")
          + ".";
    }
    long experiments =
        proposal.experiments().stream()
            .filter(each -> each.kind() != ProposedExperiment.Kind.CONTROLS)
            .count();
    Expectation expected = proposal.expected();
    return "Run "
        + Words.count(experiments, "experiment")
        + " with "
        + Words.count(expected.samples(), "sample")
        + " in all"
        + (proposal.settings().isGiven(Setting.COSTS)
            ? ", at a cost of " + Words.amount(expected.cost())
            : "")
        + ". "
        + (open == 1
            ? "The chance of settling the open edge is " + wholePercent(expected.settled()) + "."
            : "Expect "
                + (open < 10
                    ? "about " + Words.fixed(expected.settled() * open, 1)
                    : Words.whole(Math.round(expected.settled() * open)))
                + " of the "
                + Words.count(open, "open edge")
                + " to be settled.");
  }

  /** Returns one numbered instruction for each experiment. */
  public static List<String> instructions(Proposal proposal) {
    return Words.numbered(
        proposal.experiments().stream().map(ProposedExperiment::instruction).toList());
  }

  /** Returns what to do with every sample, and what the promise rests on. */
  public static String promise(Proposal proposal) {
    Expectation expected = proposal.expected();
    return proposal.experiments().isEmpty()
        ? ""
        : "Measure every variable in every sample. In "
            + Words.whole(expected.runs())
            + " simulated studies this settled "
            + wholePercent(expected.settled())
            + " of the open edges (standard error "
            + Words.fixed(100 * expected.standardError(), 1)
            + " points), and turned "
            + Words.fixed(100 * expected.backward(), 1)
            + "% backward.";
  }

  /** Returns a sentence for each reason why some edges cannot be settled. */
  public static List<String> unsettleable(Proposal proposal) {
    Map<String, List<Link>> byReason = new TreeMap<>();
    proposal
        .unsettleable()
        .forEach(
            (edge, reason) -> byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(edge));
    return byReason.entrySet().stream()
        .map(
            each ->
                "No allowed experiment is likely to settle "
                    + Words.list(each.getValue())
                    + (each.getValue().size() > 1 ? ". For each, " : ": ")
                    + each.getKey()
                    + ".")
        .toList();
  }

  /** Returns what the numbers assume. */
  public static String caveat(Proposal proposal) {
    return "This assumes "
        + LearnedWords.assumptions(proposal.today())
        + ", and experiments that move only their targets. It promises"
        + " nothing about edges that the data have missed.";
  }

  /** Returns a paragraph for a paper's methods. */
  public static String method(Proposal proposal) {
    return LearnedWords.method(proposal.today())
        + (proposal.experiments().isEmpty()
            ? ""
            : " Experiments were chosen step by step, by their expected evidence for their cost."
                + " Each simulated study drew a graph and its parameters from the posterior, ran"
                + " the experiments, and learned the graph again from the old and the new rows."
                + " An open edge counted as settled if it then had its true arrow, or was rightly"
                + " dropped. The reported share comes from studies that took no part in choosing"
                + " the size.");
  }

  /** Returns what other totals would buy. */
  public static Table<Expectation> curve(Proposal proposal) {
    return Table.of(proposal.curve())
        .amount("Samples", Expectation::samples)
        .when(
            proposal.settings().isGiven(Setting.COSTS),
            table -> table.amount("Cost", Expectation::cost))
        .number(
            "Edges settled",
            point -> point.settled() * proposal.openEdges().size(),
            edges -> Words.fixed(edges, 1))
        .number("Share", Expectation::settled, ProposalWords::wholePercent)
        .words("", point -> point.equals(proposal.expected()) ? "proposed" : "");
  }

  private static String wholePercent(double share) {
    return share >= 0.995 ? "over 99%" : Math.round(100 * share) + "%";
  }
}
