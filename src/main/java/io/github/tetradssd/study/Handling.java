package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What was done to some units.
 *
 * @param label the name of their treatment or dose, which tells two treatments of one target apart
 * @param dosed the variables that were set, and so cut off from their causes
 * @param treated the variables that were pushed one way while their causes went on acting
 * @param controlFor for untreated units, the targets whose experiments are compared with them
 */
@Internal
public record Handling(
    String label, List<String> dosed, List<String> treated, Set<String> controlFor) {
  /** Returns the handling of units that were left alone. */
  public static Handling untreated(String label, Set<String> controlFor) {
    return new Handling(label, List.of(), List.of(), controlFor);
  }

  /** Returns every variable that was set or treated. */
  public List<String> targets() {
    return Stream.concat(dosed.stream(), treated.stream()).toList();
  }

  /** Returns whether nothing was set or treated. */
  public boolean isUntreated() {
    return dosed.isEmpty() && treated.isEmpty();
  }

  /**
   * Returns this handling as one of several on the same targets, such as a knock-down beside an
   * activation.
   */
  public Handling qualified(String modality) {
    return new Handling(label + " " + modality, dosed, treated, controlFor);
  }
}
