package io.github.tetradssd.gui.editor;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.ProposeBox;
import io.github.tetradssd.gui.form.RowsForm;
import io.github.tetradssd.gui.widget.ChartView;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.learned.ProposalWords;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/**
 * The editor of a {@link ProposeBox}. Proposing can take minutes, so after a change it waits until
 * the user asks.
 */
@Internal
@SuppressWarnings("serial")
public final class ProposeEditor extends BoxEditor {
  /** With up to this many columns, the first proposal takes seconds, and starts by itself. */
  private static final int FEW_COLUMNS = 20;

  private final ProposeBox box;
  private final RowsForm form;
  private final JTextArea instructions = Widgets.prose("");
  private final ChartView curve = new ChartView();
  private final LearnedView graph = new LearnedView();
  private final RehearsalView rehearsal;
  private @Nullable Proposal proposal;
  private boolean opened;

  private record Drawn(Proposal proposal, LearnedView.Drawn today) {}

  /** Opens a box. */
  public ProposeEditor(ProposeBox box) {
    super("propose");
    this.box = box;
    form = new RowsForm(box, box.task(), this::modelChanged, this::fail);
    rehearsal = new RehearsalView(box);
    instructions.setName("instructions");
    setViews(
        form.view(),
        List.of(
            Map.entry(
                "Experiments",
                Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.5, Widgets.scroll(instructions), curve)),
            Map.entry("The graph today", graph)));
  }

  @Override
  void refresh() {
    form.refresh();

    boolean quick =
        box.hasProposal() || (!opened && box.getDataModel().getVariables().size() <= FEW_COLUMNS);
    opened = true;
    if (quick) {
      start();
    } else {
      await(
          "Choose what you can do on the left, and then press Propose. It may take a few"
              + " minutes.",
          "Propose");
    }
  }

  @Override
  void start() {
    rehearsal.clear();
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
    graph.clear();
    rehearsal.clear();
  }

  @Override
  List<Exporter.Item> exports() {
    return proposal == null
        ? List.of()
        : Stream.of(
                Exporter.of(Report.of(proposal), "proposal"),
                curve.exports("The chart of other totals", "totals"),
                graph.exports(),
                rehearsal.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void show(Drawn drawn) {
    Proposal made = drawn.proposal();
    proposal = made;
    ProposalWords words = ProposalWords.of(made);
    setRemark(Dialect.EDITOR.respell(words.caveat()));
    instructions.setText(
        Stream.concat(
                Stream.of(String.join("\n", words.instructions())),
                words.remarks().stream().map(Dialect.EDITOR::respell))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n\n")));
    curve.show(words.chart().stream().toList());
    graph.show(drawn.today());
    rehearsal.offer(made.totalSamples() > 0);
    showTab("Rehearsal", rehearsal, box.truth().isPresent());
  }
}
