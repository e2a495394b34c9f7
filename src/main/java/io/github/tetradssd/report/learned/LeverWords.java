package io.github.tetradssd.report.learned;

import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.proposal.Lever;
import io.github.tetradssd.proposal.LeverPromise;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The sentences of a proposal that tests the likely causes of an outcome.
 *
 * @param proposal the proposal
 * @param promise its promise
 */
record LeverWords(Proposal proposal, LeverPromise promise) implements ProposalWords {
  private Outcome outcome() {
    return proposal.today().outcome().orElseThrow();
  }

  @Override
  public String title() {
    return "Experiments on the causes of " + outcome().variable();
  }

  @Override
  public String answer() {
    String name = outcome().variable();
    List<String> confirmed = promise.confirmed();
    String soFar =
        (confirmed.isEmpty()
                ? ""
                : "The experiments so far show that "
                    + Words.list(confirmed, 3)
                    + (confirmed.size() == 1 ? " moves " : " move ")
                    + name
                    + ". ")
            + (promise.refuted().isEmpty()
                ? ""
                : "Moving "
                    + Words.list(promise.refuted(), 3)
                    + " showed no effect on "
                    + name
                    + ". ");
    List<Lever> proposed = promise.proposed();
    if (proposed.isEmpty()) {
      return soFar
          + (promise.levers().isEmpty()
              ? "No "
                  + (soFar.isEmpty() ? "" : "other ")
                  + "variable that you can move is a possible cause of "
                  + name
                  + " with an effect that an allowed experiment would show."
              : "The budget pays for no experiment on a cause of " + name + ".");
    }
    Lever first = proposed.get(0);
    return soFar
        + (confirmed.isEmpty() ? "To find what moves " + name : "For a further cause")
        + ", test "
        + Words.list(proposed.stream().map(Lever::variable).toList(), 4)
        + " in "
        + Words.count(promise.samples(), "sample")
        + (hasCosts() ? ", at a cost of " + Words.amount(promise.cost()) : "")
        + ". "
        + (proposed.size() == 1
            ? "Its chance of being a cause is "
                + OutcomeWords.chance(first.cause())
                + ", and the chance of success is "
                + OutcomeWords.chance(first.success())
                + "."
            : "Expect about "
                + Words.fixed(proposed.stream().mapToDouble(Lever::success).sum(), 1)
                + " of them to be shown to move it.");
  }

  @Override
  public List<String> instructions() {
    return Words.numbered(proposal.experiments().stream().map(proposal::instruction).toList());
  }

  @Override
  public Table<Lever> choices(int most) {
    return Table.of(promise.levers().stream().limit(most).toList())
        .words("Lever", Lever::variable)
        .chance("Is a cause", Lever::cause)
        .help("The probability that it is a cause of the outcome")
        .amount("Samples", Lever::n)
        .help("What its experiment needs on its own, with any controls")
        .when(hasCosts(), table -> table.amount("Cost", Lever::cost))
        .chance("Success", Lever::success)
        .help("The chance that it is a cause, and that the experiment shows it")
        .words("What to do", Lever::instruction);
  }

  @Override
  public List<String> remarks() {
    return promise.proposed().isEmpty()
        ? List.of()
        : List.of(
            "Measure every variable in every sample, and give the filled run sheet back with the"
                + " same outcome.");
  }

  @Override
  public String caveat() {
    return promise.basis() == GraphBasis.MODEL
        ? LearnedWords.assumes(
            "The chances assume", proposal.today(), "each experiment moves only its target")
        : "Only the targets that were moved are ranked, since the graph rests on the experiments"
            + " alone. Each size is for the effect that its pilot suggests, which is often too"
            + " large.";
  }

  @Override
  public String grant() {
    if (promise.proposed().isEmpty()) {
      return "";
    }
    OutcomeWords effects = new OutcomeWords(proposal.today());
    String name = outcome().variable();
    int controls =
        proposal.experiments().stream()
            .filter(each -> each.kind() == ProposedExperiment.Kind.CONTROLS)
            .mapToInt(ProposedExperiment::n)
            .sum();
    return "We will test whether "
        + Words.list(promise.proposed().stream().map(Lever::variable).toList(), Integer.MAX_VALUE)
        + (promise.proposed().size() == 1 ? " affects " : " affect ")
        + name
        + " in a randomised experiment of "
        + Words.count(promise.samples(), "sample")
        + ". "
        + proposal.experiments().stream()
            .filter(each -> !each.actions().isEmpty())
            .map(
                each ->
                    (each.n() == promise.samples()
                            ? "We will "
                            : "In " + Words.count(each.n(), "sample") + " we will ")
                        + each.actions().get(0).instruction()
                        + ". ")
            .collect(Collectors.joining())
        + (controls == 0
            ? ""
            : "The other " + Words.count(controls, "sample") + " will be controls. ")
        + "We will conclude that a variable affects "
        + name
        + " if the Bayes factor for an effect is at least "
        + Words.plain(proposal.settings().k())
        + " (the fractional Bayes factor of Castelletti and Consonni, 2024). The sizes come from"
        + " our "
        + Words.count(proposal.today().rows(), "preliminary sample")
        + ". "
        + promise.proposed().stream()
            .map(lever -> justified(lever, effects))
            .collect(Collectors.joining())
        + (promise.basis() == GraphBasis.MODEL
            ? "These figures are averages over the causal graphs and effect sizes that fit those"
                + " samples. They assume that the relations have no feedback loops, that the"
                + " effects of a variable's causes add up, that no common cause of a tested"
                + " variable and "
                + name
                + " was missed, and that each intervention moves only its target."
            : "These figures are averages over the effect sizes that fit the pilot experiment. They"
                + " assume that the new samples vary as the pilot's did.")
        + " They were computed with tetrad-ssd "
        + PluginDescriptor.version()
        + ".";
  }

  private String justified(Lever lever, OutcomeWords effects) {
    return "There, the probability that "
        + lever.variable()
        + " is a cause is "
        + OutcomeWords.chance(lever.cause())
        + ". "
        + effects.effects().stream()
            .filter(each -> each.variable().equals(lever.variable()))
            .findFirst()
            .map(
                each ->
                    "If it is, we estimate the following effect. " + effects.sentence(each) + " ")
            .orElse("")
        + "Its experiment then has a chance of "
        + OutcomeWords.chance(lever.power())
        + " of reaching the threshold, so its overall chance of success is "
        + OutcomeWords.chance(lever.success())
        + ". ";
  }

  @Override
  public String method() {
    return LearnedWords.method(proposal.today())
        + new OutcomeWords(proposal.today()).method()
        + " A lever's size is the least at which the chance of a decisive Bayes factor, averaged"
        + " over its possible effects, reaches "
        + Words.percent(proposal.settings().assurance())
        + ". Levers were ranked by their probability of being a cause, to one decimal, and then by"
        + " cost.";
  }

  @Override
  public String curveTitle() {
    return promise.proposed().isEmpty()
        ? ""
        : "Other sizes of the experiment on " + promise.proposed().get(0).variable();
  }

  @Override
  public Table<LeverPromise.Point> curve() {
    return Table.of(promise.curve())
        .amount("Samples", LeverPromise.Point::n)
        .chance("Success", LeverPromise.Point::success);
  }

  @Override
  public Optional<Chart> chart() {
    double[] sizes = promise.curve().stream().mapToDouble(LeverPromise.Point::n).toArray();
    return promise.proposed().stream()
        .findFirst()
        .map(
            first ->
                new Chart(
                    curveTitle(),
                    new Chart.Axis(
                        "Samples",
                        0,
                        1.05 * sizes[sizes.length - 1],
                        false,
                        List.of(new Chart.Mark(first.n(), "proposed"))),
                    new Chart.Axis(
                        "Chance of success",
                        0,
                        1.08,
                        false,
                        List.of(new Chart.Mark(first.cause(), "is a cause"))),
                    List.of(
                        new Chart.Curve(
                            "Success",
                            Chart.BLUE,
                            sizes,
                            promise.curve().stream()
                                .mapToDouble(LeverPromise.Point::success)
                                .toArray())),
                    List.of()));
  }

  private boolean hasCosts() {
    return proposal.settings().isGiven(Setting.COSTS);
  }
}
