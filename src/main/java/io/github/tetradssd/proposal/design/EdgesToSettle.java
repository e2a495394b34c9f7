package io.github.tetradssd.proposal.design;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.checks.CompelledArrows;
import io.github.tetradssd.learning.fit.Family;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.settings.value.ArrowsType;
import io.github.tetradssd.study.CodedStudy;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The edges that a proposal is to settle, and the chance that each is no edge but a hidden cause of
 * its two ends. Immutable.
 */
@Internal
public final class EdgesToSettle {
  /**
   * Until some edges have been tested from both ends, one edge in this many is expected to be a
   * hidden cause.
   */
  private static final double PRIOR_EDGES = 10;

  /**
   * The same for two variables with a measured cause in common. They often share an unmeasured one
   * too, so the prior is even odds.
   */
  private static final double PRIOR_SIBLINGS = 2;

  private final CausalGraph graph;
  private final List<String> names;
  private final StudyModel model;
  private final Responses responses;

  /** The chance of a hidden cause, for siblings and for other pairs. */
  private final Map<Boolean, Double> hiddenChances = new HashMap<>();

  private final boolean doubting;
  private final List<Verdicts.Pair> open;
  private final List<Verdicts.Pair> unconfirmed;
  private final List<Verdicts.Pair> confirming;

  /**
   * Takes a graph that comes from the model. The unconfirmed arrows are included if the settings
   * ask for them, or if no edge is open.
   */
  public EdgesToSettle(LearnedGraph today, Settings settings) {
    LearnedGraph.Fit fit = today.fit().orElseThrow();
    graph = today.graph();
    doubting = settings.hiddenCauses() > 0;
    model = fit.model();
    responses = today.measured().responses();
    CodedStudy study = model.study();
    names = study.names();
    Map<EdgeKind, List<Verdicts.Pair>> byKind =
        Verdicts.pairs(fit.posterior().arrows(), study, Verdicts.PRESENT).stream()
            .collect(Collectors.groupingBy(pair -> today.kind(pair.link(study))));
    for (boolean siblings : List.of(false, true)) {
      Predicate<Verdicts.Pair> alike = pair -> areSiblings(pair) == siblings;
      long found =
          byKind.getOrDefault(EdgeKind.CONFOUNDED, List.of()).stream().filter(alike).count();
      long tested =
          byKind.values().stream()
              .flatMap(List::stream)
              .filter(
                  pair -> isTested(pair.tail(), pair.head()) && isTested(pair.head(), pair.tail()))
              .filter(alike)
              .count();
      hiddenChances.put(
          siblings,
          (1 + found) / ((siblings ? PRIOR_SIBLINGS : PRIOR_EDGES) + Math.max(found, tested)));
    }
    open = byKind.getOrDefault(EdgeKind.OPEN, List.of());
    List<Verdicts.Pair> fromNoResponse =
        byKind.getOrDefault(EdgeKind.INFERRED, List.of()).stream()
            .filter(
                arrow ->
                    mayBeHidden(arrow)
                        && responses.on(arrow.head(), arrow.tail()).findAny().isPresent()
                        && !isTested(arrow.tail(), arrow.head()))
            .toList();
    unconfirmed =
        fromNoResponse.isEmpty()
            ? fromNoResponse
            : fromNoResponse.stream()
                .filter(CompelledArrows.byObservations(model, fit.posterior()).negate())
                .toList();
    confirming =
        unconfirmed.stream()
            .filter(
                arrow ->
                    settings.verify().isEmpty()
                        ? open.isEmpty()
                        : !Collections.disjoint(
                            settings.verify(),
                            ArrowsType.choosing(
                                study.name(arrow.tail()), study.name(arrow.head()))))
            .toList();
  }

  /** Returns the edges whose direction is open. */
  public List<Verdicts.Pair> open() {
    return open;
  }

  /**
   * Returns the arrows that rest only on a lack of response: the head was moved, and the tail did
   * not change.
   */
  public List<Verdicts.Pair> unconfirmed() {
    return unconfirmed;
  }

  /** Returns those of them that are to be confirmed. */
  public List<Verdicts.Pair> confirming() {
    return confirming;
  }

  /** Returns all that is to be settled. */
  public List<Verdicts.Pair> all() {
    return Stream.concat(open.stream(), confirming.stream()).toList();
  }

  /** Returns the share of the edges to settle that are expected to be hidden causes. */
  public double hiddenChance() {
    return all().stream().mapToDouble(this::hiddenChance).average().orElse(0);
  }

  /**
   * Returns the chance that one edge is a hidden cause. It is higher if an experiment has already
   * ruled out one direction.
   */
  public double hiddenChance(Verdicts.Pair edge) {
    double hiddenChance = requireNonNull(hiddenChances.get(areSiblings(edge)));
    return !mayBeHidden(edge)
        ? 0
        : confirming.contains(edge) ? 2 * hiddenChance / (1 + hiddenChance) : hiddenChance;
  }

  /** Returns one end of an edge given the other, and given the causes of both. */
  Family family(int tail, int head) {
    return model.family(
        head,
        Stream.of(List.of(tail), parents(tail), parents(head))
            .flatMap(List::stream)
            .filter(cause -> cause != head)
            .mapToInt(cause -> cause)
            .distinct()
            .sorted()
            .toArray());
  }

  /**
   * Returns how many standard errors of response that arrow predicts in the clearest experiment so
   * far.
   */
  double predicted(int tail, int head) {
    return responses
        .on(tail, head)
        .mapToDouble(
            i ->
                Math.abs(
                        family(tail, head).effect(tail).size()
                            * responses.own(i).change()
                            * responses.own(i).unit())
                    / (responses.of(i, head).unit() * responses.of(i, head).error()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private boolean isTested(int tail, int head) {
    return responses.shows(tail, head)
        || (isContinuous(tail, head) && predicted(tail, head) > Responses.CLEAR);
  }

  private boolean mayBeHidden(Verdicts.Pair edge) {
    return doubting
        && isContinuous(edge.tail(), edge.head())
        && !responses.shows(edge.tail(), edge.head())
        && !responses.shows(edge.head(), edge.tail())
        && !model.families().rules().required().has(edge.tail(), edge.head());
  }

  private boolean isContinuous(int a, int b) {
    return model.study().levels(a) == 0 && model.study().levels(b) == 0;
  }

  private boolean areSiblings(Verdicts.Pair edge) {
    return !Collections.disjoint(parents(edge.tail()), parents(edge.head()));
  }

  private List<Integer> parents(int variable) {
    return graph.parents(model.study().name(variable)).stream().map(names::indexOf).toList();
  }
}
