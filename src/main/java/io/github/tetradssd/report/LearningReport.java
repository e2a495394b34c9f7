package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.report.figure.HeatMap;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.learned.ComparisonWords;
import io.github.tetradssd.report.learned.CurveWords;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.LearningSchema;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
  private static final int LISTED_EDGES = 6;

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
    ComparisonWords comparisons = new ComparisonWords(result);
    return (full ? fullText(comparisons) : firstScreen(comparisons)).toString();
  }

  /**
   * There is room for one table: that of the comparisons if any stand out, and else that of the
   * edges.
   */
  private TextPage firstScreen(ComparisonWords comparisons) {
    TextPage page =
        new TextPage(false).answer(answer()).table("", comparisons.leading(), comparisons::table);
    if (comparisons.isTrial()) {
      return page.paragraph(comparisons.caveat())
          .paragraph(
              result.graph().variables().size() == 1
                  ? ""
                  : joined(
                      LearnedWords.graph(result), "--full gives that graph, and what it assumes."));
    }
    if (comparisons.leading().isEmpty()) {
      page.paragraph(LearnedWords.briefSummary(result))
          .table(
              "", LearnedTables.edges(result, true), edges -> LearnedTables.ofEdges(result, edges));
    } else {
      page.paragraph(
          joined(LearnedWords.edges(result, LISTED_EDGES), LearnedWords.briefSummary(result)));
    }
    List<String> hidden = LearnedWords.hiddenCauses(result);
    List<String> sideEffects =
        LearnedTables.likelySideEffects(result).stream()
            .map(each -> each.treatment() + " on " + each.variable())
            .toList();
    return page.paragraph(
        joined(
            hidden.size() > 1
                ? Words.whole(hidden.size()) + " unmeasured causes were found."
                : String.join("", hidden),
            new CurveWords(result).summary(),
            sideEffects.isEmpty() ? "" : "Likely side effects: " + Words.list(sideEffects, 3) + ".",
            LearnedWords.changes(result),
            result.drift() > 0
                    || result.measured().responses().drift().source() == Drift.Source.NOTHING
                ? LearnedWords.drift(result)
                : "",
            LearnedWords.mainCaveat(result),
            "--full gives the details."));
  }

  private static String joined(String... sentences) {
    return Stream.of(sentences).filter(words -> !words.isEmpty()).collect(Collectors.joining(" "));
  }

  private TextPage fullText(ComparisonWords comparisons) {
    List<LearnedEdge> edges = LearnedTables.edges(result, true);
    return new TextPage()
        .answer(answer())
        .table("", comparisons.all(), comparisons::table)
        .paragraph(comparisons.all().isEmpty() ? "" : comparisons.caveat())
        .paragraph(LearnedWords.summary(result))
        .table("", edges, some -> LearnedTables.ofEdges(result, some))
        .lines(
            edges.stream()
                .flatMap(edge -> LearnedWords.explanations(result, edge).stream())
                .toList())
        .lines(new CurveWords(result).sentences())
        .paragraph(LearnedWords.treatmentArrows(result))
        .paragraph(String.join(" ", LearnedWords.hiddenCauses(result)))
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
        .paragraph(joined(LearnedWords.handling(result), LearnedWords.caveat(result)));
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
    return finish(
        new HtmlPage(
            new ComparisonWords(result).isTrial()
                ? "What the treatments changed"
                : "A graph learned from all the rows",
            answer()),
        false,
        "");
  }

  /**
   * Adds the comparisons, the graph and the methods to a page, which may have other sections and
   * methods.
   */
  String finish(HtmlPage page, boolean hasSections, String moreMethods) {
    ComparisonWords comparisons = new ComparisonWords(result);
    comparisons.plot().ifPresent(plot -> comparisons(page, comparisons, plot));
    if (hasGraph()) {
      graph(page, hasSections || !comparisons.all().isEmpty());
    } else {
      page.warnings(warningLines(false), warningLines(true));
    }
    return page.table("Settings", LearnedTables.ofSettings(Task.LEARN, result.settings()), 0)
        .heading("Methods")
        .paragraph(comparisons.method() + LearnedWords.method(result) + moreMethods)
        .note(MethodsText.REFERENCE)
        .finish();
  }

  private boolean hasGraph() {
    return result.graph().variables().size() > 1;
  }

  private static void comparisons(HtmlPage page, ComparisonWords comparisons, Sketch plot) {
    List<TreatmentComparison> listed = comparisons.all().stream().limit(MOST_RESPONSES).toList();
    page.heading("Comparisons")
        .figures(List.of(Svg.of(plot)))
        .note(comparisons.plotKey())
        .paragraph(comparisons.caveat())
        .folded(
            "The table of " + Words.count(listed.size(), "comparison"),
            comparisons.isTrial(),
            () -> page.table("", comparisons.table(listed), 0));
  }

  private void graph(HtmlPage page, boolean followsOthers) {
    if (followsOthers) {
      page.heading("The graph");
    }
    page.paragraph(LearnedWords.summary(result)).paragraphs(LearnedWords.hiddenCauses(result));
    Figures.graph(page, LearnedWords.picture(result))
        .warnings(warningLines(false), warningLines(true))
        .table("Edges", LearnedTables.withReasons(result, LearnedTables.edges(result, true)), 0)
        .note(LearnedWords.caveat(result));
    List<LearnedEdge> possible = LearnedTables.edges(result, false);
    if (!possible.isEmpty()) {
      page.folded(
          Words.count(possible.size(), "possible edge") + " that the graph leaves out",
          false,
          () -> page.table("", LearnedTables.ofEdges(result, possible), 0));
    }
    if (!result.curves().isEmpty()) {
      CurveWords curves = new CurveWords(result);
      page.heading("Curved relations")
          .paragraphs(curves.sentences())
          .figures(curves.plots().stream().map(Svg::of).toList())
          .note(curves.key());
    }
    HeatMap.of(result.measured().responses()).ifPresent(map -> responses(page, map));
    page.table(
            "Side effects", LearnedTables.ofSideEffects(LearnedTables.likelySideEffects(result)), 1)
        .paragraph(LearnedWords.handling(result))
        .table(
            "Changes from the given graph",
            LearnedTables.ofChanges(result.changes().orElse(List.of())),
            1)
        .paragraph(LearnedWords.changes(result));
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
        : new TreeMap<>(
            Map.of(
                "comparisons",
                () -> LearningSchema.comparisonsCsv(result),
                "responses",
                () -> LearningSchema.responsesCsv(result)));
  }

  @Override
  public Map<String, Sketch> figures() {
    Map<String, Sketch> figures =
        hasGraph() ? Figures.startingWith(LearnedWords.picture(result)) : new LinkedHashMap<>();
    new ComparisonWords(result).plot().ifPresent(plot -> figures.put("comparisons", plot));
    new CurveWords(result).figure().ifPresent(plots -> figures.put("shapes", plots));
    HeatMap.of(result.measured().responses()).ifPresent(map -> figures.put("responses", map));
    Charts.agreement(result).ifPresent(chart -> figures.put("predictions", chart.sketch()));
    return figures;
  }
}
