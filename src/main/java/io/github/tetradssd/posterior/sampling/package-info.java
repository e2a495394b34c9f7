/** Finding good DAGs, and drawing from the posterior by Markov chains or by listing every DAG. */
package io.github.tetradssd.posterior.sampling;
