/** The units to run at the bench, and rehearsing them in a known model. */
package io.github.tetradssd.bench;
