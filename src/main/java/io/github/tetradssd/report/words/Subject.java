package io.github.tetradssd.report.words;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;

/** What a plan's tests settle, with the words that reports use for it. */
@Internal
public enum Subject {
  /** The direction of an edge in a CPDAG. */
  EDGE(
      "edge",
      "it points into the target",
      "it points out of the target",
      "its two directions",
      "whichever way it points",
      "no hidden common causes",
      "no latent confounders",
      "The prior probability of each direction was its share of the DAGs that fit the graph.",
      "adjusted for the target's parents and averaged over those DAGs") {
    @Override
    public String finding(String target, String neighbor, Hypothesis hypothesis) {
      return (hypothesis == Hypothesis.H1
              ? new Arrow(target, neighbor)
              : new Arrow(neighbor, target))
          .toString();
    }
  },

  /** Whether a circle of a PAG is a tail or an arrowhead. */
  CIRCLE(
      "circle",
      "the target does not move its neighbour",
      "the target moves its neighbour",
      "its two possible answers",
      "whatever the answer is",
      "no selection bias or feedback",
      "no selection bias, no feedback",
      "As an extension to PAGs, each circle was tested by an experiment on its variable, with a"
          + " prior probability of one half that the variable is a cause of its neighbour.",
      "adjusted in turn for the variables with an arrowhead into the target, for nothing, and for"
          + " the variables adjacent to both ends") {
    @Override
    public String finding(String target, String neighbor, Hypothesis hypothesis) {
      return target + (hypothesis == Hypothesis.H1 ? " moves " : " does not move ") + neighbor;
    }
  };

  /** What is tested. */
  public final String noun;

  /** What H0 says, to follow "if". */
  public final String underH0;

  /** What H1 says, to follow "if". */
  public final String underH1;

  /** Both hypotheses, to follow "averaged over". */
  public final String both;

  /** That a promise holds under each hypothesis. */
  public final String either;

  /** What is assumed, in plain words. */
  public final String premise;

  /** What is assumed, in the words of a paper. */
  public final String formalPremise;

  /** Where the prior probabilities come from, in a sentence. */
  public final String prior;

  /** What the observed effect is adjusted for. */
  public final String adjustment;

  Subject(
      String noun,
      String underH0,
      String underH1,
      String both,
      String either,
      String premise,
      String formalPremise,
      String prior,
      String adjustment) {
    this.noun = noun;
    this.underH0 = underH0;
    this.underH1 = underH1;
    this.both = both;
    this.either = either;
    this.premise = premise;
    this.formalPremise = formalPremise;
    this.prior = prior;
    this.adjustment = adjustment;
  }

  /** Returns what a plan tests. */
  public static Subject of(Plan plan) {
    return plan.isOfPag() ? CIRCLE : EDGE;
  }

  /** Returns what a hypothesis about one test says. */
  public abstract String finding(String target, String neighbor, Hypothesis hypothesis);

  /** Returns under which hypotheses the assurance holds, as an adverbial. */
  public String directions(Settings settings) {
    return switch (settings.criterion()) {
      case OVERALL -> "averaged over " + both;
      case EACH -> either;
      case H0 -> "if " + underH0;
      case H1 -> "if " + underH1;
    };
  }
}
