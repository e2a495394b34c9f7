/** The JSON and CSV of each result. Scripts rely on these fields, so they are only added to. */
package io.github.tetradssd.report.schema;
