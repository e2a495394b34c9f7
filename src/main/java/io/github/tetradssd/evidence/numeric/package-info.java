/** Series, quadrature rules and random variates. Knows nothing of edges. */
package io.github.tetradssd.evidence.numeric;
