package io.github.tetradssd.report;

import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.intervention.Wording;
import io.github.tetradssd.plan.DesignMethod;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.words.CircleWords;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.report.words.VariableKinds;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.List;

/** The prose that says how a result was obtained, fit to paste into a proposal. */
final class MethodsText {

  static final String REFERENCE =
      "Castelletti, F. and Consonni, G. (2024). Bayesian sample size determination for causal"
          + " discovery. Statistical Science 39(2), 305-321. doi:10.1214/23-STS905.";

  private MethodsText() {}

  static String assumptions(
      Subject subject, Settings settings, VariableKinds variables, List<Intervention> kinds) {
    return "The numbers assume "
        + variables.assumption()
        + ", "
        + subject.formalPremise
        + ", a correct graph"
        + (settings.verifies() ? " apart from the arrows to verify" : "")
        + ", and that "
        + Wording.join(kinds, Wording::assumption, ", and that ")
        + ".";
  }

  static String ofPlan(Plan plan) {
    Settings settings = plan.settings();
    return "Intervention targets and sample sizes were determined by the Bayesian method of"
        + " Castelletti and Consonni, using tetrad-ssd "
        + PluginDescriptor.version()
        + ". "
        + test(settings, plan.interventions())
        + VariableKinds.of(plan).method()
        + " "
        + Subject.of(plan).prior
        + " "
        + (settings.method() == DesignMethod.ADJUSTED
            ? "The effect to be detected was given its posterior distribution from the"
                + " observational data, "
                + Subject.of(plan).adjustment
                + "; this adjustment, and estimating the means in each experiment, depart"
                + " from the published method. "
            : "As published, the effect to be detected was given its posterior distribution from"
                + " the marginal observational correlation, and the means were taken as known. ")
        + Wording.join(plan.interventions(), Wording::values, " ")
        + " "
        + sizes(Subject.of(plan), settings)
        + (plan.isOfPag() ? " " + CircleWords.CONFOUNDING : "")
        + (plan.verified().isEmpty() ? "" : " " + arrows(plan.verified().size()))
        + (plan.sharedControls() > 0
            ? " The " + Words.whole(plan.sharedControls()) + " shared controls are counted once."
            : "")
        + (plan.interventions().stream().anyMatch(kind -> kind.wording().extendsPaper())
            ? " Comparing arms and informed evidence are extensions of the published method."
            : "");
  }

  /** Returns how some of the search's arrows are tested. */
  static String arrows(int count) {
    return "As an extension, "
        + Words.count(count, "arrow")
        + " of the search "
        + (count == 1 ? "was" : "were")
        + " treated like undirected edges at even odds, with the effect adjusted in turn for the"
        + " target's other parents, for nothing, and for the variables adjacent to both ends. The"
        + " evidence from an arrow's two ends is multiplied.";
  }

  /** Ends a page with the settings and the methods, and returns it. */
  static String finish(
      HtmlPage page,
      Subject subject,
      Settings settings,
      VariableKinds variables,
      List<Intervention> kinds,
      String methods) {
    return page.folded("Settings", false, () -> page.table("", PlanTables.settings(settings), 0))
        .heading("Methods")
        .paragraph(methods)
        .paragraph(assumptions(subject, settings, variables, kinds))
        .note(REFERENCE)
        .finish();
  }

  static String test(Settings settings, List<Intervention> kinds) {
    return Wording.join(kinds, Wording::test, ". ")
        + "; evidence counts as decisive at "
        + decisive(settings)
        + ".";
  }

  /** Returns what counts as decisive, as a noun phrase. */
  static String decisive(Settings settings) {
    if (settings.isGiven(Setting.GAMMA)) {
      return "a posterior probability of " + settings.text(Setting.GAMMA);
    }
    Thresholds k = settings.thresholds(0.5);
    return "a Bayes factor of "
        + Words.plain(k.k0())
        + (k.k0() == k.k1()
            ? " either way"
            : " for inward or " + Words.plain(k.k1()) + " for outward");
  }

  private static String sizes(Subject subject, Settings settings) {
    if (settings.budget().isPresent()) {
      return "A budget of "
          + Words.amount(settings.budget().orElseThrow())
          + " was divided to maximise the expected number of "
          + subject.noun
          + "s with decisive and correct"
          + " evidence.";
    }
    if (!settings.sizes().isEmpty()) {
      return "The sample sizes were given, and the chances of each outcome were computed for them.";
    }
    String targets =
        settings.isGiven(Setting.TARGETS)
            ? "The targets were given."
            : subject == Subject.CIRCLE
                ? "Each variable with a circle is a target, of the size that its hardest circle"
                    + " needs."
                : settings.objective() == Objective.LEAST_COST
                    ? "Each edge was assigned to one of its ends so as to minimise the total cost."
                    : "The targets are the cheapest of the smallest sets of variables that touch"
                        + " every testable edge.";
    return (settings.allCorrect().isPresent()
            ? "Each chain component was sized, by "
                + Words.count(settings.runs(), "simulated run")
                + ", for a chance of "
                + Words.percent(settings.allCorrect().orElseThrow())
                + " that all its edges end correctly oriented. "
            : "Each "
                + subject.noun
                + "'s sample size is the smallest with a chance of "
                + Words.percent(settings.assurance())
                + " of decisive and correct evidence, "
                + subject.directions(settings)
                + ". ")
        + targets;
  }
}
