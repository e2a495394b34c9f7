/** Spending a budget across all components. */
package io.github.tetradssd.planner.budget;
