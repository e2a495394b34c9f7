package io.github.tetradssd.gui.editor;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.LearnBox;
import io.github.tetradssd.gui.form.RowsForm;
import io.github.tetradssd.gui.learned.ComparisonsView;
import io.github.tetradssd.gui.learned.CurvesView;
import io.github.tetradssd.gui.learned.LearnedView;
import io.github.tetradssd.gui.learned.OutcomeView;
import io.github.tetradssd.gui.learned.ResponsesView;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.SideEffect;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.learned.ComparisonWords;
import io.github.tetradssd.report.learned.CurveWords;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.LearnedWords;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The editor of a {@link LearnBox}. */
@Internal
@SuppressWarnings("serial")
public final class LearnEditor extends BoxEditor {
  private final LearnBox box;
  private final RowsForm form;
  private final ColumnsView columns;
  private final OutcomeView outcome = new OutcomeView();
  private final ComparisonsView comparisons = new ComparisonsView();
  private final LearnedView graph = new LearnedView();
  private final CurvesView curves = new CurvesView();
  private final ResponsesView responses = new ResponsesView();
  private final JTextArea handling = Widgets.prose("");
  private final TableView<SideEffect> sideEffects = new TableView<>("sideEffects");
  private final JTextArea changed = Widgets.prose("");
  private final TableView<GraphChange> changes = new TableView<>("changes");
  private final ReadingQuestion question;
  private @Nullable Report report;

  private record Drawn(
      Optional<OutcomeView.Drawn> outcome,
      ComparisonWords comparisons,
      LearnedView.Drawn graph,
      ResponsesView.Drawn responses) {}

  /** Opens a box. */
  public LearnEditor(LearnBox box) {
    super("learn");
    this.box = box;
    form = new RowsForm(box, box.task(), this::modelChanged, this::fail);
    columns = ColumnsView.of(box, form);
    question = new ReadingQuestion(box, form::changed);
    setQuestion(question);
    setViews(
        form.view(),
        List.of(
            Map.entry("Graph", graph),
            Map.entry("Responses", responses),
            Map.entry("Side effects and drift", Widgets.under(handling, sideEffects)),
            Map.entry("Changes", Widgets.under(changed, changes)),
            Map.entry("Columns", columns)));
  }

  @Override
  void refresh() {
    form.refresh();
    columns.showSoon(box::columns);
    compute(
        progress -> {
          LearnedGraph result = box.learn(progress);
          GraphPicture picture = LearnedWords.picture(result);
          return new Drawn(
              OutcomeView.Drawn.of(result, picture),
              new ComparisonWords(result),
              new LearnedView.Drawn(result, picture),
              ResponsesView.Drawn.of(result));
        },
        drawn -> Report.of(drawn.graph().result()),
        this::show);
  }

  @Override
  void clear() {
    report = null;
    outcome.clear();
    comparisons.clear();
    graph.clear();
    curves.clear();
    responses.clear();
    handling.setText("");
    sideEffects.clear();
    changed.setText("");
    changes.clear();
  }

  @Override
  List<Exporter.Item> exports() {
    return report == null
        ? List.of()
        : Stream.of(
                Exporter.of(report, "result"),
                outcome.exports(),
                comparisons.exports(),
                graph.exports(),
                curves.exports(),
                responses.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void show(Drawn drawn) {
    LearnedGraph result = drawn.graph().result();
    report = Report.of(result);
    columns.show(result.columns());
    question.askAbout(result);
    setRemark(
        LearnedWords.briefSummary(result)
            + " "
            + LearnedWords.hiddenCauses(result).stream()
                .limit(3)
                .map(sentence -> sentence + " ")
                .collect(Collectors.joining())
            + LearnedWords.mainCaveat(result));
    comparisons.show(drawn.comparisons);
    showFirstTab(
        "Comparisons",
        comparisons,
        !drawn.comparisons.all().isEmpty(),
        drawn.comparisons.isTrial() || drawn.outcome.isPresent());
    drawn.outcome.ifPresentOrElse(outcome::show, outcome::clear);
    showFirstTab("Outcome", outcome, drawn.outcome.isPresent(), true);
    graph.show(drawn.graph);
    curves.show(new CurveWords(result));
    showTab("Curves", curves, !result.curves().isEmpty());
    responses.show(drawn.responses);
    String words = LearnedWords.handling(result);
    handling.setText(
        result.basis() == GraphBasis.EXPERIMENTS
            ? "The responses alone cannot tell a side effect from an arrow. " + words
            : words.isEmpty() && result.sideEffects().isEmpty()
                ? "No treatment aims at one of the variables, and no groups of rows could drift"
                    + " apart."
                : words);
    sideEffects.show(
        LearnedTables.ofSideEffects(
            result.sideEffects().stream()
                .sorted(Comparator.comparingDouble(effect -> -effect.probability()))
                .toList()));
    changed.setText(
        result.changes().isPresent()
            ? LearnedWords.changes(result)
            : "Give this box a Search or Graph box as a further parent to see how the two graphs"
                + " differ.");
    changes.show(LearnedTables.ofChanges(result.changes().orElse(List.of())));
  }
}
