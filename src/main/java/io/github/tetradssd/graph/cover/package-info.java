/** The smallest and the cheapest sets of vertices that touch every edge. */
package io.github.tetradssd.graph.cover;
