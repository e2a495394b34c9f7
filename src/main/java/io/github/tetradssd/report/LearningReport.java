package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.LearningSchema;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Words;
import java.util.List;

/**
 * The report of a learned graph.
 *
 * @param result the graph
 */
record LearningReport(LearnedGraph result) implements Report {

  @Override
  public String answer() {
    return LearnedWords.answer(result);
  }

  @Override
  public List<Warning> warnings() {
    return result.warnings();
  }

  @Override
  public String text(boolean full) {
    return new TextPage()
        .answer(answer())
        .table("", LearnedTables.edges(result, true), LearnedTables::ofEdges, full)
        .table(
            "Possible edges that the graph leaves out",
            LearnedTables.ofEdges(full ? LearnedTables.edges(result, false) : List.of()),
            0)
        .paragraph(LearnedWords.changes(result))
        .table("", result.changes().orElse(List.of()), LearnedTables::ofChanges, full)
        .table(
            "Side effects",
            full ? result.sideEffects() : LearnedTables.likelySideEffects(result),
            LearnedTables::ofSideEffects,
            full)
        .paragraph((LearnedWords.handling(result) + " " + LearnedWords.caveat(result)).strip())
        .toString();
  }

  @Override
  public String json() {
    return LearningSchema.json(result);
  }

  @Override
  public String csv() {
    return LearningSchema.csv(result);
  }

  @Override
  public String graph() {
    return GraphText.withProbabilities(result.graph());
  }

  @Override
  public String html() {
    List<Drawing> parts = GraphPicture.of(result).largestParts();
    int undrawn =
        result.graph().variables().size()
            - parts.stream().mapToInt(part -> part.boxes().size()).sum();
    HtmlPage page =
        new HtmlPage("A graph learned from all the rows", answer())
            .figures(parts.stream().map(Svg::of).toList())
            .note(
                parts.isEmpty()
                    ? ""
                    : GraphPicture.LEARNED_KEY
                        + (undrawn == 0
                            ? ""
                            : " Not drawn, for lack of room or of an edge: "
                                + Words.count(undrawn, "variable")
                                + "."))
            .warnings(warningLines(false), warningLines(true))
            .table("Edges", LearnedTables.ofEdges(LearnedTables.edges(result, true)), 0)
            .note(LearnedWords.caveat(result));
    List<LearnedEdge> possible = LearnedTables.edges(result, false);
    if (!possible.isEmpty()) {
      page.folded(
          Words.count(possible.size(), "possible edge") + " that the graph leaves out",
          false,
          () -> page.table("", LearnedTables.ofEdges(possible), 0));
    }
    return page.table(
            "Side effects", LearnedTables.ofSideEffects(LearnedTables.likelySideEffects(result)), 1)
        .paragraph(LearnedWords.handling(result))
        .table(
            "Changes from the given graph",
            LearnedTables.ofChanges(result.changes().orElse(List.of())),
            1)
        .paragraph(LearnedWords.changes(result))
        .table("Settings", LearnedTables.ofSettings(Task.LEARN, result.settings()), 0)
        .heading("Methods")
        .paragraph(LearnedWords.method(result))
        .note(MethodsText.REFERENCE)
        .finish();
  }
}
