/** Paints figures, for the editors and for PNG files. It needs fonts, but no display. */
package io.github.tetradssd.report.raster;
