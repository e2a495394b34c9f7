/** Showing progress in a terminal. */
package io.github.tetradssd.cli.terminal;
