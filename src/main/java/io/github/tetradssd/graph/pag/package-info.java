/** What follows for the circles of a PAG once some of them are settled. */
package io.github.tetradssd.graph.pag;
