package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Analysis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Layout;
import io.github.tetradssd.evidence.contrast.NoEvidence;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.evidence.contrast.Weighing;
import io.github.tetradssd.model.ComponentWorld;
import io.github.tetradssd.study.arms.ExperimentData;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A discrete target is set to some of its levels, in equal arms. Each edge is tested on the two
 * arms that it is expected to separate most.
 *
 * @param target the target
 * @param levels the levels to set it to
 * @param drift the SD of a batch difference, should untreated controls be given as an arm
 * @param weighing how the evidence is weighed
 * @param scale the rows at each of the target's levels
 */
@Internal
public record Levels(
    String target, List<String> levels, double drift, Weighing weighing, Scale scale)
    implements Intervention {
  /** The observational rows that a level needs. */
  static final int FEWEST_ROWS = 5;

  /** Every set of levels is tried, so only this many of the commonest take part. */
  private static final int MOST_LEVELS = 12;

  /** Returns the experiment with all the levels that have been observed often enough. */
  public static Levels of(String target, double drift, Weighing weighing, Scale scale) {
    return new Levels(
        target,
        scale.levels().entrySet().stream()
            .filter(level -> level.getValue() >= FEWEST_ROWS)
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_LEVELS)
            .map(Map.Entry::getKey)
            .sorted()
            .toList(),
        drift,
        weighing,
        scale);
  }

  /** Keeps the levels that give the weakest edge the most separation for each sample. */
  @Override
  public Intervention fittedTo(List<EdgeQuestion> edges) {
    if (levels.size() <= 2) {
      return this;
    }
    List<List<String>> pairs = pairs();
    int[] masks =
        pairs.stream()
            .mapToInt(pair -> 1 << levels.indexOf(pair.get(0)) | 1 << levels.indexOf(pair.get(1)))
            .toArray();
    List<double[]> separations =
        edges.stream()
            .map(
                edge ->
                    pairs.stream().mapToDouble(pair -> response(edge, pair).separation()).toArray())
            .toList();
    int best = masks[0];
    double most = 0;
    for (int set = 1; set < 1 << levels.size(); set++) {
      double weakest = Double.POSITIVE_INFINITY;
      for (double[] edge : separations) {
        double widest = 0;
        for (int i = 0; i < masks.length; i++) {
          widest = (masks[i] & set) == masks[i] ? Math.max(widest, edge[i]) : widest;
        }
        weakest = Math.min(weakest, widest);
      }
      if (weakest / Integer.bitCount(set) > most) {
        most = weakest / Integer.bitCount(set);
        best = set;
      }
    }
    return new Levels(
        target,
        BitSet.valueOf(new long[] {best}).stream().mapToObj(levels::get).toList(),
        drift,
        weighing,
        scale);
  }

  @Override
  public double spread() {
    return 0;
  }

  @Override
  public int step() {
    return Math.max(1, levels.size());
  }

  @Override
  public List<Arm> arms(int n) {
    return IntStream.range(0, levels.size())
        .mapToObj(
            i ->
                new Arm(
                    levels.get(i),
                    size(i, n),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    Optional.of(levels.get(i))))
        .toList();
  }

  @Override
  public List<Assignment> assign(int n, RandomGenerator random) {
    return arms(n).stream()
        .flatMap(arm -> Collections.nCopies(arm.n(), Assignment.level(arm.label())).stream())
        .toList();
  }

  @Override
  public List<String> compared(EdgeQuestion edge) {
    return levels.size() <= 2
        ? levels
        : Collections.max(
            pairs(), Comparator.comparingDouble(pair -> response(edge, pair).separation()));
  }

  @Override
  public Response response(EdgeQuestion edge) {
    return response(edge, compared(edge));
  }

  @Override
  public List<String> counted(EdgeQuestion edge) {
    return levels.size() < 2 ? List.of() : Intervention.super.counted(edge);
  }

  @Override
  public PowerCurve curve(EdgeQuestion edge) {
    return levels.size() < 2
        ? new NoEvidence(edge.priorH0(), edge.thresholds())
        : response(edge)
            .curve(edge.priorH0(), edge.thresholds(), new Layout(levels.size(), 0, 0), weighing);
  }

  @Override
  public Analysis analysis(EdgeQuestion edge) {
    return levels.size() < 2 ? seen -> 0 : response(edge).analysis(weighing);
  }

  @Override
  public List<Readings> simulate(
      ComponentWorld world, int vertex, List<EdgeQuestion> edges, int n, RandomGenerator random) {
    List<ComponentWorld.Group> arms =
        IntStream.range(0, levels.size())
            .mapToObj(i -> world.arm(vertex, Assignment.level(levels.get(i)), size(i, n), random))
            .toList();
    return IntStream.range(0, levels.size() < 2 ? 0 : edges.size())
        .mapToObj(
            place -> {
              List<String> counted = counted(edges.get(place));
              List<Summary> pair =
                  compared(edges.get(place)).stream()
                      .map(level -> arms.get(levels.indexOf(level)).neighbor(place, counted))
                      .toList();
              return Readings.ofArms(List.of(new Readings.Batch(pair.get(0), pair.get(1))), 0);
            })
        .toList();
  }

  @Override
  public String instruction(String variable) {
    return "set "
        + variable
        + " at random to "
        + levels.stream().map(Words::quote).collect(Collectors.joining(" or "))
        + ", equally often";
  }

  @Override
  public Results read(ExperimentData data) {
    return new LevelResults(this, data);
  }

  @Override
  public List<Warning> warnings() {
    List<String> rare =
        scale.levels().entrySet().stream()
            .filter(level -> level.getValue() < FEWEST_ROWS)
            .map(level -> Words.quote(level.getKey()))
            .toList();
    return rare.isEmpty()
        ? List.of()
        : List.of(
            WarningCode.RARE_LEVEL.about(
                List.of(target),
                target
                    + " was observed at "
                    + Words.list(rare)
                    + " in under "
                    + FEWEST_ROWS
                    + " rows, too few to predict what setting it there does. "
                    + (levels.size() < 2
                        ? "That leaves no two levels, so it cannot be a target."
                        : "Only its other levels are used as arms.")));
  }

  @Override
  public Wording wording() {
    return new Wording(
        "Set",
        "set to some of its levels",
        "Set each discrete variable to the levels under \"Arms\", in units chosen at random, and"
            + " record its neighbours.",
        "Each edge of a discrete target is tested by setting it to some of its levels in equal"
            + " arms, and comparing the other end between the two arms that were expected to differ"
            + " most",
        "The levels are those that give the target's weakest edge the most separation for each"
            + " sample. A continuous neighbour of it is tested by "
            + weighing.describe("the fractional Bayes factor for no difference")
            + ".",
        "each intervention sets its target at random and changes nothing else",
        "An arrow out of a discrete target holds only if its levels were assigned at random. That"
            + " can be checked only if the experiment also recorded a variable that the target"
            + " cannot affect.",
        "More observations",
        weighing.isInformed());
  }

  private int size(int arm, int n) {
    return (n + levels.size() - 1 - arm) / levels.size();
  }

  private List<List<String>> pairs() {
    return IntStream.range(0, levels.size())
        .boxed()
        .flatMap(a -> levels.stream().skip(a + 1L).map(b -> List.of(levels.get(a), b)))
        .toList();
  }

  private static Response response(EdgeQuestion edge, List<String> pair) {
    return edge.whenFixed(pair.get(0), Optional.of(pair.get(1)));
  }
}
