package io.github.tetradssd.learning;

import java.util.Optional;

/**
 * A treatment's effect on a variable that is not its target, and that the graph does not explain.
 *
 * @param treatment the treatment's label
 * @param variable the variable
 * @param probability the probability that there is such an effect
 * @param effect its size, unless too few drawn graphs have it
 */
public record SideEffect(
    String treatment, String variable, double probability, Optional<DirectEffect> effect) {}
