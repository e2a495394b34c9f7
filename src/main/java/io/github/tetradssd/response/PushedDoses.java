package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the doses that look like treatments: their mean has clearly moved, and their spread is as
 * usual. Such a target may have been pushed and not set, and then still follows its causes.
 */
@Internal
public final class PushedDoses {
  /**
   * Doses with more than this multiple of the usual variance are taken to have been set, whatever
   * their mean.
   */
  private static final double WIDE = 2;

  /** Doses with less than this share of the usual variance are taken to have been set too. */
  private static final double NARROW = 0.25;

  private PushedDoses() {}

  /** How a variable's doses compare with its usual values. */
  public enum Look {
    /** They have its usual mean. */
    CENTRED,
    /** They have another mean, and another spread. */
    MOVED,
    /** They have another mean, and its usual spread. */
    PUSHED
  }

  /**
   * Returns the look of each continuous variable that was dosed. Without untreated rows, the other
   * arms show what is usual.
   */
  public static SortedMap<String, Look> in(StudyLayout study) {
    ArmTable arms = new ArmTable(study);
    List<Integer> dosed =
        study.arms().stream()
            .flatMap(arm -> arm.dosed().stream().boxed())
            .distinct()
            .filter(variable -> study.levels(variable) == 0)
            .toList();
    List<Look> looks =
        Parallel.map(
            dosed,
            variable -> {
              Centred values = Centred.of(study.values(variable), arms);
              Function<Boolean, int[]> where =
                  set ->
                      IntStream.range(0, arms.size())
                          .filter(arm -> study.arms().get(arm).dosed().get(variable) == set)
                          .toArray();
              Summary own = arms.within(values, where.apply(true));
              Summary usual =
                  arms.within(
                      values, arms.controls().length > 0 ? arms.controls() : where.apply(false));
              return !hasMoved(own, usual)
                  ? Look.CENTRED
                  : looksPushed(own, usual) && variance(own) > NARROW * variance(usual)
                      ? Look.PUSHED
                      : Look.MOVED;
            });
    SortedMap<String, Look> byName = new TreeMap<>();
    IntStream.range(0, dosed.size())
        .forEach(i -> byName.put(study.name(dosed.get(i)), looks.get(i)));
    return byName;
  }

  /** Returns whether some values have a clearly other mean than usual, and are not much wider. */
  static boolean looksPushed(Summary own, Summary usual) {
    return variance(own) <= WIDE * variance(usual) && hasMoved(own, usual);
  }

  /** Returns whether some values have a clearly other mean than usual. */
  public static boolean hasMoved(Summary own, Summary usual) {
    return Math.abs(own.mean() - usual.mean())
        > Responses.CLEAR
            * Math.sqrt(
                Math.max(variance(own), variance(usual)) * (1.0 / own.n() + 1.0 / usual.n()));
  }

  private static double variance(Summary values) {
    return values.squares() / (values.n() - 1);
  }
}
