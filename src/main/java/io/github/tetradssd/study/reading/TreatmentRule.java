package io.github.tetradssd.study.reading;

import io.github.tetradssd.Internal;
import java.util.Set;

/**
 * What the settings say about which experiments are treatments.
 *
 * @param shifted the targets whose shift is stated; the empty name stands for every target
 * @param observedAsControls whether the observations serve a treatment that has no other controls
 */
@Internal
public record TreatmentRule(Set<String> shifted, boolean observedAsControls) {
  /**
   * Controls make an experiment a treatment, unless they are everyone's and the settings shift only
   * others.
   */
  boolean isTreatment(String target, boolean hasOwnControls, boolean hasSharedControls) {
    return shifted.contains(target)
        || shifted.contains("")
        || hasOwnControls
        || ((hasSharedControls || observedAsControls) && shifted.isEmpty());
  }
}
