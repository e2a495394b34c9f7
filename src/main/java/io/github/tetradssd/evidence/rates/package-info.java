/** The test of a discrete neighbour, which compares how often one outcome occurs in two arms. */
package io.github.tetradssd.evidence.rates;
