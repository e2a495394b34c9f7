/** One decision for each pair of variables, from what the model and the experiments say of it. */
package io.github.tetradssd.learning.decision;
