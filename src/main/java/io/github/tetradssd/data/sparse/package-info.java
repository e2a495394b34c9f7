/** Matrices that are mostly 0, as single-cell counts are. */
package io.github.tetradssd.data.sparse;
