/** Tables and pages for people, as text and as HTML. */
package io.github.tetradssd.report.page;
