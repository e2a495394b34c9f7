/** Swing parts that know nothing of our boxes: tables, charts, drawings and background work. */
package io.github.tetradssd.gui.widget;
