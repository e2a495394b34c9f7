/** The views of a learned graph, which the editors that learn and propose share. */
package io.github.tetradssd.gui.learned;
