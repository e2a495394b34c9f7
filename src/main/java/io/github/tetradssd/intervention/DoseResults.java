package io.github.tetradssd.intervention;

import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.evidence.BayesFactor;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.Scatter;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.evidence.contrast.Response;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.model.Doses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The data of a real dose, and checks that it was what the method assumes. */
final class DoseResults implements Results {
  /** Evidence of dependence on a parent must pass this, times the number of parents. */
  private static final double SUSPICIOUS = 10;

  private final String target;
  private final MatchedData observed;
  private final ExperimentData data;
  private final Dose dose;
  private final LevelNames names;
  private final boolean usable;

  DoseResults(Dose dose, ExperimentData data) {
    this.dose = dose;
    this.data = data;
    target = data.target();
    observed = data.observed();
    names = new LevelNames(data);
    data.batches().forEach(rows -> rows.require(target));
    usable = checkTarget() && !checkRepeats() && !ShiftedNotSet.check(data);
  }

  @Override
  public boolean isUsable() {
    return usable;
  }

  @Override
  public Trial trial(String neighbor, EdgeQuestion edge) {
    if (!data.has(neighbor)) {
      throw new UnusableData("its data have no column for " + neighbor);
    }
    return edge.discrete()
        ? halves(neighbor, edge)
        : new Trial(readings(neighbor), dose.analysis(edge), fresh -> fresh);
  }

  /**
   * Compares the doses above each batch's mean with those below, with rates predicted for the doses
   * that were given.
   */
  private Trial halves(String neighbor, EdgeQuestion edge) {
    List<String> counted = dose.counted(edge);
    List<List<Summary>> arms = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Double>> given = List.of(new ArrayList<>(), new ArrayList<>());
    for (MatchedData rows : data.batches()) {
      double[] doses = rows.numbers(target);
      double[] hits = names.outcome(rows, neighbor, counted);
      double centre = rows.summary(target).mean();

      for (int side = 0; side < 2; side++) {
        boolean high = side == 1;
        int[] own =
            IntStream.range(0, doses.length)
                .filter(row -> high ? doses[row] >= centre : doses[row] < centre)
                .toArray();
        arms.get(side).add(Summary.of(Arrays.stream(own).mapToDouble(row -> hits[row]).toArray()));
        Arrays.stream(own)
            .mapToObj(row -> (doses[row] - dose.scale().mean().orElse(0)) / dose.scale().sd())
            .forEach(given.get(side)::add);
      }
    }
    Readings readings =
        Readings.ofArms(ExperimentData.paired(neighbor, arms.get(1), arms.get(0), true), 0);
    Response response =
        edge.prediction()
            .get()
            .whenSet(new Doses(dose.spread(), octiles(given.get(0)), octiles(given.get(1))));
    return Trial.ofArms(
        readings, response.analysis(dose.weighing()), () -> response, 0, dose.weighing());
  }

  private static List<Double> octiles(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return IntStream.range(0, 8)
        .mapToObj(i -> sorted.get((int) ((i + 0.5) / 8 * sorted.size())))
        .toList();
  }

  /** The sums are in the first batch's SDs, and each batch is centred on its own means. */
  private Readings readings(String neighbor) {
    List<Moments> batches =
        data.batches().stream()
            .map(rows -> rows.moments(List.of(target, neighbor), List.of()))
            .toList();
    Moments first = batches.get(0);

    int rows = batches.stream().mapToInt(Moments::rows).sum();
    return Readings.ofDose(
        rows,
        dose.centred() ? rows - batches.size() : rows,
        batches.stream()
            .map(batch -> scatter(neighbor, batch, first))
            .reduce(Scatter::plus)
            .orElseThrow(),
        first.sd(0) / dose.scale().sd());
  }

  /**
   * Warns if the target still depends on any of its parents, which randomising it would prevent.
   */
  @Override
  public void check(CausalGraph oriented) {
    List<String> parents = oriented.parents(target);

    List<String> linked =
        parents.stream()
            .filter(
                p ->
                    usable
                        && data.has(p)
                        && logBfOfIndependence(p) < -Math.log(SUSPICIOUS * parents.size()))
            .toList();
    if (!linked.isEmpty()) {
      data.warn(
          WarningCode.NOT_RANDOMISED,
          linked,
          "does not look randomised: "
              + target
              + " still depends on its known "
              + (linked.size() == 1 ? "cause " : "causes ")
              + Words.list(linked)
              + ". Either the graph has that backward, or arrows out of "
              + target
              + " from this experiment may be wrong. If it was a treatment, give its untreated"
              + " units with --control.");
    }
  }

  /** Returns whether the observational data were given by mistake, and warns if so. */
  private boolean checkRepeats() {
    boolean repeats =
        data.batches().stream()
            .anyMatch(
                rows -> data.neighbors().stream().anyMatch(v -> rows.has(v) && repeats(rows, v)));
    if (repeats) {
      data.warn(
          WarningCode.NOT_RANDOMISED,
          List.of(),
          "has the very rows of the observational data, so no arrow is drawn from it. Give the"
              + " experiment's own data.");
    }
    return repeats;
  }

  private boolean repeats(MatchedData rows, String neighbor) {
    try {
      if (observed.isDiscrete(neighbor)) {
        return Arrays.equals(rows.numbers(target), observed.numbers(target));
      }
      Moments now = rows.moments(List.of(target, neighbor), List.of());
      Moments before = observed.moments(List.of(target, neighbor), List.of());
      return before.rows() == now.rows()
          && Math.abs(before.correlation(0, 1) - now.correlation(0, 1)) < 1e-12;
    } catch (UnusableData e) {
      return false;
    }
  }

  private boolean checkTarget() {
    try {
      data.batches().forEach(rows -> rows.moments(List.of(target), List.of()));
      return true;
    } catch (UnusableData e) {
      if (e.isConstant()) {
        data.warn(
            WarningCode.CONSTANT_TARGET,
            List.of(),
            "held it constant, so it tests nothing. The test asks whether a neighbour follows the"
                + " target, which needs at least two levels: give each unit a level at random and"
                + " record it, or give untreated units with --control.");
      } else {
        data.warn(WarningCode.NOT_TESTED, List.of(), "tests nothing: " + e.getMessage() + ".");
      }
      return false;
    }
  }

  private Scatter scatter(String neighbor, Moments moments, Moments units) {
    int n = moments.rows();
    double u = moments.sd(0) / units.sd(0);
    double v = moments.sd(1) / units.sd(1);
    Scatter centred =
        new Scatter((n - 1) * u * u, (n - 1) * moments.correlation(0, 1) * u * v, (n - 1) * v * v);
    if (dose.centred()) {
      return centred;
    }
    // The paper takes the means as known: here they are the observational ones.
    Moments known = observed.moments(List.of(target, neighbor), List.of());
    if (known.mean(0).isEmpty() || moments.mean(0).isEmpty()) {
      throw new UnusableData(
          "the published method needs the means, which a covariance matrix lacks; use the adjusted"
              + " method");
    }
    u = (moments.mean(0).orElseThrow() - known.mean(0).orElseThrow()) / units.sd(0);
    v = (moments.mean(1).orElseThrow() - known.mean(1).orElseThrow()) / units.sd(1);
    return centred.plus(new Scatter(n * u * u, n * u * v, n * v * v));
  }

  /** For a discrete parent, this is the strongest evidence from any one of its categories. */
  private double logBfOfIndependence(String parent) {
    try {
      return data.batches().stream()
          .map(rows -> rows.moments(List.of(target), List.of(parent)))
          .mapToDouble(
              moments ->
                  Arrays.stream(moments.columns(1))
                      .mapToDouble(
                          c ->
                              BayesFactor.log(
                                  moments.rows() - 1,
                                  new Scatter(1, moments.correlation(0, c), 1).correlation()))
                      .min()
                      .orElse(0))
          .sum();
    } catch (UnusableData e) {
      return 0;
    }
  }
}
