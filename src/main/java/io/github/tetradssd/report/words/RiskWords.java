package io.github.tetradssd.report.words;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.planner.WhatIf;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;

/**
 * What informed evidence saves and what it costs, and what weaker effects would do, in sentences.
 */
@Internal
public final class RiskWords {
  /** For results that have no plan to measure it on. */
  public static final String PRICE =
      "Informed evidence has a price: it misleads about three times as often as objective evidence,"
          + " and an effect only half as large as observed is read as absent about one time in"
          + " four.";

  /** What the test of an arrow cannot show. */
  public static final String VERDICTS =
      "A verdict shows that one variable is a cause of another, not that it is a direct one. A"
          + " false arrow is confirmed if an indirect path has the same direction. It can appear"
          + " reversed if only its supposed cause was moved. A missing edge is never found.";

  private RiskWords() {}

  /** Returns what a plan risks. */
  public static List<String> of(Plan plan) {
    return WhatIf.risks(plan)
        .map(
            risks ->
                List.of(
                    price(plan, risks)
                        + "If the effects are half as large as observed, a target's effect on its"
                        + " neighbour is found with chance "
                        + Words.chance(risks.found())
                        + " on average, and wrongly read as absent with chance "
                        + Words.chance(risks.reversed())
                        + "."))
        .orElse(List.of());
  }

  private static String price(Plan plan, WhatIf.Risks risks) {
    if (plan.settings().evidence() == Evidence.INFORMED) {
      return "Informed evidence saves samples by trusting the observed effects, at a price: a test"
          + " misleads with chance "
          + Words.chance(risks.misleading())
          + " on average, against a usual 0.003 for objective evidence. ";
    }
    return VariableKinds.of(plan) == VariableKinds.CONTINUOUS
        ? ""
        : "The test of a discrete neighbour always trusts the observed effect. ";
  }

  /** Returns what informed evidence would need, with its price, if that is much less. */
  public static Optional<String> informedSaving(Plan plan) {
    return WhatIf.muchCheaperIfInformed(plan)
        .map(
            informed ->
                "Informed evidence would need "
                    + Words.count(informed.plan().totalSamples(), "sample")
                    + (plan.settings().isGiven(Setting.COSTS)
                        ? " at a cost of " + Words.amount(informed.plan().totalCost())
                        : "")
                    + ", at a price: a test would mislead with chance "
                    + Words.chance(informed.risks().misleading())
                    + ", and read an effect half as large as observed as absent with chance "
                    + Words.chance(informed.risks().reversed())
                    + ".");
  }
}
