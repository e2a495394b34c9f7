/** Choosing a component's targets. */
package io.github.tetradssd.planner.targets;
