/** The worlds that a posterior leaves possible, in which experiments are simulated. */
package io.github.tetradssd.proposal.worlds;
