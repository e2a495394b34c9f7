package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.learning.decision.HiddenNodes;
import io.github.tetradssd.learning.decision.ModelOpinion;
import io.github.tetradssd.learning.decision.PairDecision;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.TotalEffects;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables through which an experiment's effect may reach the outcome: those that the graph
 * joins to it, or that share a hidden cause with it, unless they are its effects.
 */
final class Mediators {
  /** A hidden cause of more variables than this is no stand-in for a few that move each other. */
  private static final int MOST_SHARING = 6;

  private final StudyModel model;
  private final Reading outcome;
  private final int[] candidates;

  Mediators(ModelOpinion opinion, List<PairDecision> decisions, Reading outcome) {
    model = opinion.model();
    this.outcome = outcome;
    CodedStudy study = model.study();
    int own = outcome.variable();
    Set<String> sharingCause =
        opinion.hidden().causes().stream()
            .map(HiddenNodes.Cause::variables)
            .filter(moved -> moved.contains(study.name(own)))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    Map<Integer, PairDecision> joined = new HashMap<>();
    decisions.stream()
        .filter(
            each ->
                each.pair().ends().contains(own) && each.rule().outcome() != PairRule.Outcome.NONE)
        .forEach(each -> joined.put(each.pair().tail() + each.pair().head() - own, each));
    candidates =
        Arrays.stream(study.all(StudyLayout.Role.MEASURED))
            .filter(
                variable ->
                    variable != own
                        && study.levels(variable) <= 2
                        && model.families().rules().allows(variable, own))
            .filter(
                variable ->
                    Optional.ofNullable(joined.get(variable))
                        .map(
                            edge ->
                                edge.isArrow(variable, own)
                                    || edge.rule().outcome() == PairRule.Outcome.OPEN)
                        .orElse(
                            sharingCause.contains(study.name(variable))
                                && sharingCause.size() <= MOST_SHARING))
            .toArray();
  }

  int[] candidates() {
    return candidates;
  }

  /**
   * Returns the slopes of the outcome on some mediators, in one regression with an experiment's
   * targets, the treatments, the covariates and the outcome's baseline.
   */
  Map<Integer, Double> slopes(Set<Integer> mediators, List<Integer> targets) {
    CodedStudy study = model.study();
    int[] parents =
        Stream.of(
                mediators.stream().mapToInt(node -> node),
                targets.stream().mapToInt(node -> node),
                Arrays.stream(study.all(StudyLayout.Role.COVARIATE)),
                study.variables().get(outcome.variable()).baseline().stream(),
                IntStream.range(study.size(), study.nodes()))
            .flatMapToInt(nodes -> nodes)
            .distinct()
            .sorted()
            .toArray();
    Map<Integer, Double> slopes = new HashMap<>();
    if (!mediators.isEmpty()) {
      Family family = model.straightFamily(outcome.variable(), parents);
      for (int mediator : mediators) {
        double[][] changes = new double[family.width()][1];
        family.passOn(mediator, new double[1], new double[][] {{1}}, changes);
        slopes.put(mediator, TotalEffects.of(outcome, changes)[0]);
      }
    }
    return slopes;
  }
}
