package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.report.learned.ProposalWords;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.ProposalSchema;
import io.github.tetradssd.report.schema.RunSheet;
import io.github.tetradssd.settings.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The report of a proposal.
 *
 * @param proposal the proposal
 * @param words its sentences
 */
record ProposalReport(Proposal proposal, ProposalWords words) implements Report {
  private static final int FIRST_CHOICES = 4;

  @Override
  public String answer() {
    return words.answer();
  }

  @Override
  public List<Warning> warnings() {
    return proposal.warnings();
  }

  @Override
  public String text(boolean full) {
    TextPage page =
        new TextPage(full)
            .answer(answer())
            .lines(words.instructions())
            .table("", words.choices(full ? Integer.MAX_VALUE : FIRST_CHOICES), 0);
    (full ? words.remarks() : words.briefRemarks()).forEach(page::paragraph);
    if (full) {
      page.table(words.curveTitle(), words.curve(), 0)
          .paragraph(words.grant().isEmpty() ? "" : "For a grant application: " + words.grant())
          .table("The graph today", edges(), 0);
    }
    return page.paragraph(full ? caveat() : words.mainCaveat()).toString();
  }

  @Override
  public String json() {
    return ProposalSchema.json(proposal);
  }

  @Override
  public String csv() {
    return ProposalSchema.csv(proposal);
  }

  @Override
  public String graph() {
    return GraphText.withProbabilities(proposal.today().graph());
  }

  @Override
  public Optional<RunSheet> sheet() {
    return RunSheet.of(proposal);
  }

  @Override
  public String html() {
    HtmlPage page =
        new HtmlPage(words.title(), answer())
            .paragraphs(words.instructions())
            .table("", words.choices(Integer.MAX_VALUE), 0)
            .paragraphs(words.remarks())
            .note(caveat())
            .warnings(warningLines(false), warningLines(true))
            .figures(words.chart().map(Chart::sketch).map(Svg::of).stream().toList());
    if (!words.grant().isEmpty()) {
      page.heading("A paragraph for the grant").paragraph(words.grant());
    }
    if (proposal.today().graph().variables().size() > 1) {
      Figures.graph(page.heading("The graph today"), GraphPictures.of(proposal));
    }
    return page.folded(
            "Details",
            false,
            () ->
                page.table(words.curveTitle(), words.curve(), 0)
                    .table("Edges", edges(), 0)
                    .table(
                        "Settings", LearnedTables.ofSettings(Task.PROPOSE, proposal.settings()), 0))
        .heading("Methods")
        .paragraph(words.method())
        .note(MethodsText.REFERENCE)
        .finish();
  }

  private Table<?> edges() {
    return LearnedTables.ofEdges(proposal.today(), LearnedTables.edges(proposal.today(), true));
  }

  @Override
  public Map<String, Supplier<String>> tables() {
    return proposal
        .levers()
        .map(own -> Map.<String, Supplier<String>>of("levers", () -> ProposalSchema.csv(own)))
        .orElse(Map.of());
  }

  @Override
  public Map<String, Sketch> figures() {
    Map<String, Sketch> figures = Figures.startingWith(GraphPictures.of(proposal));
    words.chart().ifPresent(chart -> figures.put("curve", chart.sketch()));
    return figures;
  }

  private String caveat() {
    return ((proposal.trial().isPresent() ? "" : LearnedWords.reading(proposal.today()))
            + " "
            + words.caveat())
        .strip();
  }
}
