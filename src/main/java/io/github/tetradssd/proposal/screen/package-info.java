/** Sizes a screen from a pilot, with no model of the graph. */
package io.github.tetradssd.proposal.screen;
