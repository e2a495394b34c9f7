package io.github.tetradssd.intervention;

import io.github.tetradssd.Internal;

/**
 * What is done to one unit.
 *
 * @param arm its arm, or empty for a dose
 * @param value what the target is set to, or empty if it is not set
 */
@Internal
public record Assignment(String arm, String value) {}
