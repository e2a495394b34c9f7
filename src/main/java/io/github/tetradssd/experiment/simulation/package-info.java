/** Running experiments in simulated worlds, and the choices that rest on that. */
package io.github.tetradssd.experiment.simulation;
