/** Finding the user's Tetrad or causal-cmd, and starting it on one class loader with us. */
package io.github.tetradssd.host;
