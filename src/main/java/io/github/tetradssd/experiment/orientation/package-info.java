/** Orienting a graph from real experiments, and planning the next round. */
package io.github.tetradssd.experiment.orientation;
