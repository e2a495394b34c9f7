package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Link;

/**
 * An edge that no planned experiment tests with the wanted assurance. It may still be implied.
 *
 * @param edge the edge
 * @param reason why
 */
public record OpenEdge(Link edge, Reason reason) {
  /** Why an edge is left open. */
  public enum Reason {
    /** Its component's data cannot be used. */
    NOT_PLANNED("its component could not be planned"),
    /** Neither end may be intervened on. */
    CANNOT_INTERVENE("neither end can be intervened on"),
    /** No allowed end reaches the assurance within the largest experiment. */
    OUT_OF_REACH("out of reach of the largest experiment"),
    /** Neither end is a target of this plan. */
    NO_TARGET("neither end is a target"),
    /** It is tested, but with too few samples for the assurance. */
    TOO_FEW_SAMPLES("tested, but below the assurance");

    private final String description;

    Reason(String description) {
      this.description = description;
    }

    /** Returns the reason in words, where the open part of the edge is a circle. */
    @Internal
    public String forCircle() {
      return switch (this) {
        case NOT_PLANNED -> "its data cannot be used";
        case CANNOT_INTERVENE -> "its variable cannot be intervened on";
        case NO_TARGET -> "its variable is not a target";
        case OUT_OF_REACH, TOO_FEW_SAMPLES -> description;
      };
    }

    /** Returns the reason in words. */
    public String description() {
      return description;
    }
  }
}
