package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.WhatIf;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;

/**
 * One change of a setting that would make a plan much cheaper.
 *
 * @param setting the setting
 * @param value its value
 * @param cost what the plan would then need, in words
 * @param reason what the change does, and any price that it has
 */
@Internal
public record Suggestion(Setting setting, String value, String cost, String reason) {
  /**
   * Returns the change that saves most at the same risk. Only if there is none is informed evidence
   * offered, since it misleads more often.
   */
  public static Optional<Suggestion> of(Plan plan) {
    Settings settings = plan.settings();
    return settings.budget().isPresent()
            || settings.allCorrect().isPresent()
            || !settings.sizes().isEmpty()
            || plan.experiments().isEmpty()
        ? Optional.empty()
        : leastCost(plan).or(() -> informed(plan));
  }

  /** Returns it as a sentence for the command line. */
  public String text() {
    return "Cheaper: " + setting.option() + " " + value + " needs " + cost + ". " + reason;
  }

  private static Optional<Suggestion> leastCost(Plan plan) {
    double cheapest =
        plan.groups().stream().mapToDouble(group -> group.leastCost().cost()).sum()
            + plan.settings().costs().of(List.of(), plan.sharedControls());
    return plan.settings().isGiven(Setting.TARGETS)
            || plan.totalCost() == 0
            || 10 * cheapest > 9 * plan.totalCost()
        ? Optional.empty()
        : Optional.of(
            new Suggestion(
                Setting.OBJECTIVE,
                Words.id(Objective.LEAST_COST),
                cost(plan, cheapest),
                "Each edge keeps the same assurance."));
  }

  private static Optional<Suggestion> informed(Plan plan) {
    return WhatIf.muchCheaperIfInformed(plan)
        .map(
            informed ->
                new Suggestion(
                    Setting.EVIDENCE,
                    Words.id(Evidence.INFORMED),
                    cost(plan, informed.plan().totalCost()),
                    price(informed.risks())));
  }

  private static String cost(Plan plan, double cost) {
    return plan.settings().isGiven(Setting.COSTS)
        ? "a cost of " + Words.amount(cost)
        : Words.amount(cost) + " samples";
  }

  /** Returns the price of informed evidence. */
  static String price(WhatIf.Risks risks) {
    return "Informed evidence trusts the observed effects: one that is only half as large is read"
        + " as absent with chance "
        + Words.fixed(risks.reversed(), 2)
        + ".";
  }
}
