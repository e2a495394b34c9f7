/** Signs that an experiment is not what its tests assume. */
package io.github.tetradssd.trial.checks;
