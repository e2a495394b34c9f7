package io.github.tetradssd.gui.editor;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.ProposeBox;
import io.github.tetradssd.gui.form.RowsForm;
import io.github.tetradssd.gui.learned.LearnedView;
import io.github.tetradssd.gui.widget.ChartView;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.proposal.Lever;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.report.learned.ProposalWords;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/**
 * The editor of a {@link ProposeBox}. Proposing can take minutes, so it waits until the user asks,
 * or loads the results of a round.
 */
@Internal
@SuppressWarnings("serial")
public final class ProposeEditor extends BoxEditor {

  private final ProposeBox box;
  private final RowsForm form;
  private final ColumnsView columns;
  private final JTextArea instructions = Widgets.prose("");
  private final TableView<Lever> levers = new TableView<>("levers");
  private final JTextArea grant = Widgets.prose("");
  private final JComponent grantTab = Widgets.scroll(grant);
  private final ChartView curve = new ChartView();
  private final LearnedView graph = new LearnedView();
  private final RehearsalView rehearsal;
  private @Nullable Proposal proposal;
  private final ReadingQuestion question;
  private int sheets;

  private record Drawn(Proposal proposal, LearnedView.Drawn today) {}

  /** Opens a box. */
  public ProposeEditor(ProposeBox box) {
    super("propose");
    this.box = box;
    form = new RowsForm(box, box.task(), this::modelChanged, this::fail);
    columns = ColumnsView.of(box, form);
    rehearsal = new RehearsalView(box, this::outdateChildren);
    question = new ReadingQuestion(box, form::changed);
    setQuestion(question);
    sheets = box.loadedSheets().size();
    instructions.setName("instructions");
    grant.setName("grant");
    setViews(
        form.view(),
        List.of(
            Map.entry(
                "Experiments",
                Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.5, Widgets.scroll(instructions), curve)),
            Map.entry("The graph today", graph),
            Map.entry("Columns", columns)));
  }

  @Override
  void refresh() {
    form.refresh();
    columns.showSoon(box::columns);

    boolean loaded = box.loadedSheets().size() > sheets;
    sheets = box.loadedSheets().size();
    if (loaded || box.hasProposal()) {
      start();
      return;
    }
    await("Choose what you can do on the left, and then press Propose.", "Propose");
    instructions.setText(
        "The experiments will be listed here. Working them out takes from a few seconds to a few"
            + " minutes.");
    preview(
        progress -> {
          LearnedGraph today = box.learn(progress);
          return new LearnedView.Drawn(today, LearnedWords.picture(today));
        },
        today -> {
          setRemark(
              Report.of(today.result()).answer() + " " + LearnedWords.reading(today.result()));
          graph.show(today);
          question.askAbout(today.result());
        });
  }

  @Override
  void start() {
    rehearsal.clear();
    instructions.setText("Working out the next experiments\u2026");
    curve.show(List.of());
    compute(
        progress -> {
          Proposal made = box.propose(progress);
          return new Drawn(made, new LearnedView.Drawn(made.today(), GraphPictures.of(made)));
        },
        drawn -> Report.of(drawn.proposal()),
        this::show);
  }

  @Override
  void clear() {
    proposal = null;
    instructions.setText("");
    curve.show(List.of());
    levers.clear();
    grant.setText("");
    graph.clear();
    rehearsal.clear();
  }

  @Override
  List<Exporter.Item> exports() {
    return proposal == null
        ? List.of()
        : Stream.of(
                Exporter.of(Report.of(proposal), "proposal"),
                curve.exports("The chart of other sizes", "curve"),
                graph.exports(),
                rehearsal.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void show(Drawn drawn) {
    Proposal made = drawn.proposal();
    proposal = made;
    columns.show(made.columns());
    question.askAbout(made.today());
    ProposalWords words = ProposalWords.of(made);
    setRemark(
        (LearnedWords.reading(made.today()) + " " + Dialect.EDITOR.respell(words.caveat()))
            .strip());
    instructions.setText(
        Stream.concat(
                Stream.of(String.join("\n", words.instructions())),
                Stream.concat(
                    words.remarks().stream().map(Dialect.EDITOR::respell),
                    Stream.of(
                        made.totalSamples() > 0
                            ? "Export the run sheet for the bench. Once it is filled in, load it on"
                                + " the left."
                            : "")))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n\n")));
    curve.show(words.chart().stream().toList());
    graph.show(drawn.today());
    levers.show(words.choices(Integer.MAX_VALUE));
    showTab("Levers", levers, made.levers().isPresent());
    grant.setText(words.grant());
    showTab("For the grant", grantTab, !words.grant().isEmpty());
    rehearsal.offer(made.totalSamples() > 0 && made.trial().isEmpty());
    showTab("Rehearsal", rehearsal, box.truth().isPresent());
  }
}
