package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Readings;
import io.github.tetradssd.evidence.numeric.Student;
import java.util.List;

/**
 * How far a treatment moved its target.
 *
 * @param shift the difference between the arms, in observational SDs
 * @param clear whether the target clearly differs between the arms
 * @param shortOfStated whether it clearly moved less than was stated
 */
@Internal
public record Delivery(double shift, boolean clear, boolean shortOfStated) {
  /**
   * Where no shift is stated, a treatment that works is expected to move its target by this many
   * SDs.
   */
  public static final double USUAL_SHIFT = 1;

  /** In small arms, the observational SD steadies the variance as this many rows would. */
  private static final int PRIOR_ROWS = 10;

  /** Judges the target's own arms, given its observational SD and the stated shift. */
  public static Delivery of(List<Readings.Batch> target, double sd, double stated) {
    Readings arms = Readings.ofArms(target, 0);
    double degrees = arms.degrees() - 1 + PRIOR_ROWS;
    double error =
        Math.sqrt(
            (arms.residualSquares() / (sd * sd) + PRIOR_ROWS) / degrees * 4 / arms.scatter().uu());
    double shift = arms.difference() / sd;
    double shortfall = Math.abs(stated) - Math.abs(shift);
    boolean fallsShort = shortfall > 0 && Student.twoSided(shortfall / error, degrees) < 0.005;
    // Weaker evidence will do where the shift is what was expected, or small experiments would
    // fail.
    return new Delivery(
        shift, Student.twoSided(shift / error, degrees) < (fallsShort ? 0.001 : 0.05), fallsShort);
  }

  /** Returns a neighbour's readings under this delivery. */
  public Readings readings(Readings neighbor) {
    return neighbor.with(shift / 2, clear);
  }
}
