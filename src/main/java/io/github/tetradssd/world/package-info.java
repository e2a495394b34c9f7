/** Possible truths in which experiments can be run, for both routes. */
package io.github.tetradssd.world;
