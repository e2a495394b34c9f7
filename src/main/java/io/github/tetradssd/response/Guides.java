package io.github.tetradssd.response;

import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.dags.NodeSets;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The guides or other reagents within a study's treatments and controls, which repeat each other.
 */
final class Guides {
  private static final int FEWEST_ROWS = 5;
  private static final int FEWEST_CONTROLS = 3;
  private static final int CONTROLS = -1;

  private static final double SHARE = 1.0 / 3;
  private final ArmTable arms;
  private final List<Guide> guides = new ArrayList<>();

  /** Each row's guide, or -1 if it is compared with no other. */
  private final int[] ofRow;

  private record Guide(int contrast, String name) {}

  /**
   * One reading in every guide.
   *
   * @param changes each guide's mean distance from its controls, or 0 if it has no value
   * @param rows the number of values behind that
   */
  record Means(double[] changes, double[] rows) {}

  Guides(StudyLayout study, ArmTable arms, List<Contrast> contrasts) {
    this.arms = arms;
    ofRow = new int[study.rows()];
    Arrays.fill(ofRow, -1);
    add(study, CONTROLS, arms.controls(), FEWEST_CONTROLS);
    IntStream.range(0, contrasts.size())
        .filter(i -> contrasts.get(i).dose().isEmpty())
        .forEach(i -> add(study, i, contrasts.get(i).arms(), 2));
  }

  private void add(StudyLayout study, int contrast, int[] own, int fewest) {
    Map<String, List<Integer>> rows = new TreeMap<>();
    for (int arm : own) {
      List<String> names = study.arms().get(arm).source().guides();
      for (int row = 0; row < names.size(); row++) {
        rows.computeIfAbsent(names.get(row), key -> new ArrayList<>()).add(arms.start(arm) + row);
      }
    }
    rows.remove("");
    rows.values().removeIf(some -> some.size() < FEWEST_ROWS);
    if (rows.size() >= fewest) {
      rows.forEach(
          (name, some) -> {
            some.forEach(row -> ofRow[row] = guides.size());
            guides.add(new Guide(contrast, name));
          });
    }
  }

  /** Returns each guide's mean distance from its controls, in some unit. */
  Means responses(Centred column, double[] controlMeans, double unit) {
    double[] sums = new double[guides.size()];
    double[] rows = new double[guides.size()];
    for (int arm = 0; arm < arms.size() && sums.length > 0; arm++) {
      double gap = column.means()[arm] - controlMeans[arms.controlSet(arm)];
      for (int row = arms.start(arm); row < arms.start(arm + 1); row++) {
        if (ofRow[row] >= 0 && !Double.isNaN(column.rows()[row] + gap)) {
          rows[ofRow[row]]++;
          sums[ofRow[row]] += column.rows()[row] + gap;
        }
      }
    }
    Arrays.setAll(sums, guide -> sums[guide] / Math.max(1, rows[guide]) / unit);
    return new Means(sums, rows);
  }

  /** Returns how far the control guides differ from each other. */
  Drift.Scatter amongControls(List<Differences.Result> readings) {
    int count = (int) guides.stream().filter(guide -> guide.contrast == CONTROLS).count();
    return readings.stream()
        .map(Differences.Result::byGuide)
        .map(
            means ->
                Drift.Scatter.of(
                    Arrays.copyOf(means.changes, count), Arrays.copyOf(means.rows, count), 1))
        .reduce(Drift.Scatter.NONE, Drift.Scatter::plus);
  }

  /**
   * Warns of guides that do nothing, and of those that disagree. A response that only some of a
   * target's working guides give may be a side effect of theirs, so its error is widened by their
   * spread.
   */
  void compare(
      List<Contrast> contrasts,
      List<Differences.Result> readings,
      IntFunction<String> names,
      double drift,
      List<Warning> notes) {
    List<String> dead = new ArrayList<>();
    Map<String, String> disputed = new LinkedHashMap<>();
    for (int[] own : Grouping.of(guides.size(), guide -> guides.get(guide).contrast).members()) {
      int contrast = guides.get(own[0]).contrast;
      if (contrast == CONTROLS) {
        continue;
      }
      int[] moved =
          IntStream.range(0, readings.size())
              .filter(
                  i ->
                      Math.abs(readings.get(i).changes()[contrast])
                          > Responses.CLEAR * readings.get(i).errors()[contrast])
              .toArray();
      int[] working =
          Arrays.stream(own)
              .filter(
                  guide ->
                      !doesNothing(
                          guide, own, Arrays.stream(moved).mapToObj(readings::get).toList(), drift))
              .toArray();
      Arrays.stream(own)
          .filter(guide -> !NodeSets.has(working, guide))
          .forEach(guide -> dead.add(guides.get(guide).name));
      for (int i : moved) {
        Differences.Result reading = readings.get(i);
        if (Arrays.stream(working).anyMatch(guide -> fallsShort(guide, working, reading, drift))) {
          Summary spread =
              Summary.of(
                  Arrays.stream(working)
                      .mapToDouble(guide -> reading.byGuide().changes[guide])
                      .toArray());
          reading.errors()[contrast] =
              Math.max(reading.errors()[contrast], Math.sqrt(spread.squares() / (spread.n() - 1)));
          disputed.putIfAbsent(
              contrasts.get(contrast).target(),
              contrasts.get(contrast).label() + " on " + names.apply(i));
        }
      }
    }
    if (!dead.isEmpty()) {
      notes.add(
          WarningCode.GUIDES_DISAGREE.saying(
              "Some guides do nothing, while others of their targets work: "
                  + Words.quoted(dead)
                  + ". Their rows were kept, and they make those responses look smaller."));
    }
    if (!disputed.isEmpty()) {
      notes.add(
          WarningCode.GUIDES_DISAGREE.about(
              List.copyOf(disputed.keySet()),
              "The guides of one target disagree about some responses: "
                  + Words.list(disputed.values())
                  + ". One guide may have a side effect, so those errors were widened."));
    }
  }

  /**
   * Returns whether a guide clearly lacks one of its target's responses, and shows none of the
   * others.
   */
  private boolean doesNothing(int guide, int[] all, List<Differences.Result> moved, double drift) {
    return moved.stream().anyMatch(reading -> fallsShort(guide, all, reading, drift))
        && moved.stream()
            .noneMatch(
                reading ->
                    Math.abs(reading.byGuide().changes[guide])
                        > (Responses.CLEAR - 1)
                            * Math.sqrt(1.0 / reading.byGuide().rows[guide] + drift));
  }

  /** Returns whether a guide's response is under a third of another's, and clearly so. */
  private boolean fallsShort(int guide, int[] all, Differences.Result reading, double drift) {
    double sign = Math.signum(reading.changes()[guides.get(guide).contrast]);
    double own = sign * reading.byGuide().changes[guide];
    return Arrays.stream(all)
        .anyMatch(
            other ->
                own < SHARE * sign * reading.byGuide().changes[other]
                    && sign * reading.byGuide().changes[other] - own
                        > Responses.CLEAR
                            * Math.sqrt(
                                1.0 / reading.byGuide().rows[guide]
                                    + 1.0 / reading.byGuide().rows[other]
                                    + 2 * drift));
  }
}
