/** Reading data and costs. */
package io.github.tetradssd.io.table;
