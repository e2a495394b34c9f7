/** The models of our box in Tetrad's GUI. Saved files name these classes, so they never move. */
package io.github.tetradssd.gui;
