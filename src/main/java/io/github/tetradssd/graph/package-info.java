/** Graphs of named variables, and what is known about their directions. No statistics. */
package io.github.tetradssd.graph;
