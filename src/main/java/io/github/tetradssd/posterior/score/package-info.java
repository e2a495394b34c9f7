/** The scores of "Learning" in docs/method.md, from a study that has been coded as numbers. */
package io.github.tetradssd.posterior.score;
