package io.github.tetradssd.graph;

/** What one end of an edge says about the variable at that end. */
public enum Mark {
  /** The variable is a cause of the one at the other end. */
  TAIL,
  /** An arrowhead: the variable is not a cause of the one at the other end. */
  ARROW,
  /** It is not known whether the variable is a cause of the one at the other end. */
  CIRCLE
}
