/** Choosing experiments and their sizes by a quick estimate of what they would settle. */
package io.github.tetradssd.proposal.design;
