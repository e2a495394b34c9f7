package io.github.tetradssd.learning;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.checks.Predictions;
import io.github.tetradssd.learning.decision.DataLimits;
import io.github.tetradssd.learning.decision.PairDecision;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.response.Contrast;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRoles;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.Limits;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A graph learned from all of a study's rows, with the probabilities behind it. Immutable. */
public final class LearnedGraph {
  /** Edges, responses and side effects are listed from this probability up. */
  public static final double LISTED = Verdicts.LISTED;

  private final Measured measured;
  private final GraphEvidence evidence;
  private final Optional<Fit> fit;
  private final Lazy<List<TreatmentComparison>> comparisons;
  private final Lazy<List<CurvedEffect>> curves;
  private final Optional<Outcome> outcome;
  private final List<SideEffect> sideEffects;
  private final List<HiddenCause> hiddenCauses;
  private final CausalGraph graph;
  private final Optional<List<GraphChange>> changes;
  private final Set<String> logged;
  private final Set<String> counts;
  private final List<ColumnRole> columns;
  private final Settings settings;
  private final List<Warning> warnings;

  /**
   * The model that a graph was read from.
   *
   * @param model the rows, the score and the drift
   * @param posterior the posterior
   * @param knowledge the user's knowledge
   * @param dataLimits what the reading of the rows found
   * @param decisions the decision on each pair
   */
  @Internal
  public record Fit(
      StudyModel model,
      DagPosterior posterior,
      BackgroundKnowledge knowledge,
      DataLimits dataLimits,
      List<PairDecision> decisions) {}

  /**
   * What the experiments did.
   *
   * @param responses their responses
   * @param predicted the model's predictions, if it was fitted and there are experiments
   */
  @Internal
  public record Measured(Responses responses, Optional<List<Predictions.Checked>> predicted) {
    Optional<Agreement> agreement() {
      return predicted.map(Agreement::of);
    }

    /** Returns whether the graph must come from the responses, since they contradict the model. */
    public boolean setsModelAside(Trust trust) {
      return trust == Trust.AUTO && agreement().filter(Agreement::contradictsModel).isPresent();
    }
  }

  LearnedGraph(
      Measured measured,
      GraphEvidence evidence,
      Optional<Fit> fit,
      Supplier<List<TreatmentComparison>> comparisons,
      Optional<Outcome> outcome,
      Optional<CausalGraph> start,
      WholeStudy given,
      ColumnRoles columns,
      Settings settings,
      List<Warning> warnings) {
    this.measured = measured;
    this.evidence = evidence;
    logged = given.logged();
    counts = given.counts();
    this.settings = settings;
    this.columns = columns.list();
    this.warnings = columns.after(warnings);
    this.fit = fit;
    this.outcome = outcome;
    this.comparisons = new Lazy<>(comparisons);
    curves = new Lazy<>(evidence::curves);
    sideEffects = evidence.ofTreatments(true);
    hiddenCauses = evidence.hiddenCauses();
    graph = evidence.graph();
    changes = start.map(before -> GraphChange.between(before, graph));
  }

  /**
   * Returns the edges that are more likely than not, with their probabilities. An edge is
   * undirected unless its direction is clear, and a loop is two opposite arrows.
   */
  public CausalGraph graph() {
    return graph;
  }

  /**
   * Returns every pair whose edge has a probability of at least {@link #LISTED}, and any that is
   * confounded, sorted by name.
   */
  public List<LearnedEdge> edges() {
    return evidence.pairs().values().stream().map(GraphEvidence.Finding::edge).toList();
  }

  /** Returns what the graph has between two variables, and what that rests on. */
  public EdgeKind kind(Link pair) {
    return Optional.ofNullable(evidence.pairs().get(pair))
        .map(GraphEvidence.Finding::kind)
        .orElse(EdgeKind.ABSENT);
  }

  /**
   * Returns why the graph has what it has between two variables, as a clause. Its "first" and
   * "second" are the ends of the likelier arrow.
   */
  public String reason(Link pair) {
    return Optional.ofNullable(evidence.pairs().get(pair))
        .map(GraphEvidence.Finding::rule)
        .orElse(fit.isPresent() ? PairRule.UNLIKELY : PairRule.NO_DIRECT_RESPONSE)
        .reason();
  }

  /**
   * Returns the probability that the likelier arrow between two variables is curved, if it is
   * there.
   */
  public double curved(Link pair) {
    return Optional.ofNullable(evidence.pairs().get(pair))
        .map(GraphEvidence.Finding::curved)
        .orElse(0.0);
  }

  /** Returns the shape of each edge of the graph that is more likely curved than straight. */
  public List<CurvedEffect> curves() {
    return curves.get();
  }

  /** Returns why one of the {@link #edges} has no effect, as a clause. */
  public Optional<String> whyNoEffect(Link pair) {
    return Optional.ofNullable(evidence.pairs().get(pair))
        .flatMap(GraphEvidence.Finding::whyNoEffect);
  }

  /**
   * Returns what each treatment or dose changed, in the variables' own units, by treatment and then
   * in the order of the variables. Up to 200 pairs of a treatment and a variable, all are listed.
   * Past that, only those on the outcome and those whose response is shown are.
   */
  public List<TreatmentComparison> comparisons() {
    return comparisons.get();
  }

  /**
   * Returns the arrows out of the treatments that have no measured target. They are causes like any
   * other, though they are not among the variables of {@link #graph}.
   */
  public List<Arrow> treatmentArrows() {
    return evidence.treatmentArrows();
  }

  /**
   * Returns the hidden causes that the model found. They are not among the variables of {@link
   * #graph}.
   */
  public List<HiddenCause> hiddenCauses() {
    return hiddenCauses;
  }

  /** Returns where the graph comes from. */
  public GraphBasis basis() {
    return fit.isPresent() ? GraphBasis.MODEL : GraphBasis.EXPERIMENTS;
  }

  /**
   * Returns how well the model predicts the responses, if it was fitted and there are experiments.
   */
  public Optional<Agreement> agreement() {
    return measured.agreement();
  }

  /**
   * Returns the responses of at least some probability, by treatment and then in the order of the
   * variables.
   */
  public List<ObservedResponse> responses(double least) {
    Responses table = measured.responses;
    return table
        .experiments()
        .boxed()
        .flatMap(table::to)
        .filter(response -> response.probability() >= least)
        .map(response -> ObservedResponse.of(response, table.study()))
        .toList();
  }

  /** Returns the responses whose probability is at least {@link #LISTED}. */
  public List<ObservedResponse> responses() {
    return responses(LISTED);
  }

  /** Returns how far each treatment moved its own targets, where they were measured. */
  public List<ObservedResponse> ownChanges() {
    Responses table = measured.responses;
    return table
        .experiments()
        .filter(i -> table.contrasts().get(i).dose().isEmpty())
        .boxed()
        .flatMap(
            i -> table.contrasts().get(i).targets().stream().map(target -> table.of(i, target)))
        .filter(response -> !Double.isNaN(response.change()))
        .map(response -> ObservedResponse.of(response, table.study()))
        .toList();
  }

  /** Returns the model's side effects whose probability is at least {@link #LISTED}. */
  public List<SideEffect> sideEffects() {
    return sideEffects;
  }

  /** Returns each arm's drift in standard deviations, as given or estimated. */
  public double drift() {
    return fit.map(own -> own.model.drift()).orElse(measured.responses.drift().sd());
  }

  /** Returns the number of rows that were used. */
  public int rows() {
    return measured.responses.study().rows();
  }

  /** Returns how this graph differs from the one to start from, if one was given. */
  public Optional<List<GraphChange>> changes() {
    return changes;
  }

  /** Returns what to know before relying on the graph. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns what each column of the study's tables was taken for. */
  public List<ColumnRole> columns() {
    return columns;
  }

  /** Returns the settings that were used. */
  public Settings settings() {
    return settings;
  }

  /** Returns what moves the outcome, if the settings name one. */
  public Optional<Outcome> outcome() {
    return outcome;
  }

  /**
   * Returns whether the study is a trial: a few arms, none of which aims at one of the variables.
   */
  @Internal
  public boolean isTrial() {
    List<Contrast> arms = measured.responses.contrasts();
    return !arms.isEmpty()
        && arms.size() <= Limits.TRIAL_ARMS
        && arms.stream().allMatch(arm -> arm.targets().isEmpty());
  }

  /** Returns the model, if the graph comes from it. */
  @Internal
  public Optional<Fit> fit() {
    return fit;
  }

  /** Returns what the experiments did. */
  @Internal
  public Measured measured() {
    return measured;
  }

  /** Returns the variables whose logarithms were analysed. */
  @Internal
  public Set<String> logged() {
    return logged;
  }

  /** Returns those that were raw counts, whose comparisons are on that scale too. */
  @Internal
  public Set<String> counts() {
    return counts;
  }
}
