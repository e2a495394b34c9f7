package io.github.tetradssd.report.words;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.plan.Plan;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of variable that a result is about, and what is assumed of them. */
@Internal
public enum VariableKinds {
  /** All are continuous. */
  CONTINUOUS("linear Gaussian relations"),
  /** All are discrete. */
  DISCRETE("that the discrete variables keep their observed conditional frequencies"),
  /** There are some of each. */
  MIXED(
      "linear Gaussian relations for continuous variables, logistic or tabulated ones for discrete"
          + " variables");

  private final String assumption;

  VariableKinds(String assumption) {
    this.assumption = assumption;
  }

  /** Returns the kinds that a plan tests. */
  public static VariableKinds of(Plan plan) {
    return of(
        plan.data(),
        plan.groups().stream()
            .filter(c -> c.notPlanned().isEmpty())
            .flatMap(c -> c.variables().stream()));
  }

  /** Returns the kinds of some variables. */
  public static VariableKinds of(MatchedData data, Stream<String> variables) {
    Set<Boolean> discrete = variables.map(data::isDiscrete).collect(Collectors.toSet());
    return !discrete.contains(true) ? CONTINUOUS : discrete.size() == 1 ? DISCRETE : MIXED;
  }

  /** Returns what is assumed of their relations. */
  public String assumption() {
    return assumption;
  }

  /**
   * Returns how a discrete neighbour is tested, as sentences after a space, if there can be one.
   */
  public String method() {
    return this == CONTINUOUS
        ? ""
        : " A discrete neighbour is reduced to one outcome, chosen from the observational data"
            + " alone. Its Bayes factor is a ratio of beta-binomial likelihoods, for one rate in"
            + " both arms against the two rates that those data predict, each widened by the"
            + " allowance; this extends the published method.";
  }
}
