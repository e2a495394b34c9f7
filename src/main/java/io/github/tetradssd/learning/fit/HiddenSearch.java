package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.score.HiddenScores;
import io.github.tetradssd.posterior.score.ResidualDrift;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds hidden causes one at a time. A cause of k variables leaves up to k(k-1)/2 false edges, and
 * one more node explains them with k.
 */
@Internal
public final class HiddenSearch {
  /** A hidden cause must raise the log posterior by this much. */
  private static final double MARGIN = 3;

  private static final int FEWEST_CHILDREN = 3;
  private static final int FEWEST_DEGREES = 20;

  /** A cause of all the variables must gain this much for each. */
  private static final double WIDE = 0.25;

  private final int[] free;
  private final long seed;
  private final Progress progress;

  private final Effort effort;

  /** How hard to look. The more variables there are, the longer each search takes. */
  private enum Effort {
    /** Every start is tried. */
    FULL(100, 6, 3, 8),
    /** Only the most fruitful starts are. */
    LIGHT(2000, 2, 0, 3),
    /** Only causes of many variables are sought. */
    WIDE_ONLY(Integer.MAX_VALUE, 0, 0, 2);
    private final int mostVariables;
    private final int neighbourhoods;
    private final int retries;
    private final int rounds;

    Effort(int mostVariables, int neighbourhoods, int retries, int rounds) {
      this.mostVariables = mostVariables;
      this.neighbourhoods = neighbourhoods;
      this.retries = retries;
      this.rounds = rounds;
    }
  }

  private HiddenSearch(int[] free, long seed, Progress progress) {
    effort =
        Stream.of(Effort.values())
            .filter(each -> free.length <= each.mostVariables)
            .findFirst()
            .orElseThrow();
    this.free = free;
    this.seed = seed;
    this.progress = ProgressStage.muted(progress);
  }

  /** A fit with its log posterior. */
  private record Scored(HiddenFit fit, double total) {
    static Scored of(HiddenFit fit) {
      double total = fit.total();
      return new Scored(fit, Double.isNaN(total) ? Double.NEGATIVE_INFINITY : total);
    }
  }

  /**
   * Returns the model with at most so many hidden causes, or just as it was if none is worth it.
   */
  public static StudyModel.Searched in(
      StudyModel.Searched plain, int most, boolean estimatesDrift, long seed, Progress progress) {
    CodedStudy study = plain.model().study();
    int[] free =
        Arrays.stream(study.all(StudyLayout.Role.MEASURED))
            .filter(variable -> study.levels(variable) == 0 && !study.isAlwaysDosed(variable))
            .toArray();
    if (most == 0
        || free.length <= FEWEST_CHILDREN
        || study.rows() - study.arms().size() < FEWEST_DEGREES) {
      return plain;
    }
    HiddenSearch search = new HiddenSearch(free, seed, progress);
    progress.update("Looking for hidden causes", 0);
    HiddenFit first = HiddenFit.of(plain.model(), plain.dag());
    Scored best =
        search.effort != Effort.FULL
            ? search.withWideCauses(Scored.of(first), most)
            : search.improved(first, Double.NEGATIVE_INFINITY);
    for (int added = 0;
        added < 2 * most && best.fit.hidden().length < most && search.effort != Effort.WIDE_ONLY;
        added++) {
      progress.update("Looking for hidden causes", best.fit.hidden().length / (double) most);
      Scored more = search.withOneMore(best);
      if (more == best) {
        break;
      }

      best =
          search.pruned(
              search.restarted(
                  estimatesDrift && ResidualDrift.matters(study)
                      ? Scored.of(more.fit.withBestDrift())
                      : more));
    }
    return best.fit.hidden().length == 0
        ? plain
        : new StudyModel.Searched(best.fit.model(), best.fit.dag());
  }

  /**
   * Returns the model of further rows, with the hidden causes that one of its DAGs gave an earlier
   * model.
   */
  public static StudyModel withEarlierHiddenCauses(
      StudyModel earlier, Dag dag, StudyModel plain, long seed, Progress progress) {
    return earlier.study().all(StudyLayout.Role.HIDDEN).length == 0
        ? plain
        : new HiddenFit(
                HiddenScores.withEarlierHiddenCauses(earlier.linear(), dag, plain.linear()),
                dag,
                plain.knowledge(),
                plain.drift())
            .searched(false, seed, progress)
            .searched(false, seed, progress)
            .model();
  }

  /**
   * Tries to add one hidden cause. For a cause of many variables, it starts from the residuals of
   * their strongest edges. For a cause of a few, it starts from their first principal component.
   */
  private Scored withOneMore(Scored now) {
    List<Supplier<HiddenFit>> starts = new ArrayList<>();
    for (int kept : effort == Effort.FULL ? new int[] {1, 2, free.length} : new int[0]) {
      starts.add(() -> now.fit.apart(free, kept).plus(free, false).afterEm());
    }
    Triangles.richest(now.fit.dag(), free, effort.neighbourhoods)
        .forEach(
            members -> starts.add(() -> now.fit.apart(members, 0).plus(members, true).afterEm()));
    List<Scored> tried =
        Parallel.map(starts, start -> improved(start.get().afterEm(), now.total + MARGIN));
    int newest = now.fit.dag().size();
    List<Scored> promising =
        tried.stream()
            .sorted(Comparator.comparingDouble(each -> -each.total))
            .limit(effort.retries)
            .toList();
    tried =
        Stream.concat(
                tried.stream(),
                Parallel.map(
                    promising,
                    each -> improved(each.fit.gathered(newest, free).afterEm(), now.total + MARGIN))
                    .stream())
            .toList();
    return tried.stream()
        .filter(
            each ->
                each.total > now.total + MARGIN
                    && Arrays.stream(each.fit.hidden())
                        .allMatch(node -> each.fit.children(node).length >= FEWEST_CHILDREN))
        .max(Comparator.comparingDouble(Scored::total))
        .orElse(now);
  }

  /**
   * Alternates searches with EM while the score rises. It stops early if the score rises too slowly
   * to reach a goal.
   */
  private Scored improved(HiddenFit start, double goal) {
    Scored best = Scored.of(start.searched(false, seed, progress));
    for (int round = 1; round < effort.rounds; round++) {
      Scored next = Scored.of(best.fit.searched(false, seed + round, progress));
      double gain = next.total - best.total;
      best = gain > 0 ? next : best;
      if (!(gain > 1) || best.total + 3 * gain < goal) {
        break;
      }
    }
    return best;
  }

  /**
   * EM tends to keep the edges that it has. So this starts again in three ways: from a new order,
   * from each variable's strongest edge alone, and without the edges among each cause's children.
   */
  private Scored restarted(Scored start) {
    Scored best = start;
    for (int round = 0; round < effort.retries; round++) {
      Scored now = best;
      long own = Seeds.mix(seed, Double.doubleToLongBits(now.total));
      List<Supplier<HiddenFit>> starts =
          new ArrayList<>(
              List.of(
                  () -> now.fit.searched(true, own, progress),
                  () -> now.fit.apart(free, 1).afterEm().afterEm()));
      for (int node : now.fit.hidden()) {
        starts.add(() -> now.fit.gathered(node, free).afterEm());
      }
      List<Scored> tried = Parallel.map(starts, each -> improved(each.get(), now.total));
      best =
          Stream.concat(Stream.of(now), tried.stream())
              .max(Comparator.comparingDouble(Scored::total))
              .orElseThrow();
      if (best.total < now.total + MARGIN) {
        break;
      }
    }
    return best;
  }

  /** Takes away a cause that the others have made needless, or that only copies a variable. */
  private Scored pruned(Scored now) {
    List<Supplier<HiddenFit>> starts =
        Arrays.stream(now.fit.hidden())
            .filter(node -> effort == Effort.FULL || node == now.fit.dag().size() - 1)
            .boxed()
            .flatMap(
                node ->
                    Stream.<Supplier<HiddenFit>>of(
                        () -> now.fit.without(node), () -> now.fit.merged(node, free)))
            .toList();
    return Parallel.map(starts, start -> improved(start.get(), now.total - MARGIN)).stream()
        .filter(each -> each.total > now.total - MARGIN)
        .max(Comparator.comparingDouble(Scored::total))
        .orElse(now);
  }

  /**
   * Adds causes of all the variables while each gains much. EM alone tells whether one is worth a
   * search.
   */
  private Scored withWideCauses(Scored plain, int most) {
    Scored best = plain;
    while (best.fit.hidden().length < most) {
      progress.checkCancelled();
      Scored thin = Scored.of(best.fit.apart(free, 1).afterEm());
      Scored start =
          Parallel.map(
                  List.of(true, false),
                  principal ->
                      Scored.of(thin.fit.plus(free, principal).afterEm().trimmed().afterEm()))
              .stream()
              .max(Comparator.comparingDouble(Scored::total))
              .orElseThrow();
      Scored more = start.total > thin.total + free.length ? improved(start.fit, best.total) : best;
      if (more.total < best.total + WIDE * free.length) {
        break;
      }
      best = more;
    }
    return effort == Effort.WIDE_ONLY ? best : improved(best.fit, Double.POSITIVE_INFINITY);
  }
}
