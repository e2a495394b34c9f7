package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.ProposalWords;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.ProposalSchema;
import io.github.tetradssd.report.schema.RunSheet;
import io.github.tetradssd.settings.Task;
import java.util.List;
import java.util.Optional;

/**
 * The report of a proposal.
 *
 * @param proposal the proposal
 */
record ProposalReport(Proposal proposal) implements Report {
  @Override
  public String answer() {
    return ProposalWords.answer(proposal);
  }

  @Override
  public List<Warning> warnings() {
    return proposal.warnings();
  }

  @Override
  public String text(boolean full) {
    TextPage page =
        new TextPage()
            .answer(answer())
            .lines(ProposalWords.instructions(proposal), full)
            .paragraph(ProposalWords.promise(proposal));
    ProposalWords.unsettleable(proposal).forEach(page::paragraph);
    if (full) {
      page.table("What other totals would buy", ProposalWords.curve(proposal), 0)
          .table(
              "The graph today",
              LearnedTables.ofEdges(proposal.today(), LearnedTables.edges(proposal.today(), true)),
              0);
    }
    return page.paragraph(ProposalWords.caveat(proposal)).toString();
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
        new HtmlPage("Experiments for the whole graph", answer())
            .paragraphs(ProposalWords.instructions(proposal))
            .paragraph(ProposalWords.promise(proposal))
            .paragraphs(ProposalWords.unsettleable(proposal))
            .note(ProposalWords.caveat(proposal))
            .warnings(warningLines(false), warningLines(true))
            .figures(
                proposal.curve().isEmpty() ? List.of() : List.of(Svg.of(Charts.curve(proposal))))
            .heading("The graph today")
            .note(GraphPicture.LEARNED_KEY)
            .figures(
                GraphPicture.of(proposal.today()).largestParts().stream().map(Svg::of).toList());
    return page.folded(
            "Details",
            false,
            () ->
                page.table("What other totals would buy", ProposalWords.curve(proposal), 0)
                    .table(
                        "Edges",
                        LearnedTables.ofEdges(
                            proposal.today(), LearnedTables.edges(proposal.today(), true)),
                        0)
                    .table(
                        "Settings", LearnedTables.ofSettings(Task.PROPOSE, proposal.settings()), 0))
        .heading("Methods")
        .paragraph(ProposalWords.method(proposal))
        .note(MethodsText.REFERENCE)
        .finish();
  }
}
