/** The types of value that a setting can take, each with its text and its plain data. */
package io.github.tetradssd.plan.value;
