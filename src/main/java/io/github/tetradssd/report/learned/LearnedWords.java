package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.learning.Agreement;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Drift;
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
import java.util.stream.Stream;

/** The sentences of a learned graph. */
@Internal
public final class LearnedWords {
  private LearnedWords() {}

  /**
   * Returns the result in a few sentences: the clearest comparison, and then the graph unless the
   * study is a trial.
   */
  public static String answer(LearnedGraph result) {
    ComparisonWords comparisons = new ComparisonWords(result);
    return comparisons.isTrial()
        ? comparisons.headline()
        : (comparisons.leading().isEmpty()
                ? graph(result) + " " + comparisons.headline()
                : comparisons.headline() + " " + graph(result))
            .strip();
  }

  /** Returns the graph's edges as a list, for a page that has no room for their table. */
  public static String edges(LearnedGraph result, int most) {
    List<String> edges =
        LearnedTables.edges(result, true).stream()
            .map(
                edge ->
                    LearnedTables.spelled(result, edge)
                        + (edge.isPresent()
                                && edge.probability() < result.settings().gamma().orElseThrow()
                            ? " (probability " + Words.fixed(edge.probability(), 2) + ")"
                            : ""))
            .toList();
    return edges.isEmpty() ? "" : "Edges: " + Words.list(edges, most) + ".";
  }

  /** Returns the graph in one sentence. A study of one variable has none. */
  public static String graph(LearnedGraph result) {
    if (result.graph().variables().size() == 1) {
      return "";
    }
    int arrows = result.graph().arrows().size() - 2 * result.graph().loops().size();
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
                      : result.measured().responses().hasSingleRows()
                          ? "since one or two rows for each target are too few to fit a model"
                          : "since the study is too large for the model of all the rows")
          + ".";
    }
    return "This graph comes from one model that was fitted to all the rows, "
        + agreement
            .filter(own -> hasTargets(result) || own.contradictsModel())
            .map(
                own ->
                    own.contradictsModel()
                        ? "although the experiments contradict it: " + own.describe()
                        : own.isChecked()
                            ? (own.borneOut() > own.failed() + own.unexplained()
                                    ? "and the experiments agree with it: "
                                    : "but the experiments cast doubt on it: ")
                                + own.describe()
                            : "and too few of the experiments' effects are clear enough to check"
                                + " it")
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
    boolean aimed =
        result.fit().stream()
            .flatMap(fit -> fit.model().study().treatments().stream())
            .anyMatch(treatment -> !treatment.targets().isEmpty());
    return ((aimed && LearnedTables.likelySideEffects(result).isEmpty()
                ? "No treatment has a likely side effect. "
                : "")
            + drift(result))
        .strip();
  }

  /** Returns the drift and what it was taken from, if the study has arms that could drift apart. */
  public static String drift(LearnedGraph result) {
    Responses responses = result.measured().responses();
    Drift.Source source = responses.drift().source();
    if (responses.study().arms().size() <= responses.study().batches()) {
      return "";
    }
    if (result.drift() > 0) {
      return "The groups of rows "
          + (source == Drift.Source.GIVEN ? "were assumed to drift" : "drift")
          + " by "
          + Words.measure(result.drift())
          + " SDs, only because they were handled separately. The results allow for that.";
    }
    return switch (source) {
      case GIVEN -> "No drift was assumed between the groups of rows.";
      case NOTHING ->
          "No group of rows has a replicate, so drift between the groups could not be measured, and"
              + " would look like an effect.";
      default -> responses.hasSingleRows() ? "" : "No drift was found between the groups of rows.";
    };
  }

  private static boolean hasTargets(LearnedGraph result) {
    return result.measured().responses().contrasts().stream()
        .anyMatch(each -> !each.targets().isEmpty());
  }

  /** Returns what the probabilities assume. */
  public static String caveat(LearnedGraph result) {
    return result.graph().variables().size() == 1
        ? ""
        : result
            .fit()
            .map(
                fit ->
                    assumes("The probabilities assume", result, "there are no feedback loops")
                        + " If that is not so, they overstate how sure we can be."
                        + unsearched(result))
            .orElse(
                "An arrow means that treating the first variable changed the second, and not by way"
                    + " of another target. It may still act through other variables, or be a side"
                    + " effect. A variable that was not a target gets no arrows out of it, even if"
                    + " it is a cause.");
  }

  /** Returns a paragraph for a paper's methods. */
  public static String method(LearnedGraph result) {
    String responses =
        result.measured().responses().contrasts().isEmpty()
            ? ""
            : " Each variable's response to each experiment was its difference from the controls"
                + " within batches, or its slope on the doses. Its probability came from a"
                + " mixture of effect sizes that was fitted to all the responses.";
    if (result.graph().variables().size() == 1) {
      return "The analysis used tetrad-ssd " + PluginDescriptor.version() + ".";
    }
    return result
        .fit()
        .map(fit -> method(result, fit) + responses)
        .orElse(
            "The graph was read from the experiments alone with tetrad-ssd "
                + PluginDescriptor.version()
                + "."
                + responses
                + " The part of each response that passed through other targets was subtracted, and"
                + " an arrow was reported if the remainder had a probability of at least "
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
        + (fit.model().curvedParents().isEmpty()
            ? ""
            : "Directions were drawn with straight relations. The parents of each variable were"
                + " then chosen anew, with a natural cubic spline for a parent wherever that"
                + " raised the score by 1. ")
        + (fit.model().isComplete()
            ? ""
            : "Empty cells were taken to be missing at random, and were drawn anew between the"
                + " draws of the graph (data augmentation). ")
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

  /**
   * Returns why an edge has no arrow though its direction is probable, and why it has no effect, if
   * either is so.
   */
  public static List<String> explanations(LearnedGraph result, LearnedEdge edge) {
    boolean withheld =
        result.kind(edge.link()) == EdgeKind.OPEN
            && edge.forward() >= result.settings().gamma().orElseThrow() * edge.probability();
    return Stream.concat(
            Stream.of(" has no arrow, since " + result.reason(edge.link()))
                .filter(words -> withheld),
            result.whyNoEffect(edge.link()).stream()
                .map(why -> " has no stated effect, since " + why))
        .map(words -> LearnedTables.spelled(result, edge) + words + ".")
        .toList();
  }

  /**
   * Returns the arrows out of the treatments that have no measured target, or nothing if there are
   * none.
   */
  public static String treatmentArrows(LearnedGraph result) {
    ComparisonWords names = new ComparisonWords(result);
    List<String> arrows =
        result.treatmentArrows().stream()
            .map(arrow -> Marks.FORWARD.between(names.label(arrow.from()), arrow.to()))
            .toList();
    return arrows.isEmpty()
        ? ""
        : "Arrows from treatments: " + Words.list(arrows, arrows.size()) + ".";
  }

  /** Returns the picture of the graph, with its treatments named as in these sentences. */
  public static GraphPicture picture(LearnedGraph result) {
    return GraphPictures.of(result, new ComparisonWords(result)::label);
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
                        + " in the same direction. It may be the sequencing depth, or the amount of"
                        + " material in each sample."
                    : "An unmeasured cause, "
                        + cause.name()
                        + ", moves "
                        + Words.list(cause.variables())
                        + ".")
        .toList();
  }

  /** Returns what a model assumes of the shapes of its relations. */
  static String shapes(LearnedGraph result) {
    return result.settings().allowsCurves()
            && !result.fit().orElseThrow().model().study().hasMatrix()
        ? "the effects of a variable's causes add up"
        : "the relations are linear";
  }

  /** Returns what a model assumes, as clauses that each follow "that". */
  static List<String> assumptions(LearnedGraph result) {
    CodedStudy study = result.fit().orElseThrow().model().study();
    boolean searched = result.settings().hiddenCauses() > 0 && !study.isDiscrete();
    String hidden =
        !searched
            ? "no two variables have an unmeasured common cause"
            : "the search for unmeasured common causes missed none";
    return study.isDiscrete() ? List.of(hidden) : List.of(shapes(result), hidden);
  }

  /**
   * Returns a sentence that lists what something assumes: the model's assumptions, and then one
   * more.
   */
  static String assumes(String subject, LearnedGraph result, String more) {
    return subject
        + " that "
        + String.join(", that ", assumptions(result))
        + ", and that "
        + more
        + ".";
  }

  /** Returns the one caveat that matters most for this graph. */
  public static String mainCaveat(LearnedGraph result) {
    return result.fit().isEmpty()
        ? caveat(result)
        : count(result, EdgeKind.INFERRED) == 0
            ? ""
            : "An arrow that rests on inference can be wrong if there is a feedback loop or a"
                + " hidden common cause."
                + unsearched(result);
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
                ? "doses: each set its target to chosen values."
                : doses == 0
                    ? "treatments: each pushed its target one way."
                    : Words.count(doses, "dose")
                        + ", which set their targets, and "
                        + Words.count(treatments, "treatment")
                        + ", which only push them.");
  }

  /** Returns how the graph came about, and what to do next, as one paragraph. */
  public static String summary(LearnedGraph result) {
    if (result.graph().variables().size() == 1) {
      return "";
    }
    return ((new ComparisonWords(result).isTrial() ? graph(result) : reading(result))
            + " "
            + basis(result)
            + " "
            + nextStep(result))
        .strip();
  }

  /**
   * Returns the same for a first screen, which says where the graph comes from only if the
   * experiments could judge the model.
   */
  public static String briefSummary(LearnedGraph result) {
    return result.basis() == GraphBasis.EXPERIMENTS
            || result.agreement().filter(Agreement::isChecked).isPresent()
        ? summary(result)
        : (reading(result) + " " + nextStep(result)).strip();
  }

  private static String nextStep(LearnedGraph result) {
    return count(result, EdgeKind.OPEN) > 0
        ? "To find the experiments that will settle the open edges, use tetrad-ssd propose."
        : "";
  }

  private static String unsearched(LearnedGraph result) {
    CodedStudy study = result.fit().orElseThrow().model().study();
    return result.settings().hiddenCauses() > 0
            && !study.isDiscrete()
            && study.variables().stream().anyMatch(StudyLayout.Variable::isDiscrete)
        ? " Hidden causes of discrete variables are not searched for."
        : "";
  }
}
