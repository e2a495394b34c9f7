package io.github.tetradssd.learning;

/** What a learned graph has between two variables, and what that rests on. */
public enum EdgeKind {
  /** An arrow whose tail was moved by an experiment, and whose head responded. */
  SHOWN,
  /** An arrow that rests on correlations, or on its tail not responding when its head was moved. */
  INFERRED,
  /** An edge whose direction is open. */
  OPEN,
  /** Each variable responded when the other was moved. The graph has an arrow each way. */
  LOOP,
  /**
   * The two vary together, yet neither responded when the other was moved. The graph has a
   * bidirected edge.
   */
  CONFOUNDED,
  /** No edge. */
  ABSENT
}
