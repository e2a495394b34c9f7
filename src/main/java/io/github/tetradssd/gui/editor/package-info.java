/** The boxes' editors and their tabs. */
package io.github.tetradssd.gui.editor;
