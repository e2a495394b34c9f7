/** Makes one study table from a user's files, Data boxes or data frames. */
package io.github.tetradssd.study.reading;
