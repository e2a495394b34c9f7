/** Reading and writing graphs, and reading knowledge about them. */
package io.github.tetradssd.io.graph;
