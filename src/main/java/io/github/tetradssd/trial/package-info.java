/** One experiment's rows, lined up batch by batch for the test of an edge. */
package io.github.tetradssd.trial;
