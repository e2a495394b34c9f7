/** Settings as arguments and as JSON, and writing files. */
package io.github.tetradssd.io;
