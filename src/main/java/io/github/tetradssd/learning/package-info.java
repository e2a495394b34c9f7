/** One graph from all of a study's rows, with a probability for every arrow. */
package io.github.tetradssd.learning;
