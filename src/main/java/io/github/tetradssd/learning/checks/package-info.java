/** Checks of what a learned graph assumes. */
package io.github.tetradssd.learning.checks;
