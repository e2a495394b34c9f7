/** What runs inside a starting Tetrad to add our box to it. */
package io.github.tetradssd.gui.startup;
