/** Our algorithm as causal-cmd and the Search box run it. */
package io.github.tetradssd.tetrad.algorithm;
