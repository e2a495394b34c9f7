/** The kinds of experiment: what each promises, how it is simulated, and how its data are read. */
package io.github.tetradssd.intervention;
