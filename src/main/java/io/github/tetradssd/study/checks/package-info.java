/** Every check on a study's rows and columns, for both routes. */
package io.github.tetradssd.study.checks;
