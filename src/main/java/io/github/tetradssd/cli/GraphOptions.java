package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.KnowledgeFile;
import io.github.tetradssd.io.graph.MatrixCoding;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The graph and the knowledge about it. */
final class GraphOptions {
  @Option(
      names = {"--graph", "--external-graph"},
      paramLabel = "FILE",
      order = -19,
      description =
          "The CPDAG or PAG: Tetrad's text, JSON or XML, causal-cmd's output, DOT, GraphML, an edge"
              + " list, an adjacency matrix and more.")
  @Nullable Path graph;

  @Option(
      names = "--knowledge",
      paramLabel = "FILE",
      order = -15,
      description = "Tetrad's knowledge file: tiers, and required and forbidden edges.")
  @Nullable Path knowledge;

  @Option(
      names = "--matrix-coding",
      paramLabel = "NAME",
      order = 67,
      description =
          "How an adjacency matrix codes edges: pcalg, row-to-column, causal-learn or pcalg-pag.")
  @Nullable String coding;

  CausalGraph read(Supplier<List<String>> columns, List<Warning> notes) {
    if (graph == null) {
      throw new InputException("There is no graph. Give one with --graph FILE.");
    }
    return GraphFile.read(
        graph, coding == null ? null : MatrixCoding.named(coding), columns, notes);
  }

  BackgroundKnowledge knowledge(List<String> variables, List<Warning> notes) {
    return knowledge == null
        ? BackgroundKnowledge.NONE
        : KnowledgeFile.read(knowledge, variables, notes);
  }
}
