/** The left side of the editors: the settings, and what each data set is. */
package io.github.tetradssd.gui.form;
