package io.github.tetradssd.learning.outcome;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.decision.HiddenNodes;
import io.github.tetradssd.learning.decision.ModelFindings;
import io.github.tetradssd.learning.decision.PairDecision;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.TotalEffects;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.comparison.ExperimentComparison;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables through which an experiment's effect may reach the outcome: those that the graph
 * joins to it, or that share a hidden cause with it, unless they are its effects.
 */
final class Mediators {
  /**
   * A hidden cause of at most this many variables may really be edges among them, so they count as
   * joined.
   */
  private static final int MOST_SHARING = 6;

  private static final int DRAWS = 200;

  private final StudyModel model;
  private final Reading outcome;

  /** Each one's ancestors in some drawn DAGs. */
  private final Map<Integer, List<BitSet>> candidates = new TreeMap<>();

  Mediators(ModelFindings opinion, List<PairDecision> decisions, Reading outcome) {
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
    List<Dag> draws = opinion.posterior().spaced(DRAWS);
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
        .forEach(
            variable ->
                candidates.put(
                    variable, draws.stream().map(dag -> dag.ancestors(variable)).toList()));
  }

  /** Returns those that an experiment reaches by a path in most of the drawn DAGs. */
  int[] after(ExperimentComparison experiment) {
    CodedStudy study = model.study();
    BitSet moved = new BitSet();
    experiment.targets().forEach(moved::set);
    IntStream.range(0, study.treatments().size())
        .filter(
            i ->
                ("+" + experiment.label() + "+")
                    .contains("+" + study.treatments().get(i).label() + "+"))
        .forEach(i -> moved.set(study.size() + i));
    return candidates.keySet().stream()
        .filter(variable -> !moved.get(variable))
        .filter(
            variable ->
                requireNonNull(candidates.get(variable)).stream().filter(moved::intersects).count()
                    > Verdicts.PRESENT * requireNonNull(candidates.get(variable)).size())
        .mapToInt(variable -> variable)
        .toArray();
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
