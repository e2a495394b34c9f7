package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.learning.checks.FitChecks;
import io.github.tetradssd.learning.checks.ResponseChecks;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.ScreenChecks;
import io.github.tetradssd.study.StudyLayout;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides each pair once, by the first {@link PairRule} that applies. A learned graph and every
 * simulated study of a proposal are decided here.
 */
@Internal
public final class PairDecisions {
  private final Responses responses;
  private final StudyLayout study;
  private final Optional<ModelFindings> model;
  private final ResponseFindings experiments;
  private final boolean distorted;

  /**
   * The targets whose experiments may have failed, so that a lack of response to them is no
   * evidence.
   */
  private final Set<Integer> unreliableIfNoResponse;

  /** The targets whose readings did not follow their treatments. */
  private final Set<Integer> unmovedTargets;

  private final Set<Integer> computed;
  private final List<PairDecision> all;

  /**
   * Decides.
   *
   * @param model the model's opinion, unless it is set aside
   * @param notes receives what is wrong with the study as a whole, and why any arrow was withheld
   */
  public PairDecisions(
      Responses responses,
      Optional<ModelFindings> model,
      BackgroundKnowledge knowledge,
      DataLimits dataLimits,
      List<Warning> notes,
      Progress progress) {
    this.responses = responses;
    this.model = model;
    study = responses.study();
    boolean incomparable = ScreenChecks.cannotCompareArms(responses, notes);
    distorted = incomparable || dataLimits.isComposition();
    unreliableIfNoResponse =
        new HashSet<>(
            incomparable ? Set.of() : ScreenChecks.targetsThatMovedNothing(responses, notes));
    List<String> names = study.measured();
    dataLimits.unequallyLost().forEach(name -> unreliableIfNoResponse.add(names.indexOf(name)));
    unmovedTargets =
        ScreenChecks.weak(responses).stream()
            .map(i -> responses.contrasts().get(i).targets().get(0))
            .collect(Collectors.toSet());
    computed =
        model.map(own -> FitChecks.exactRelations(own.model(), own.best(), notes)).orElse(Set.of());
    experiments =
        new ResponseFindings(
            responses,
            (tail, head) ->
                !distorted
                    && !unreliableIfNoResponse.contains(head)
                    && !knowledge.rulesOut(study.name(tail), study.name(head)),
            progress);
    Map<Set<Integer>, PairDecision> decided = new LinkedHashMap<>();
    for (Arrow arrow : knowledge.required()) {
      Verdicts.Pair pair =
          new Verdicts.Pair(names.indexOf(arrow.from()), names.indexOf(arrow.to()), 1, 0);
      if (pair.tail() >= 0 && pair.head() >= 0) {
        decided.put(pair.ends(), new PairDecision(pair, PairRule.REQUIRED));
      }
    }
    model.ifPresent(
        opinion ->
            opinion
                .pairs()
                .forEach(
                    pair ->
                        decided.computeIfAbsent(
                            pair.ends(),
                            key ->
                                byResponses(
                                        pair.tail(), pair.head(), pair.edge() > Verdicts.PRESENT)
                                    .orElseGet(() -> byModel(pair, opinion)))));
    experiments
        .shown()
        .forEach(
            pair ->
                byResponses(pair.tail(), pair.head(), false)
                    .ifPresent(decision -> decided.putIfAbsent(pair.ends(), decision)));
    all = List.copyOf(decided.values());
    DecisionWarnings.add(all, study, notes);
  }

  /**
   * Returns the decision on every pair that the model or the experiments make probable enough to
   * list.
   */
  public List<PairDecision> all() {
    return all;
  }

  /** Returns the ends of the model's edges that an experiment speaks against. */
  public List<int[]> refuted() {
    return all.stream()
        .filter(each -> each.rule().refutes())
        .map(each -> new int[] {each.pair().tail(), each.pair().head()})
        .toList();
  }

  /** Returns the model's opinion, unless it was set aside. */
  public Optional<ModelFindings> model() {
    return model;
  }

  /** Returns what the experiments alone say. */
  public ResponseFindings experiments() {
    return experiments;
  }

  /** Returns the decision for a pair if it comes from the responses, and not from the model. */
  private Optional<PairDecision> byResponses(int a, int b, boolean modelHasEdge) {
    Verdicts.Pair pair = experiments.pair(a, b);
    if (pair.backward() >= responses.gamma()) {
      return Optional.of(new PairDecision(pair, PairRule.LOOP));
    }
    boolean shown = pair.forward() >= responses.gamma();
    boolean beyondModel =
        model.isEmpty()
            || (modelHasEdge && experiments.touchesLoop(a, b))
            || (shown && unmovedTargets.contains(pair.tail()))
            || (shown && !modelHasEdge && model.get().hidden().hides(pair.tail(), pair.head()));
    return Optional.of(
            new PairDecision(pair, shown ? PairRule.DIRECT_RESPONSE : PairRule.NO_DIRECT_RESPONSE))
        .filter(decision -> beyondModel);
  }

  private PairDecision byModel(Verdicts.Pair pair, ModelFindings opinion) {
    PairRule rule = firstRule(pair, opinion);
    return new PairDecision(rule == PairRule.DISPUTED ? opinion.byBothModels(pair) : pair, rule);
  }

  private PairRule firstRule(Verdicts.Pair pair, ModelFindings opinion) {
    ResponseChecks checks = opinion.experiments();
    if (pair.edge() <= Verdicts.PRESENT) {
      return PairRule.UNLIKELY;
    } else if (distorted) {
      return PairRule.DISTORTED;
    } else if (checks.isConfounded(pair)) {
      return PairRule.HIDDEN_CAUSE;
    } else if (!opinion.isDirected(pair)) {
      return PairRule.EITHER_WAY;
    } else if (computed.contains(pair.tail()) || computed.contains(pair.head())) {
      return PairRule.COMPUTED;
    } else if (checks.isContradicted(pair)) {
      return PairRule.CONTRADICTED;
    } else if (checks.hasFailed(pair)) {
      return PairRule.RESPONSE_FAILED;
    } else if (unreliableIfNoResponse.contains(pair.head())) {
      return PairRule.UNRELIABLE_LACK_OF_RESPONSE;
    } else if (opinion.isDisputed(pair)) {
      return PairRule.DISPUTED;
    } else if (!opinion.isCompelled(pair)) {
      return PairRule.NOT_COMPELLED;
    }
    return responses.shows(pair.tail(), pair.head()) ? PairRule.SHOWN : PairRule.INFERRED;
  }
}
