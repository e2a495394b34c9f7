package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.response.ArmTable;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.arms.LineFit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A study's variables in the units in which they were analysed, and the way back to their own. A
 * change of a logarithm is turned into one of the variable at its mean.
 */
@Internal
public final class Units {
  private static final int FEWEST_ROWS = 6;

  private final StudyLayout study;
  private final Set<String> logged;
  private final int[] rows;
  private final Grouping arms;

  /**
   * Takes the variables whose logarithms were analysed, but whose effects are stated in their own
   * units.
   */
  Units(StudyLayout study, Set<String> logged) {
    this.study = study;
    this.logged = logged;
    int[] untreated =
        IntStream.range(0, study.arms().size())
            .filter(arm -> study.arms().get(arm).isUntreated())
            .toArray();
    ArmTable table = new ArmTable(study);
    int[] used =
        table.places(untreated).length - untreated.length >= FEWEST_ROWS
            ? untreated
            : IntStream.range(0, study.arms().size()).toArray();
    rows = table.places(used);
    // Pairs have no spread within their arms.
    arms =
        rows.length - used.length >= FEWEST_ROWS
            ? table.grouping(used)
            : Grouping.whole(rows.length);
  }

  /** Returns a reading's values in the untreated rows, or in all if those are too few. */
  private double[] usual(Reading reading) {
    return new Column.Numbers(reading.values(study)).select(rows).values();
  }

  /** Returns a reading's usual mean, as it was analysed. */
  public double mean(Reading reading) {
    return Summary.of(usual(reading)).mean();
  }

  /** Returns its usual standard deviation within arms, as it was analysed. */
  public double sd(Reading reading) {
    double[] values = usual(reading);
    double within = Math.sqrt(arms.squaresWithin(values) / arms.degreesWithin(values));
    Summary all = Summary.of(reading.values(study));
    return within > 0 ? within : Math.sqrt(all.squares() / all.n());
  }

  /** Returns the correlation of two readings in those rows, or 0 if they do not tell. */
  public double correlation(Reading first, Reading second) {
    double r = LineFit.of(usual(first), usual(second), arms).sums().correlation();
    return Double.isFinite(r) ? r : 0;
  }

  /** Returns how many of a variable's own units a small change of one analysed unit is. */
  double perAnalysedUnit(int variable) {
    return logged.contains(study.name(variable))
        ? Summary.of(Arrays.stream(usual(new Reading(variable, -1))).map(StrictMath::exp).toArray())
            .mean()
        : 1;
  }

  /** Returns the move of a continuous variable. */
  OutcomeEffect.Move ofNumber(int variable) {
    return new OutcomeEffect.Move(
        List.of(), OptionalDouble.of(sd(new Reading(variable, -1)) * perAnalysedUnit(variable)));
  }
}
