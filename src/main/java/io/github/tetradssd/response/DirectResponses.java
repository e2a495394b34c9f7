package io.github.tetradssd.response;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the part of each response that is direct, which means that it does not pass through another
 * target. If treating A moves the target B, it repeats a share of the experiment on B. That share
 * of B's responses is subtracted from those of A. Loops are allowed.
 *
 * <p>A sweep costs the number of probable responses times the number of targets that an experiment
 * moves.
 */
@Internal
public final class DirectResponses {
  /** A response that is less probable than this gives no arrow, and explains no other response. */
  private static final double LEAST_PROBABILITY = 0.02;

  private static final double LARGEST_SHARE = 2;

  /**
   * An effect that was measured in one experiment holds only roughly in another, so this share of
   * it is added to the error.
   */
  private static final double TRANSFER_ERROR = 0.5;

  private static final int MOST_SWEEPS = 60;
  private static final double SETTLED = 1e-3;
  private final Responses responses;

  /** For each experiment with one target, its candidates by variable. */
  private final SortedMap<Integer, SortedMap<Integer, Direct>> candidates = new TreeMap<>();

  /** For each target that clearly moved, the experiment that moved it most clearly. */
  private final Map<Integer, Integer> clearestExperiments = new HashMap<>();

  /** One response with the part of it that is direct. */
  public static final class Direct {
    private final Responses.Response response;
    private final Responses.Response own;
    private boolean readable;
    private double remainder;
    private double error;
    private double probability;

    /**
     * The expected direct effect, which is what gets subtracted from the responses to other
     * experiments.
     */
    private double effect;

    private Direct(Responses.Response response, Responses.Response own) {
      this.response = response;
      this.own = own;
    }

    /** Returns the target. */
    public int tail() {
      return own.reading().variable();
    }

    /** Returns the variable that responded. */
    public int head() {
      return response.reading().variable();
    }

    /** Returns the probability that the target causes it, and not through another target. */
    public double probability() {
      return probability;
    }

    /**
     * Returns the direct change for one unit of the target, in the units that were analysed, if the
     * target clearly moved.
     */
    public OptionalDouble slope() {
      return readable ? OptionalDouble.of(remainder * perUnit()) : OptionalDouble.empty();
    }

    /** Returns that slope's standard error. */
    public double slopeError() {
      return Math.hypot(error, remainder / own.strength()) * Math.abs(perUnit());
    }

    private double perUnit() {
      return response.unit() / (own.change() * own.unit());
    }
  }

  /** Sweeps the targets from fewest responses to most, until the direct effects settle. */
  public DirectResponses(Responses responses, Progress progress) {
    this.responses = responses;
    responses
        .byTarget()
        .forEach(
            (target, own) -> {
              own.stream()
                  .filter(i -> responses.own(i).strength() > Responses.CLEAR)
                  .max(Comparator.comparingDouble(i -> responses.own(i).strength()))
                  .ifPresent(i -> clearestExperiments.put(target, i));
              for (int contrast :
                  own.stream()
                      .filter(i -> !hasStrongerTwin(i, clearestExperiments.get(target)))
                      .toList()) {
                SortedMap<Integer, Direct> found =
                    candidatesOf(contrast, response -> responses.own(contrast));
                boolean readable = targetShowsStrength(contrast);
                found.values().forEach(direct -> direct.readable = readable);
                candidates.put(contrast, found);
              }
            });
    List<Integer> order =
        candidates.keySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    i ->
                        of(i).values().stream()
                            .mapToDouble(direct -> direct.response.probability())
                            .sum()))
            .toList();
    double moved = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
      progress.update("Finding the direct responses", sweep / (double) MOST_SWEEPS);
      progress.checkCancelled();
      moved = 0;
      for (int contrast : order) {
        moved = Math.max(moved, update(contrast, of(contrast), sweep == 0 ? 1 : 0.5));
      }
    }
    keepLoopsWhole(order);
  }

  private SortedMap<Integer, Direct> candidatesOf(
      int contrast, UnaryOperator<Responses.Response> ownChange) {
    SortedMap<Integer, Direct> found = new TreeMap<>();
    responses
        .to(contrast)
        .filter(response -> response.probability() >= LEAST_PROBABILITY)
        .forEach(
            response ->
                found.put(
                    response.reading().variable(),
                    new Direct(response, ownChange.apply(response))));
    return found;
  }

  /**
   * Returns the variables that are shown to respond directly to a treatment with no measured
   * target.
   */
  public List<Integer> movedBy(int contrast) {
    SortedMap<Integer, Direct> own = candidatesOf(contrast, UnaryOperator.identity());
    update(contrast, own, 1);
    return own.values().stream()
        .filter(
            direct ->
                direct.response.isShown()
                    && direct.response.judge(direct.remainder, direct.error).probability()
                        >= responses.gamma())
        .map(Direct::head)
        .toList();
  }

  /**
   * Returns whether another experiment moved the same target further in the same direction. The
   * weaker one would then add only chances of error.
   */
  private boolean hasStrongerTwin(int contrast, @Nullable Integer strongest) {
    return strongest != null
        && responses.contrasts().get(contrast).dose().isEmpty()
        && responses.contrasts().get(strongest).dose().isEmpty()
        && responses.own(contrast).change() * responses.own(strongest).change() > 0
        && responses.own(contrast).strength() < responses.own(strongest).strength()
        && Math.abs(responses.own(contrast).change()) < Math.abs(responses.own(strongest).change());
  }

  /** Returns whether an experiment's own change tells how much was done to its target. */
  private boolean targetShowsStrength(int contrast) {
    return responses.own(contrast).strength() > Responses.CLEAR && !responses.isWeak(contrast);
  }

  /**
   * The members of a loop all move the same variables, so each can seem to explain the others'
   * responses until no arrow is left. This restores the arrow of a clear response if only loops
   * explain it, and no path of arrows leads to it.
   */
  private void keepLoopsWhole(List<Integer> order) {
    Set<List<Integer>> shown =
        candidates.values().stream()
            .flatMap(own -> own.values().stream())
            .filter(direct -> direct.response.isShown())
            .map(direct -> List.of(direct.tail(), direct.head()))
            .collect(Collectors.toSet());
    Set<Integer> looped =
        shown.stream()
            .filter(pair -> shown.contains(List.of(pair.get(1), pair.get(0))))
            .map(pair -> pair.get(0))
            .collect(Collectors.toSet());
    var graph = new SimpleDirectedGraph<Integer, DefaultEdge>(DefaultEdge.class);
    IntStream.range(0, responses.study().size()).forEach(graph::addVertex);
    arrows().stream()
        .filter(direct -> direct.probability >= responses.gamma())
        .forEach(direct -> graph.addEdge(direct.tail(), direct.head()));
    for (int contrast :
        looped.isEmpty()
            ? List.<Integer>of()
            : order.stream()
                .sorted(
                    Comparator.comparing(
                        i -> !looped.contains(responses.contrasts().get(i).targets().get(0))))
                .toList()) {
      Set<Integer> reached = new HashSet<>();
      Consumer<Integer> reach =
          start -> new BreadthFirstIterator<>(graph, start).forEachRemaining(reached::add);
      reach.accept(responses.contrasts().get(contrast).targets().get(0));
      for (Direct direct :
          of(contrast).values().stream()
              .filter(each -> each.response.isClear())
              .sorted(
                  Comparator.comparing((Direct each) -> !looped.contains(each.head()))
                      .thenComparingDouble(each -> -each.response.strength()))
              .toList()) {
        if (!reached.contains(direct.head())
            && of(contrast).values().stream()
                .allMatch(
                    between ->
                        looped.contains(between.head()) || !mayPass(between, direct.head()))) {
          direct.probability = direct.response.probability();
          direct.readable = false;
          graph.addEdge(direct.tail(), direct.head());
          reach.accept(direct.head());
        }
      }
    }
  }

  private boolean mayPass(Direct between, int variable) {
    Integer experiment = clearestExperiments.get(between.head());
    return experiment != null
        && between.head() != variable
        && between.response.probability() > 0.5
        && responses.of(experiment, variable).probability() > 0.5;
  }

  private SortedMap<Integer, Direct> of(int contrast) {
    return requireNonNull(candidates.get(contrast));
  }

  /**
   * Moves one experiment's direct effects part of the way toward what the other experiments leave
   * unexplained. Returns the largest change.
   */
  private double update(int contrast, SortedMap<Integer, Direct> own, double step) {
    own.values()
        .forEach(
            direct -> {
              direct.remainder = direct.response.change();
              direct.error = direct.response.error();
            });
    for (int between : own.keySet()) {
      Integer experiment = clearestExperiments.get(between);
      if (experiment != null) {
        Responses.Response moved = responses.beside(contrast, responses.own(experiment));
        double share =
            Math.max(
                -LARGEST_SHARE,
                Math.min(
                    LARGEST_SHARE,
                    moved.judge(moved.change(), moved.error()).size()
                        / responses.own(experiment).change()));
        of(experiment)
            .forEach(
                (variable, onward) ->
                    Optional.ofNullable(own.get(variable))
                        .ifPresent(direct -> pass(share, onward, direct)));
      }
    }
    double largest = 0;
    for (Direct direct : own.values()) {
      EffectMixture.Verdict left = direct.response.judge(direct.remainder, direct.error);
      direct.probability = direct.response.probability() * left.probability();
      double move = step * (direct.response.probability() * left.size() - direct.effect);
      direct.effect += move;
      largest = Math.max(largest, Math.abs(move));
    }
    return largest;
  }

  /**
   * Adds the part of a response that passes through another target. If the two experiments moved
   * different levels of that target most, only the rough size of that part is known.
   */
  private static void pass(double share, Direct onward, Direct direct) {
    boolean alike = onward.response.reading().equals(direct.response.reading());
    direct.remainder -= alike ? share * onward.effect : 0;
    direct.error =
        Math.sqrt(
            direct.error * direct.error
                + share
                    * share
                    * (onward.probability * onward.error * onward.error
                        + Math.pow((alike ? TRANSFER_ERROR : 1) * onward.effect, 2)));
  }

  /**
   * Returns the possible arrows. Where a target had several experiments, each arrow is from the one
   * that makes it most probable.
   */
  public List<Direct> arrows() {
    return List.copyOf(
        candidates.values().stream()
            .flatMap(own -> own.values().stream())
            .collect(
                Collectors.toMap(
                    direct -> List.of(direct.tail(), direct.head()),
                    direct -> direct,
                    BinaryOperator.maxBy(Comparator.comparingDouble(Direct::probability)),
                    LinkedHashMap::new))
            .values());
  }
}
