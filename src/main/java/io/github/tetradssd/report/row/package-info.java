/** The rows that tables for people and records for machines are both made from. */
package io.github.tetradssd.report.row;
