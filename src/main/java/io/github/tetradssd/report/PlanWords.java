package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.words.CircleWords;
import io.github.tetradssd.report.words.RiskWords;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plan in sentences. */
@Internal
public final class PlanWords {
  private static final int NAMED_EXPERIMENTS = 4;

  private PlanWords() {}

  /** Returns what to do and what it settles. */
  public static String answer(Plan plan) {
    int edges = undecided(plan);
    List<Experiment> experiments = plan.experiments();
    int arrows = plan.verified().size();
    if (edges == 0 && plan.isOfPag()) {
      return "There is nothing to test: what is already known settles every circle.";
    }
    if (edges + arrows == 0) {
      return "There is nothing to orient: "
          + (plan.knownArrows().size() + plan.impliedArrows().size() == 0
              ? "the graph has no undirected edge."
              : "what is already known directs every edge.");
    }
    if (experiments.isEmpty()) {
      return "No experiment can be planned for the " + subjects(plan) + "; the warnings say why.";
    }
    String cost =
        plan.settings().isGiven(Setting.COSTS)
            ? " at a cost of " + Words.amount(plan.totalCost())
            : "";
    String action =
        "Intervene on "
            + (experiments.size() <= NAMED_EXPERIMENTS
                ? Words.list(experiments.stream().map(Experiment::variable).toList())
                : Words.count(experiments.size(), "variable"))
            + " with "
            + Words.count(plan.totalSamples(), "sample")
            + (experiments.size() > 1 ? " in all" : "")
            + split(plan)
            + cost;
    if (plan.budget().isPresent() || !plan.settings().sizes().isEmpty()) {
      return action
          + ", and expect decisive and correct evidence on "
          + Words.fixed(plan.expectedEdges(), 1)
          + " of the "
          + subjects(plan)
          + ".";
    }
    if (plan.isOfPag()) {
      return action + " to test " + share(edges, plan.openCircles().size(), "circle") + ".";
    }
    long open =
        plan.openEdges().stream().filter(e -> plan.graph().is(Marks.UNDIRECTED, e.edge())).count();
    return action
        + " to "
        + (edges == 0 ? "" : "test " + share(edges, open, "undirected edge"))
        + (edges > 0 && arrows > 0 ? " and " : "")
        + (arrows == 0
            ? ""
            : "verify "
                + (open == plan.openEdges().size()
                    ? Words.count(arrows, "arrow")
                    : share(arrows, plan.openEdges().size() - open, "arrow")))
        + ".";
  }

  /** Returns the number of circles in a PAG, or of undirected edges in another graph. */
  private static int undecided(Plan plan) {
    return (plan.isOfPag() ? plan.graph().circles() : plan.graph().undirected()).size();
  }

  private static String subjects(Plan plan) {
    int edges = undecided(plan);
    String arrows = Words.count(plan.verified().size(), "arrow") + " to verify";
    return plan.verified().isEmpty()
        ? Words.count(edges, plan.isOfPag() ? "circle" : "undirected edge")
        : edges == 0
            ? arrows
            : Words.count(edges + plan.verified().size(), "edge")
                + " ("
                + Words.whole(edges)
                + " undirected, and "
                + arrows
                + ")";
  }

  private static String share(int all, long open, String noun) {
    if (open > 0) {
      return Words.whole(all - open) + " of the " + Words.count(all, noun);
    }
    return all == 1 ? "the " + noun : (all > 2 ? "all " : "the ") + Words.count(all, noun);
  }

  /** Returns how many arrows a plan takes on trust, and how to test them, if there are any. */
  static Optional<String> trust(Plan plan) {
    long trusted =
        plan.trusted().stream().filter(link -> plan.graph().arrowOn(link).isPresent()).count();
    return trusted == 0
        ? Optional.empty()
        : Optional.of(
            "This takes "
                + Words.count(trusted, plan.settings().verifies() ? "other arrow" : "arrow")
                + " of the search on trust"
                + (plan.isOfPag()
                    ? "."
                    : "; --verify all tests " + (trusted == 1 ? "it" : "them") + " too."));
  }

  /** Returns what the answer promises, and what else the user should weigh. */
  public static List<String> remarks(Plan plan) {
    Settings settings = plan.settings();
    List<String> remarks = new ArrayList<>();
    if (plan.budget().isPresent()) {
      remarks.add(
          "This spends "
              + Words.amount(plan.totalCost())
              + " of the budget of "
              + Words.amount(plan.budget().get().budget())
              + (plan.budget().get().provedOptimal()
                  ? ", and is proved optimal."
                  : ". It is the best plan found, and is not proved optimal."));
    } else if (settings.allCorrect().isPresent()) {
      remarks.add(
          "Each component is sized, by simulation, for a chance of "
              + Words.percent(settings.allCorrect().orElseThrow())
              + " that all its edges end correctly oriented.");
    } else if (settings.sizes().isEmpty() && !plan.experiments().isEmpty()) {
      remarks.add(
          "Each tested "
              + Subject.of(plan).noun
              + " has a chance of at least "
              + Words.percent(settings.assurance())
              + " of decisive and correct evidence ("
              + MethodsText.decisive(settings)
              + "), "
              + Subject.of(plan).directions(settings)
              + "."
              + (undecided(plan) + plan.verified().size() > 1
                  ? " The chance that all of them succeed is a different number; a simulation gives"
                      + " it."
                  : ""));

      RiskWords.informedSaving(plan).ifPresent(remarks::add);
    }
    remarks.addAll(RiskWords.of(plan));
    trust(plan).ifPresent(remarks::add);
    if (!plan.verified().isEmpty()) {
      remarks.add(RiskWords.VERDICTS);
    }
    if (plan.isOfPag() && !plan.experiments().isEmpty()) {
      remarks.add(CircleWords.CONFOUNDING);
    }
    CircleWords.known(plan).ifPresent(remarks::add);
    if (!plan.knownArrows().isEmpty()) {
      remarks.add(
          "Background knowledge directs "
              + Words.list(plan.knownArrows())
              + (plan.impliedArrows().isEmpty()
                  ? "."
                  : ", which implies " + Words.list(plan.impliedArrows()) + "."));
    }
    return remarks;
  }

  /** Returns what a newcomer must know to read the answer, which for a CPDAG is nothing. */
  public static String glossary(Plan plan) {
    return plan.graph().hasCircles() ? CircleWords.MEANING : "";
  }

  /** Returns a short name for a group. */
  public static String title(ComponentPlan group) {
    return group
        .model()
        .component()
        .centre()
        .map(target -> "The circles at " + target)
        .orElseGet(() -> Words.list(group.variables()));
  }

  /** Returns a component in a line. */
  public static String describe(Plan plan, ComponentPlan component) {
    return Words.count(component.variables().size(), "variable")
        + ", "
        + Words.count(component.model().component().links().size(), Subject.of(plan).noun)
        + (plan.hasDags()
            ? ", "
                + (component.hasExactPriors() ? "" : "about ")
                + Words.whole(component.dagCount())
                + " possible DAGs"
            : " to test")
        + component
            .notPlanned()
            .map(reason -> "; not planned")
            .orElse(", N = " + Words.whole(component.observations()));
  }

  /** Says how many units each treatment gets, and how many controls there are. */
  private static String split(Plan plan) {
    List<List<Arm>> treatments =
        plan.groups().stream()
            .flatMap(c -> c.experiments().stream().map(c::arms))
            .filter(arms -> !arms.isEmpty() && arms.get(0).shift().isPresent())
            .toList();
    if (treatments.isEmpty()) {
      return "";
    }
    int[] sizes = treatments.stream().mapToInt(arms -> arms.get(0).n()).sorted().toArray();
    int most = sizes[sizes.length - 1];
    String treated =
        (sizes[0] < most ? Words.whole(sizes[0]) + " to " : "")
            + Words.whole(most)
            + " treated"
            + (sizes.length > 1
                ? " for each" + (sizes.length < plan.experiments().size() ? " treatment" : "")
                : "")
            + (sizes.length > NAMED_EXPERIMENTS && sizes[0] < most
                ? ", typically " + Words.whole(sizes[sizes.length / 2]) + ","
                : "");
    return " ("
        + treated
        + (plan.sharedControls() > 0
            ? " and " + Words.whole(plan.sharedControls()) + " shared controls)"
            : treatments.get(0).size() > 1 ? " and as many controls)" : " and no new controls)");
  }
}
