/** Counting and sampling the DAGs of a chain component, and their parent sets. */
package io.github.tetradssd.graph.dags;
