/** From decisive tests to arrows, by Meek's rules. */
package io.github.tetradssd.experiment.inference;
