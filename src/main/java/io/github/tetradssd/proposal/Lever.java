package io.github.tetradssd.proposal;

/**
 * A possible cause of the outcome that the laboratory can move, with the experiment that would show
 * it.
 *
 * @param variable its name
 * @param cause the probability that it is a cause
 * @param n the samples that its experiment needs, with any controls
 * @param cost their cost
 * @param power the chance of decisive evidence for an effect, if it is a cause
 * @param instruction what to do, as a clause
 * @param proposed whether it is on the run sheet
 */
public record Lever(
    String variable,
    double cause,
    int n,
    double cost,
    double power,
    String instruction,
    boolean proposed) {
  /** Returns the chance that it is a cause, and that the experiment shows it. */
  public double success() {
    return cause * power;
  }
}
