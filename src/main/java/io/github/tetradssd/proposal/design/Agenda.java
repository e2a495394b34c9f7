package io.github.tetradssd.proposal.design;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.checks.CompelledArrows;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.settings.value.ArrowsType;
import io.github.tetradssd.study.CodedStudy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The edges that a proposal is to settle, and the chance that each is no edge but a hidden cause of
 * its two ends. Immutable.
 */
@Internal
public final class Agenda {
  /** Before any edge is tested from both ends, one in this many is taken for a hidden cause. */
  private static final double PRIOR_EDGES = 10;

  private final StudyModel model;
  private final Responses responses;
  private final double doubt;
  private final List<Verdicts.Pair> open;
  private final List<Verdicts.Pair> unconfirmed;
  private final List<Verdicts.Pair> confirming;

  /**
   * Takes a graph that comes from the model. The unconfirmed arrows are on the agenda if the
   * settings ask for them, or if no edge is open.
   */
  public Agenda(LearnedGraph graph, Settings settings) {
    LearnedGraph.Fit fit = graph.fit().orElseThrow();
    model = fit.model();
    responses = graph.measured().responses();
    CodedStudy study = model.study();
    Map<EdgeKind, List<Verdicts.Pair>> byKind =
        Verdicts.pairs(fit.posterior().arrows(), study, Verdicts.PRESENT).stream()
            .collect(Collectors.groupingBy(pair -> graph.kind(pair.link(study))));
    long tested =
        byKind.values().stream()
            .flatMap(List::stream)
            .filter(
                pair -> isTested(pair.tail(), pair.head()) && isTested(pair.head(), pair.tail()))
            .count();
    doubt =
        settings.hiddenCauses() == 0
            ? 0
            : (1 + byKind.getOrDefault(EdgeKind.CONFOUNDED, List.of()).size())
                / (PRIOR_EDGES + tested);
    open = byKind.getOrDefault(EdgeKind.OPEN, List.of());
    List<Verdicts.Pair> silent =
        byKind.getOrDefault(EdgeKind.INFERRED, List.of()).stream()
            .filter(
                arrow ->
                    mayBeHidden(arrow)
                        && responses.on(arrow.head(), arrow.tail()).findAny().isPresent()
                        && !isTested(arrow.tail(), arrow.head()))
            .toList();
    unconfirmed =
        silent.isEmpty()
            ? silent
            : silent.stream()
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
   * Returns the arrows that rest only on a response that did not come: the head was moved, and the
   * tail stayed as it was.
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

  /**
   * Returns the chance that an untested edge is a hidden cause, or 0 if none on the agenda can be.
   */
  public double doubt() {
    return all().stream().anyMatch(this::mayBeHidden) ? doubt : 0;
  }

  /**
   * Returns that chance for one edge. A response that did not come has ruled out one direction, and
   * so raises it.
   */
  public double doubt(Verdicts.Pair edge) {
    return !mayBeHidden(edge) ? 0 : confirming.contains(edge) ? 2 * doubt / (1 + doubt) : doubt;
  }

  /**
   * Returns how far one end of an edge would move the other for each unit, if the arrow pointed
   * that way.
   */
  double slope(int tail, int head) {
    return model.family(head, new int[] {tail}).fit().slopes(0, tail)[0];
  }

  /** Returns the SD of what that arrow would leave unexplained. */
  double noise(int tail, int head) {
    return model.family(head, new int[] {tail}).fit().residualSd();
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
                Math.abs(slope(tail, head) * responses.own(i).change() * responses.own(i).unit())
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
    return doubt > 0
        && isContinuous(edge.tail(), edge.head())
        && !responses.shows(edge.tail(), edge.head())
        && !responses.shows(edge.head(), edge.tail())
        && !model.families().rules().required().has(edge.tail(), edge.head());
  }

  private boolean isContinuous(int a, int b) {
    return model.study().levels(a) == 0 && model.study().levels(b) == 0;
  }
}
