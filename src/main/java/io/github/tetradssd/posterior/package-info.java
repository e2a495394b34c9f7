/** A posterior over DAGs, and the scores and rules that define it. */
package io.github.tetradssd.posterior;
