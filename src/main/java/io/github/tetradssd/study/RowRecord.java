package io.github.tetradssd.study;

import io.github.tetradssd.Internal;

/**
 * All that a study records about one row besides its values.
 *
 * @param handling what was done to it
 * @param batch the name of the rows that were run together with it, or empty if that is not
 *     recorded
 * @param unit the name of the sample or individual that it measures, or empty if that is not
 *     recorded
 * @param guide its guide or other reagent as it was written, or empty
 */
@Internal
public record RowRecord(Handling handling, String batch, String unit, String guide) {
  RowRecord inBatch(String other) {
    return new RowRecord(handling, other, unit, guide);
  }
}
