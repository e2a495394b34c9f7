/** Tests whose design is fixed in advance: two arms, or doses scaled to their spread. */
package io.github.tetradssd.evidence.contrast;
