/** Phrases that the reports of plans, simulations and orientations share. */
package io.github.tetradssd.report.words;
