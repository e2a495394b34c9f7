package io.github.tetradssd.study;

import io.github.tetradssd.Internal;
import java.util.BitSet;

/** How the rows of one arm were handled, apart from their values. */
@Internal
public interface ArmLayout {
  /** Returns the number of their batch. */
  int batch();

  /** Returns the variables that were set in them. */
  BitSet dosed();

  /** Returns the treatments that they got, by their places in the study's list. */
  BitSet treatments();

  /** Returns where they came from. */
  CodedArm.Provenance source();

  /** Returns their number. */
  int rows();

  /** Returns whether the rows stand in for a covariance matrix. */
  default boolean centred() {
    return source().centred();
  }

  /** Returns whether nothing was set or treated. */
  default boolean isUntreated() {
    return dosed().isEmpty() && treatments().isEmpty();
  }
}
