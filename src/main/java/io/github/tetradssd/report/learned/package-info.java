/** What people read about a learned graph. */
package io.github.tetradssd.report.learned;
