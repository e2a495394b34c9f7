package io.github.tetradssd.learning.decision;

import io.github.tetradssd.Internal;
import java.util.Set;

/**
 * What the reading of a study found that limits its arrows.
 *
 * @param isComposition whether the variables are shares of a whole
 * @param unequallyLost the targets whose experiments lost another share of their rows than the
 *     controls
 */
@Internal
public record DataLimits(boolean isComposition, Set<String> unequallyLost) {}
