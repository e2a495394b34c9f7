/** The scores of section 11 of the method, from a study that has been coded as numbers. */
package io.github.tetradssd.posterior.score;
