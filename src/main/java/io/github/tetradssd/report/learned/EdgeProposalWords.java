package io.github.tetradssd.report.learned;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.proposal.Expectation;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The sentences of a proposal that settles edges.
 *
 * @param proposal the proposal
 */
record EdgeProposalWords(Proposal proposal) implements ProposalWords {
  @Override
  public String title() {
    return "Experiments for the whole graph";
  }

  @Override
  public String answer() {
    return proposal
            .lastRound()
            .map(
                last ->
                    "The last round settled "
                        + Words.whole(last.settled())
                        + " of "
                        + Words.count(last.open(), "open edge")
                        + (proposal.openEdges().isEmpty()
                            ? ". "
                            : ", and "
                                + Words.whole(proposal.openEdges().size())
                                + (proposal.openEdges().size() == 1 ? " is" : " are")
                                + " open now. "))
            .orElse("")
        + next();
  }

  private String next() {
    int open = proposal.openEdges().size();
    int arrows = proposal.confirming().size();
    if (open + arrows == 0) {
      return "Nothing is open: every edge of the learned graph has a direction, so no experiment is"
          + " needed.";
    }
    if (proposal.experiments().isEmpty()) {
      return open == 0
          ? "Nothing is open, and no allowed experiment can confirm the arrows further."
          : "No allowed experiment is worth running for the "
              + Words.count(open, "open edge")
              + ".";
    }
    Expectation expected = proposal.expected();
    String run =
        Words.count(
                proposal.experiments().stream()
                    .filter(each -> each.kind() != ProposedExperiment.Kind.CONTROLS)
                    .count(),
                "experiment")
            + " with "
            + Words.count(expected.samples(), "sample")
            + " in all"
            + (hasCosts() ? ", at a cost of " + Words.amount(expected.cost()) : "")
            + ". ";
    return (open == 0
            ? "Nothing is open. To confirm " + Words.count(arrows, "arrow") + ", run "
            : "Run ")
        + run
        + (edges() == 1
            ? "The chance of settling "
                + (open == 0 ? "it" : "the open edge")
                + " is "
                + Words.wholePercent(expected.settled())
                + "."
            : "Expect "
                + (edges() < 10
                    ? "about " + Words.fixed(expected.settled() * edges(), 1)
                    : Words.whole(Math.round(expected.settled() * edges())))
                + " of the "
                + Words.whole(edges())
                + " "
                + subject()
                + " to be settled.");
  }

  @Override
  public List<String> instructions() {
    return Words.numbered(proposal.experiments().stream().map(proposal::instruction).toList());
  }

  @Override
  public List<String> remarks() {
    return remarksAfter(promise());
  }

  @Override
  public List<String> briefRemarks() {
    return remarksAfter(
        proposal.experiments().isEmpty()
            ? ""
            : "Measure every variable in every sample, and give the filled run sheet back with"
                + " --experiments.");
  }

  @Override
  public String mainCaveat() {
    return proposal.today().fit().isEmpty() || proposal.experiments().isEmpty()
        ? caveat()
        : "The expected result is an average, and it assumes that each experiment moves only its"
            + " target. --full gives the details.";
  }

  private List<String> remarksAfter(String first) {
    Map<String, List<Link>> byReason = new TreeMap<>();
    proposal
        .unsettleable()
        .forEach(
            (edge, reason) -> byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(edge));
    return Stream.of(
            Stream.of(first),
            byReason.entrySet().stream()
                .map(
                    each ->
                        "No allowed experiment is likely to settle "
                            + Words.list(each.getValue())
                            + (each.getValue().size() > 1 ? ". For each, " : ": ")
                            + each.getKey()
                            + "."),
            Stream.of(unconfirmed()))
        .flatMap(each -> each)
        .filter(words -> !words.isEmpty())
        .toList();
  }

  private String promise() {
    Expectation expected = proposal.expected();
    return proposal.experiments().isEmpty()
        ? ""
        : "Measure every variable in every sample. In "
            + Words.whole(expected.runs())
            + " simulated studies this settled "
            + Words.wholePercent(expected.settled())
            + " of the "
            + subject()
            + " (standard error "
            + Words.fixed(100 * expected.standardError(), 1)
            + " points), and turned "
            + Words.fixed(100 * expected.backward(), 1)
            + "% backward."
            + (fellShort()
                ? " The size was chosen in a separate set of simulations, which reached "
                    + Words.percent(proposal.settings().assurance())
                    + ". More --runs would bring the two figures closer."
                : "")
            + (proposal.openEdges().isEmpty()
                ? ""
                : " That is an average, and it holds only if the model is right. To test each edge"
                    + " on its own, with more samples, use tetrad-ssd plan.");
  }

  private String unconfirmed() {
    List<Arrow> arrows = proposal.unconfirmed();
    return arrows.isEmpty()
        ? ""
        : Words.list(arrows)
            + (arrows.size() == 1 ? " rests" : " rest")
            + " only on the finding that moving the effect did not change its supposed cause. A"
            + " hidden common cause would look the same."
            + (proposal.confirming().size() == arrows.size()
                ? " An experiment on the supposed cause tells which it is."
                : " To confirm "
                    + (arrows.size() == 1 ? "it" : "them")
                    + " in this round, use --verify all.");
  }

  @Override
  public String caveat() {
    return proposal.today().fit().isEmpty()
        ? "This saved proposal comes from a model that the experiments contradict. Change any"
            + " setting to get a new one."
        : (proposal.hiddenChance() == 0
                ? LearnedWords.assumes(
                    "This assumes", proposal.today(), "each experiment moves only its target")
                : "This assumes that "
                    + LearnedWords.shapes(proposal.today())
                    + ", and that each experiment moves only its target. It expects "
                    + Words.wholePercent(proposal.hiddenChance())
                    + " of the open edges to come from hidden causes, which are harder to settle."
                    + (proposal.experiments().isEmpty()
                        ? ""
                        : " If none does, the experiments should settle "
                            + Words.wholePercent(proposal.settledIfNoneHidden())
                            + " of the edges."))
            + " Edges that the data have missed are not counted.";
  }

  @Override
  public String method() {
    return LearnedWords.method(proposal.today())
        + (proposal.experiments().isEmpty()
            ? ""
            : " Experiments were chosen step by step, by their expected evidence for their cost."
                + " Each simulated study drew a graph and its parameters from the posterior, "
                + (proposal.hiddenChance() == 0
                    ? ""
                    : "replaced on average "
                        + Words.wholePercent(proposal.hiddenChance())
                        + " of the open edges by hidden common causes, ")
                + "ran the experiments, and learned the graph again from the old and the new rows."
                + " An open edge counted as settled if it then had its true arrow, or was rightly"
                + " dropped or put down to a hidden cause. The reported share comes from studies"
                + " that took no part in choosing the size.");
  }

  @Override
  public String curveTitle() {
    return "What other totals would buy";
  }

  @Override
  public Table<Expectation> curve() {
    return Table.of(proposal.curve())
        .amount("Samples", Expectation::samples)
        .when(hasCosts(), table -> table.amount("Cost", Expectation::cost))
        .number("Edges settled", point -> point.settled() * edges(), edges -> Words.fixed(edges, 1))
        .number(
            "Std. error", point -> point.standardError() * edges(), edges -> Words.fixed(edges, 2))
        .number("Share", Expectation::settled, Words::wholePercent)
        .words("", point -> point.equals(proposal.expected()) ? "proposed" : "");
  }

  @Override
  public Optional<Chart> chart() {
    List<Expectation> points = proposal.curve();
    double[] costs = points.stream().mapToDouble(Expectation::cost).toArray();
    double[] settled = points.stream().mapToDouble(point -> edges() * point.settled()).toArray();
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                curveTitle(),
                new Chart.Axis(
                    hasCosts() ? "Cost" : "Samples",
                    0,
                    Math.max(1, 1.05 * costs[costs.length - 1]),
                    false,
                    List.of(new Chart.Mark(proposal.expected().cost(), "proposed"))),
                new Chart.Axis(
                    "Edges settled",
                    0,
                    1.1 * edges(),
                    false,
                    List.of(new Chart.Mark(edges(), "all"))),
                List.of(
                    new Chart.Curve(
                        "Simulated, with one standard error",
                        Chart.BLUE,
                        costs,
                        settled,
                        true,
                        points.stream()
                            .mapToDouble(point -> edges() * point.standardError())
                            .toArray())),
                List.of()));
  }

  private int edges() {
    return proposal.openEdges().size() + proposal.confirming().size();
  }

  private String subject() {
    return proposal.confirming().isEmpty()
        ? "open edges"
        : proposal.openEdges().isEmpty() ? "arrows" : "open edges and arrows";
  }

  private boolean hasCosts() {
    return proposal.settings().isGiven(Setting.COSTS);
  }

  /** The runs that state the promise can fall short of those that chose the size, by chance. */
  private boolean fellShort() {
    return proposal.expected().settled() < proposal.settings().assurance() - 0.025
        && proposal.settings().budget().isEmpty()
        && proposal.warnings().stream().noneMatch(WarningCode.OUT_OF_REACH::marks);
  }
}
