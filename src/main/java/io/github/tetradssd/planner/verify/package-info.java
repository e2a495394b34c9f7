/** Choosing the search's arrows to verify, and joining them to the chain components. */
package io.github.tetradssd.planner.verify;
