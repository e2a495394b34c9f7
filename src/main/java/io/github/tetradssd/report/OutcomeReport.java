package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.report.learned.OutcomeWords;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.LearningSchema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The report of what moves an outcome. That of the whole graph follows it.
 *
 * @param whole the report of the graph
 * @param words the sentences of the outcome
 */
record OutcomeReport(LearningReport whole, OutcomeWords words) implements Report {
  /** A page lists at most so many effects. */
  private static final int MOST_LISTED = 500;

  OutcomeReport(LearnedGraph result) {
    this(new LearningReport(result), new OutcomeWords(result));
  }

  @Override
  public String answer() {
    return words.answer();
  }

  @Override
  public List<Warning> warnings() {
    return whole.warnings();
  }

  @Override
  public String text(boolean full) {
    TextPage page = new TextPage(full).answer(answer()).table("", words.effects(), words::table);
    if (full) {
      return page.lines(words.paths())
              .paragraph(words.pathsCaveat())
              .paragraph(words.notCauses())
              .paragraph(words.caveat())
          + "\n"
          + whole.text(true);
    }
    return page.paragraph(
            words.paths().stream()
                .findFirst()
                .map(first -> first + " " + words.pathsCaveat())
                .orElse(""))
        .paragraph((words.notCauses() + " " + words.caveat()).strip())
        .toString();
  }

  @Override
  public String json() {
    return whole.json();
  }

  @Override
  public String csv() {
    return whole.csv();
  }

  @Override
  public String graph() {
    return whole.graph();
  }

  @Override
  public String html() {
    HtmlPage page = new HtmlPage("What moves " + words.name(), answer());
    words.plot().ifPresent(plot -> page.figures(List.of(Svg.of(plot))).note(words.plotKey()));
    page.table("", words.table(words.effects().stream().limit(MOST_LISTED).toList()), 0)
        .paragraph(words.notCauses())
        .note(words.caveat());
    if (!words.paths().isEmpty()) {
      page.heading("Through what").paragraphs(words.paths()).note(words.pathsCaveat());
    }
    surroundings()
        .ifPresent(
            near -> page.heading("The graph around the outcome").figures(List.of(Svg.of(near))));
    return whole.finish(page, true, words.method());
  }

  private Optional<Sketch> surroundings() {
    return words.surroundings(LearnedWords.picture(whole.result()));
  }

  @Override
  public Map<String, Supplier<String>> tables() {
    Map<String, Supplier<String>> tables = new TreeMap<>(whole.tables());
    tables.put("effects", () -> LearningSchema.effectsCsv(whole.result()));
    return tables;
  }

  @Override
  public Map<String, Sketch> figures() {
    Map<String, Sketch> figures = whole.figures();
    words.plot().ifPresent(plot -> figures.put("effects", plot));
    surroundings().ifPresent(near -> figures.put("outcome", near));
    return figures;
  }
}
