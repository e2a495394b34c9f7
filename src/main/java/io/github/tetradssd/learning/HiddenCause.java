package io.github.tetradssd.learning;

import java.util.List;

/**
 * Something unmeasured that moves several variables.
 *
 * @param name its name in the graph, such as H1
 * @param variables the variables that it moves, sorted
 * @param isGlobal whether it moves nearly every variable the same way, as depth or the amount
 *     loaded does
 */
public record HiddenCause(String name, List<String> variables, boolean isGlobal) {}
