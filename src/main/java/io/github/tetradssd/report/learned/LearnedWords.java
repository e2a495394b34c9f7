package io.github.tetradssd.report.learned;

import io.github.tetradssd.posterior.score.ResidualDrift;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.Agreement;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The sentences of a learned graph. */
@Internal
public final class LearnedWords {
  private LearnedWords() {}

  /** Returns the result in one sentence. */
  public static String answer(LearnedGraph result) {
    int arrows = result.graph().arrows().size();
    long open = count(result, EdgeKind.OPEN);
    long loops = count(result, EdgeKind.LOOP);
    long confounded = count(result, EdgeKind.CONFOUNDED);
    long edges = arrows + open + loops + confounded;
    String start = "The " + Words.count(result.rows(), "row") + " support ";
    String among = " among " + Words.count(result.graph().variables().size(), "variable");
    if (edges == 0) {
      return start + "no edge" + among + ".";
    }
    return start
        + Words.count(edges, "edge")
        + among
        + ": "
        + Words.count(arrows, "arrow")
        + (loops == 0 ? "" : ", " + Words.count(loops, "loop"))
        + (confounded == 0 ? "" : ", " + Words.whole(confounded) + " from a hidden cause")
        + (result.basis() == GraphBasis.EXPERIMENTS
            ? ""
            : ", and " + (open == 0 ? "none" : Words.whole(open)) + " whose direction is open")
        + ".";
  }

  private static long count(LearnedGraph result, EdgeKind kind) {
    return result.edges().stream().filter(edge -> result.kind(edge.link()) == kind).count();
  }

  /** Returns which graph this is and why, in one sentence. */
  public static String basis(LearnedGraph result) {
    Optional<Agreement> agreement = result.agreement();
    if (result.basis() == GraphBasis.EXPERIMENTS) {
      return "This graph rests on the experiments alone, "
          + agreement
              .map(own -> "since they contradict the model of all the rows: " + own.describe())
              .orElse(
                  result.settings().trust() == Trust.EXPERIMENTS
                      ? "as you asked"
                      : "since the study is too large for the model of all the rows")
          + ".";
    }
    return "This graph comes from the model of all the rows, "
        + agreement
            .map(
                own ->
                    own.contradictsModel()
                        ? "although the experiments contradict it: " + own.describe()
                        : own.isChecked()
                            ? "which the experiments bear out: " + own.describe()
                            : "and the experiments have too few clear responses to check it")
            .orElse("and no experiment checks it")
        + ".";
  }

  /** Returns how many responses the experiments showed, or nothing if there are none. */
  public static String responses(LearnedGraph result) {
    Responses table = result.measured().responses();
    long experiments = table.contrasts().stream().map(Contrast::label).distinct().count();
    return experiments == 0
        ? ""
        : "The "
            + Words.count(experiments, "experiment")
            + " showed "
            + Words.count(result.responses(table.gamma()).size(), "response")
            + " in other variables.";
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
    Optional<CodedStudy> study = result.fit().map(fit -> fit.model().study());
    String sideEffects =
        study.filter(own -> !own.treatments().isEmpty()).isPresent()
                && LearnedTables.likelySideEffects(result).isEmpty()
            ? "No treatment has a likely side effect. "
            : "";
    boolean estimated = result.settings().drift().isEmpty();
    String drift =
        !study.map(ResidualDrift::matters).orElse(result.drift() > 0)
            ? ""
            : result.drift() == 0
                ? (estimated ? "No drift was found" : "No drift was assumed")
                    + " between the groups of rows."
                : "The groups of rows "
                    + (estimated ? "drift" : "were assumed to drift")
                    + " by "
                    + Words.measure(result.drift())
                    + (study.isPresent() ? " residual" : "")
                    + " SDs for no reason but their handling, which is allowed for.";
    return (sideEffects + drift).strip();
  }

  /** Returns what the probabilities assume. */
  public static String caveat(LearnedGraph result) {
    return result
        .fit()
        .map(
            fit ->
                "The probabilities assume "
                    + assumptions(result)
                    + ", and no feedback loops. Where that fails, they are"
                    + " too sure.")
        .orElse(
            "An arrow is a cause that does not act through another target; it may act through other"
                + " variables, or be a side effect of the treatment. A variable that was no target"
                + " has no arrows out, and may still be a cause.");
  }

  /** Returns a paragraph for a paper's methods. */
  public static String method(LearnedGraph result) {
    String responses =
        result.measured().responses().contrasts().isEmpty()
            ? ""
            : " Each variable's response to each experiment was its difference from the controls"
                + " within batches, or its slope on the doses. Its probability came from a"
                + " mixture of effect sizes that was fitted to all the responses.";
    return result
        .fit()
        .map(fit -> method(result, fit) + responses)
        .orElse(
            "The graph was read from the experiments alone with tetrad-ssd "
                + PluginDescriptor.version()
                + "."
                + responses
                + " What other targets pass on was subtracted from each response, and an arrow was"
                + " reported if the rest had a probability of at least "
                + Words.percent(result.settings().gamma().orElseThrow())
                + ".");
  }

  private static String method(LearnedGraph result, LearnedGraph.Fit fit) {
    DagPosterior posterior = fit.posterior();
    return "One posterior over directed acyclic graphs was computed from all rows with tetrad-ssd "
        + PluginDescriptor.version()
        + ". Each variable was scored given its parents, on the rows in which it was not set, by "
        + (fit.model().study().isDiscrete()
            ? "the BDeu score with an equivalent sample size of 1"
            : "the fractional marginal likelihood of a linear regression (Castelletti and Consonni,"
                + " 2024), within batches")
        + ". Each edge had prior odds of 1 to the number of variables. A treatment was a parent of"
        + " its target, and could be a parent of any other variable. "
        + (result.hiddenCauses().isEmpty()
            ? ""
            : "Unmeasured causes were added one at a time as latent variables, fitted by EM, while"
                + " each raised the log posterior by 3. ")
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

  /** Returns a sentence for each hidden cause. */
  public static List<String> hiddenCauses(LearnedGraph result) {
    return result.hiddenCauses().stream()
        .map(
            cause ->
                cause.isGlobal()
                    ? "An unmeasured cause, "
                        + cause.name()
                        + ", moves "
                        + Words.count(cause.variables().size(), "variable")
                        + " the same way. It looks like depth or loading."
                    : "An unmeasured cause, "
                        + cause.name()
                        + ", moves "
                        + Words.list(cause.variables())
                        + ".")
        .toList();
  }

  /** Returns what a model assumes. */
  static String assumptions(LearnedGraph result) {
    CodedStudy study = result.fit().orElseThrow().model().study();
    boolean searched = result.settings().hiddenCauses() > 0 && !study.isDiscrete();
    return (study.isDiscrete() ? "" : "linear relations, ")
        + (!searched
            ? "no hidden common causes"
            : result.hiddenCauses().isEmpty()
                ? "no hidden common causes (none was found)"
                : "no further hidden causes")
        + (searched && study.variables().stream().anyMatch(StudyLayout.Variable::isDiscrete)
            ? ", none of any discrete variable"
            : "");
  }

  /**
   * Returns whether the experiments were read as doses or as treatments, or nothing if there are
   * none.
   */
  public static String reading(LearnedGraph result) {
    StudyLayout study = result.measured().responses().study();
    long doses =
        study.arms().stream()
            .map(ArmLayout::dosed)
            .filter(set -> !set.isEmpty())
            .distinct()
            .count();
    int treatments = study.treatments().size();
    return doses + treatments == 0
        ? ""
        : "The experiments were read as "
            + (treatments == 0
                ? "doses, which set their targets."
                : doses == 0
                    ? "treatments, which only push their targets."
                    : Words.count(doses, "dose")
                        + ", which set their targets, and "
                        + Words.count(treatments, "treatment")
                        + ", which only push them.");
  }

  /** Returns how the graph came about, and what to do next, as one paragraph. */
  public static String summary(LearnedGraph result) {
    return (reading(result)
            + " "
            + basis(result)
            + (count(result, EdgeKind.OPEN) > 0
                ? " Next, propose says which experiments will settle what is open."
                : ""))
        .strip();
  }
}
