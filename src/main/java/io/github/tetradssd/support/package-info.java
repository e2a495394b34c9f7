/** What every other package may need: wording, limits, seeds, threads and the codes of warnings. */
package io.github.tetradssd.support;
