/** Charts and drawings of graphs, apart from the toolkit that shows them, and as SVG. */
package io.github.tetradssd.report.figure;
