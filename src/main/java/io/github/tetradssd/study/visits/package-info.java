/** Units that were measured at several visits, in a long table or a wide one. */
package io.github.tetradssd.study.visits;
