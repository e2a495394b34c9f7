/** Measuring what a design settles, by running and learning from it in simulation. */
package io.github.tetradssd.proposal.promise;
