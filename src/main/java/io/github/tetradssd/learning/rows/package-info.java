/** Turning a study table into the complete rows, as numbers, that a graph is learned from. */
package io.github.tetradssd.learning.rows;
