package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.ProposalSchema;
import io.github.tetradssd.support.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/**
 * The report of a rehearsal.
 *
 * @param rehearsal the rehearsal
 */
@Internal
public record RehearsalReport(Rehearsal rehearsal) implements Report {
  /** What one rehearsal can show. */
  public static final String CAVEAT =
      "This is one draw of the experiments, so it may do better or worse than was expected.";

  @Override
  public String answer() {
    long open = rehearsal.open();
    long settled = rehearsal.settled();
    String wrong = rehearsal.wrong() == 0 ? "none" : Words.whole(rehearsal.wrong());
    boolean circles = rehearsal.before().hasCircles();
    String noun = circles ? "circle" : "open edge";
    return "In this rehearsal, "
        + Words.count(rehearsal.rows().rows(), "sample")
        + (open == 1
            ? (settled == 1 ? " settled" : " did not settle") + " the " + noun
            : " settled " + Words.whole(settled) + " of the " + Words.count(open, noun))
        + (circles
            ? ", and gave " + wrong + " the wrong mark."
            : ", and turned " + wrong + " backward.");
  }

  /** Returns the counts of all the edges against the truth, before and after. */
  public Table<Map.Entry<String, CausalGraph>> counts() {
    Table<Map.Entry<String, CausalGraph>> table =
        Table.of(
                List.of(
                    Map.entry("Before", rehearsal.before()), Map.entry("After", rehearsal.after())))
            .words("Against the true graph", Map.Entry::getKey);
    for (EdgeMatch match : EnumSet.complementOf(EnumSet.of(EdgeMatch.ABSENT))) {
      table =
          table.amount(
              Words.capitalised(Words.id(match)),
              graph -> match.count(graph.getValue(), rehearsal.truth()));
    }
    return table;
  }

  private Table<Link> edges(List<Link> pairs) {
    return Table.of(pairs)
        .words("True edge", rehearsal.truth()::spell)
        .words(
            "Before", pair -> Words.id(EdgeMatch.of(pair, rehearsal.before(), rehearsal.truth())))
        .words("After", pair -> Words.id(EdgeMatch.of(pair, rehearsal.after(), rehearsal.truth())));
  }

  @Override
  public List<Warning> warnings() {
    return rehearsal.warnings();
  }

  @Override
  public String text(boolean full) {
    return new TextPage()
        .answer(answer())
        .table("", counts(), 0)
        .table("", edges(full ? rehearsal.pairs() : List.of()), 0)
        .paragraph(CAVEAT)
        .toString();
  }

  @Override
  public String json() {
    return ProposalSchema.json(rehearsal);
  }

  @Override
  public String csv() {
    return ProposalSchema.csv(rehearsal);
  }

  @Override
  public String graph() {
    return GraphText.write(rehearsal.after());
  }

  @Override
  public String html() {
    return Figures.graph(
            new HtmlPage("A rehearsal in the true model", answer())
                .table("", counts(), 0)
                .note(CAVEAT),
            GraphPictures.of(rehearsal))
        .warnings(warningLines(false), warningLines(true))
        .table("Edges", edges(rehearsal.pairs()), 0)
        .finish();
  }

  @Override
  public Map<String, Sketch> figures() {
    return Figures.startingWith(GraphPictures.of(rehearsal));
  }
}
