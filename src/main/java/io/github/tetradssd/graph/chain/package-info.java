/** From a search's graph to its chain components: knowledge, Meek's rules and cycles. */
package io.github.tetradssd.graph.chain;
