/** The size of an experiment that tests one cause of an outcome. */
package io.github.tetradssd.proposal.outcome;
