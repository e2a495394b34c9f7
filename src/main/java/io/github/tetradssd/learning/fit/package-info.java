/** Fitting the posterior to a coded study, and reading a graph and its effects from it. */
package io.github.tetradssd.learning.fit;
