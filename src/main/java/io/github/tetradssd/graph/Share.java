package io.github.tetradssd.graph;

import io.github.tetradssd.Internal;

/** The share of a bootstrap's graphs that join two variables by a mark. */
@Internal
public record Share(String a, String mark, String b, double value) {}
