package io.github.tetradssd.evidence;

/** Which chance of decisive and correct evidence must reach the assurance. */
public enum Criterion {
  /** P(H0) p0 + P(H1) p1, as in the paper. */
  OVERALL,
  /** Both p0 and p1. */
  EACH,
  /** p0 alone. */
  H0,
  /** p1 alone. */
  H1;

  /** A prior such as 4/5 is taken to equal an assurance of 0.8, whatever their last bits. */
  private static final double TIE = 1e-12;

  /** Returns the chance that this criterion compares with the assurance. */
  public double value(double priorH0, double p0, double p1) {
    return switch (this) {
      case OVERALL -> priorH0 * p0 + (1 - priorH0) * p1;
      case EACH -> Math.min(p0, p1);
      case H0 -> p0;
      case H1 -> p1;
    };
  }

  /** Decides the criterion; {@code certain} tells a p1 of exactly 1 from one rounded to it. */
  boolean isMet(double assurance, double priorH0, double p0, double p1, boolean certain) {
    if (this == OVERALL && p0 == 0 && Math.abs(1 - priorH0 - assurance) < TIE) {
      return certain;
    }
    return value(priorH0, p0, p1) >= assurance;
  }

  /** Returns the p1 at which the criterion is just met, where it depends on p1 at all. */
  double p1Needed(double assurance, double priorH0, double p0) {
    return this == OVERALL ? (assurance - priorH0 * p0) / (1 - priorH0) : assurance;
  }
}
