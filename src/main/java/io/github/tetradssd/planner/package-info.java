/** From a graph, its data and the settings to a plan. */
package io.github.tetradssd.planner;
