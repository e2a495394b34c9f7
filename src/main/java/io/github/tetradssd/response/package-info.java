/**
 * What each experiment did to each variable, from comparisons of randomised rows alone, and the
 * arrows that follow from that. Nothing here assumes a graph.
 */
package io.github.tetradssd.response;
