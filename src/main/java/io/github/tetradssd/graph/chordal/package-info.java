/** Sets of vertices, and the clique tree of a chordal graph. */
package io.github.tetradssd.graph.chordal;
