/** The tasks that the settings serve, and what each takes by default. */
package io.github.tetradssd.task;
