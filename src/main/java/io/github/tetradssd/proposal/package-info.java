/** The experiments, and their sizes, that settle the open edges of a learned graph. */
package io.github.tetradssd.proposal;
