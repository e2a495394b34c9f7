/** Which rows may be compared with which: batches, pairs, and an experiment with its controls. */
package io.github.tetradssd.study.arms;
