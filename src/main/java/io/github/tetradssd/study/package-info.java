/** One table of a study's rows, with what was done to each. */
package io.github.tetradssd.study;
