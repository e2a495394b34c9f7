package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.ArrowShares;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a posterior's hidden nodes. Each is a hidden cause, or else the true activity of a variable
 * whose reading is noisy.
 */
@Internal
public final class HiddenNodes {
  /** A global cause moves this share of the continuous variables one way. */
  private static final double NEARLY_ALL = 0.75;

  /**
   * A variable can be a noisy reading of a hidden node if it leaves less than this share of the
   * node unexplained.
   */
  private static final double CLOSE = 0.3;

  private final StudyModel model;
  private final CodedStudy study;
  private final ArrowShares arrows;
  private final Responses responses;
  private final double gamma;

  /** The variable whose activity each such node is. */
  private final Map<Integer, Integer> owners = new TreeMap<>();

  /**
   * One hidden cause.
   *
   * @param name its name
   * @param variables the names of the variables that it moves
   * @param isGlobal whether it moves nearly all of them the same way
   */
  public record Cause(String name, List<String> variables, boolean isGlobal) {}

  HiddenNodes(StudyModel model, ArrowShares arrows, Responses responses) {
    this.model = model;
    this.arrows = arrows;
    this.responses = responses;
    study = model.study();
    gamma = responses.gamma();
    for (int node : study.all(StudyLayout.Role.HIDDEN)) {
      linked(node)
          .filter(variable -> study.levels(variable) == 0)
          .boxed()
          .min(
              Comparator.comparingDouble(
                  variable -> model.family(node, new int[] {variable}).unexplained()))
          .filter(
              closest ->
                  moves(closest, node)
                      && model.family(node, new int[] {closest}).unexplained() < CLOSE)
          .ifPresent(owner -> owners.put(node, owner));
    }
  }

  /** Observations seldom tell a hidden node's child from its parent, so both count. */
  private IntStream linked(int node) {
    return Arrays.stream(study.all(StudyLayout.Role.MEASURED))
        .filter(variable -> link(node, variable) > Verdicts.PRESENT);
  }

  private double link(int a, int b) {
    return Math.min(1, arrows.of(a, b) + arrows.of(b, a));
  }

  /** Returns whether an experiment on a variable moved a hidden node. */
  private boolean moves(int variable, int node) {
    int[] treatments =
        IntStream.range(0, study.treatments().size())
            .filter(i -> study.treatments().get(i).targets().equals(List.of(variable)))
            .map(i -> study.size() + i)
            .toArray();
    return (treatments.length > 0 || !study.armsDosing(variable).isEmpty())
        && arrows.of(variable, node)
                + Arrays.stream(treatments)
                    .mapToDouble(treatment -> arrows.of(treatment, node))
                    .max()
                    .orElse(0)
            >= gamma;
  }

  /** Returns the hidden causes. */
  public List<Cause> causes() {
    List<Cause> causes = new ArrayList<>();
    int[] hidden = study.all(StudyLayout.Role.HIDDEN);
    long continuous =
        Arrays.stream(study.all(StudyLayout.Role.MEASURED))
            .filter(variable -> study.levels(variable) == 0)
            .count();
    for (int node : hidden) {
      List<Integer> moved =
          linked(node).filter(variable -> arrows.of(variable, node) < gamma).boxed().toList();
      long raised =
          moved.stream()
              .filter(variable -> model.family(variable, new int[] {node}).effect(node).size() > 0)
              .count();
      if (!owners.containsKey(node) && moved.size() > 1) {
        causes.add(
            new Cause(
                study.name(hidden[causes.size()]),
                moved.stream().map(study::name).sorted().toList(),
                Math.max(raised, moved.size() - raised) >= NEARLY_ALL * continuous));
      }
    }
    return List.copyOf(causes);
  }

  /** Returns the edges between measured variables that pass through a hidden node. */
  Stream<Verdicts.Pair> edges() {
    return Stream.concat(throughSharedNodes(), throughActivities())
        .filter(
            pair -> !model.knowledge().rulesOut(study.name(pair.tail()), study.name(pair.head())));
  }

  /**
   * Returns whether an experiment on one variable moved another by two standard errors, which falls
   * short of showing it.
   */
  private boolean seemsToMove(int tail, int head) {
    return responses.on(tail, head).anyMatch(i -> responses.of(i, head).strength() > 2);
  }

  /**
   * Where a hidden node is a variable's true activity, moves the node's edges to that variable. It
   * is the variable that follows the node most closely, and whose experiment moved the node. An
   * arrow out of it is kept only if its head shows some response.
   */
  private Stream<Verdicts.Pair> throughActivities() {
    return owners.keySet().stream()
        .flatMap(
            node ->
                IntStream.concat(
                        linked(node),
                        owners.keySet().stream()
                            .mapToInt(other -> other)
                            .filter(other -> other > node && link(node, other) > Verdicts.PRESENT))
                    .boxed()
                    .flatMap(
                        other ->
                            arrows.of(node, other) >= arrows.of(other, node)
                                ? edge(node, other)
                                : edge(other, node)));
  }

  private Stream<Verdicts.Pair> edge(int from, int to) {
    int tail = owners.getOrDefault(from, from);
    int head = owners.getOrDefault(to, to);
    return tail == head || (tail != from && !seemsToMove(tail, head))
        ? Stream.empty()
        : Stream.of(new Verdicts.Pair(tail, head, arrows.of(from, to), arrows.of(to, from)));
  }

  /**
   * Returns whether the model sends an arrow through a hidden node, although the experiment on its
   * tail left most of that node's other effects alone.
   */
  boolean hides(int tail, int head) {
    return Arrays.stream(study.all(StudyLayout.Role.HIDDEN))
        .anyMatch(
            node ->
                moves(tail, node)
                    && link(node, head) > Verdicts.PRESENT
                    && 2
                            * linked(node)
                                .filter(other -> other == tail || seemsToMove(tail, other))
                                .count()
                        <= linked(node).count() + 1);
  }

  /**
   * A node that the experiments on several variables move lies between those and its children. So
   * each that responded gets an arrow from them.
   */
  private Stream<Verdicts.Pair> throughSharedNodes() {
    return Arrays.stream(study.all(StudyLayout.Role.HIDDEN))
        .filter(node -> !owners.containsKey(node))
        .boxed()
        .flatMap(
            node -> {
              List<Integer> movers =
                  Arrays.stream(study.all(StudyLayout.Role.MEASURED))
                      .filter(variable -> moves(variable, node))
                      .boxed()
                      .toList();
              return movers.stream()
                  .filter(tail -> movers.size() > 1)
                  .flatMap(
                      tail ->
                          linked(node)
                              .filter(
                                  head ->
                                      !movers.contains(head)
                                          && arrows.of(node, head) > Verdicts.PRESENT
                                          && seemsToMove(tail, head)
                                          && !responses.shows(head, tail))
                              .mapToObj(
                                  head -> new Verdicts.Pair(tail, head, arrows.of(node, head), 0)));
            });
  }
}
