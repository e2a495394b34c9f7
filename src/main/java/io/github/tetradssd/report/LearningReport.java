package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.figure.HeatMap;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.LearningSchema;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The report of a learned graph.
 *
 * @param result the graph
 */
record LearningReport(LearnedGraph result) implements Report {

  private static final int MOST_RESPONSES = 2000;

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
    TextPage page =
        new TextPage(full)
            .answer(answer())
            .paragraph(LearnedWords.summary(result))
            .table(
                "",
                LearnedTables.edges(result, true),
                edges -> LearnedTables.ofEdges(result, edges));
    List<String> hidden = LearnedWords.hiddenCauses(result);
    if (!full) {
      List<String> sideEffects =
          LearnedTables.likelySideEffects(result).stream()
              .map(each -> each.treatment() + " on " + each.variable())
              .toList();
      return page.paragraph(
              Stream.of(
                      hidden.size() > 1
                          ? Words.whole(hidden.size()) + " unmeasured causes were found."
                          : String.join("", hidden),
                      sideEffects.isEmpty()
                          ? ""
                          : "Likely side effects: " + Words.list(sideEffects) + ".",
                      LearnedWords.changes(result),
                      result.drift() > 0 ? LearnedWords.handling(result) : "",
                      LearnedWords.caveat(result),
                      "--full gives the details.")
                  .filter(words -> !words.isEmpty())
                  .collect(Collectors.joining(" ")))
          .toString();
    }
    return page.paragraph(String.join(" ", hidden))
        .table(
            "Possible edges that the graph leaves out",
            LearnedTables.ofEdges(result, LearnedTables.edges(result, false)),
            0)
        .table(
            LearnedWords.responses(result),
            LearnedTables.responses(result, result.settings().gamma().orElseThrow()),
            LearnedTables::ofResponses)
        .paragraph(LearnedWords.changes(result))
        .table("", result.changes().orElse(List.of()), LearnedTables::ofChanges)
        .table("Side effects", result.sideEffects(), LearnedTables::ofSideEffects)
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
    HtmlPage page =
        new HtmlPage("A graph learned from all the rows", answer())
            .paragraph(LearnedWords.summary(result))
            .paragraphs(LearnedWords.hiddenCauses(result));
    Figures.graph(page, GraphPictures.of(result))
        .warnings(warningLines(false), warningLines(true))
        .table("Edges", LearnedTables.ofEdges(result, LearnedTables.edges(result, true)), 0)
        .note(LearnedWords.caveat(result));
    List<LearnedEdge> possible = LearnedTables.edges(result, false);
    if (!possible.isEmpty()) {
      page.folded(
          Words.count(possible.size(), "possible edge") + " that the graph leaves out",
          false,
          () -> page.table("", LearnedTables.ofEdges(result, possible), 0));
    }
    HeatMap.of(result.measured().responses()).ifPresent(map -> responses(page, map));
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

  private void responses(HtmlPage page, Sketch map) {
    List<ObservedResponse> shown =
        LearnedTables.responses(result, result.settings().gamma().orElseThrow());
    page.heading("What the experiments did")
        .paragraph(LearnedWords.responses(result))
        .figures(
            Stream.concat(
                    Stream.of(Svg.of(map)),
                    Charts.agreement(result).map(Chart::sketch).map(Svg::of).stream())
                .toList())
        .note(HeatMap.KEY + HeatMap.omitted(result.measured().responses()))
        .table("", LearnedTables.ofResponses(shown.stream().limit(MOST_RESPONSES).toList()), 0)
        .note(
            shown.size() > MOST_RESPONSES
                ? "These are the clearest "
                    + Words.whole(MOST_RESPONSES)
                    + "; the CSV of responses has them all."
                : "");
  }

  @Override
  public Map<String, Supplier<String>> tables() {
    return result.measured().responses().contrasts().isEmpty()
        ? Map.of()
        : Map.of("responses", () -> LearningSchema.responsesCsv(result));
  }

  @Override
  public Map<String, Sketch> figures() {
    Map<String, Sketch> figures = Figures.startingWith(GraphPictures.of(result));
    HeatMap.of(result.measured().responses()).ifPresent(map -> figures.put("responses", map));
    Charts.agreement(result).ifPresent(chart -> figures.put("predictions", chart.sketch()));
    return figures;
  }
}
