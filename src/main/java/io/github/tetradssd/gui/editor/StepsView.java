package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.form.SheetButtons;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.PlanSteps;
import io.github.tetradssd.report.PlanWords;
import io.github.tetradssd.report.Suggestion;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.GraphPictures;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/**
 * A plan's first screen: what to do, a cheaper way if there is one, and the graph with its targets.
 */
@SuppressWarnings("serial")
final class StepsView extends JPanel {
  private final JTextArea steps = Widgets.prose("");
  private final JButton use =
      Widgets.button("Use the cheaper plan", "Change this one setting.", this::useSuggestion);
  private final JTextArea reason = Widgets.prose("");
  private final JPanel offer = Widgets.panel(new BorderLayout());
  private final GraphView graph = new GraphView(variable -> {}, edge -> {});
  private final JTextArea key = Widgets.smallPrint("");
  private final Consumer<UnaryOperator<Settings>> edit;
  private Optional<Suggestion> suggestion = Optional.empty();

  /** What takes work to show, and so is made in the background. */
  record Content(
      String steps,
      Optional<Suggestion> suggestion,
      GraphPicture picture,
      Drawing whole,
      String caveat) {
    static Content of(Plan plan) {
      GraphPicture picture = GraphPictures.of(plan);
      return new Content(
          (PlanWords.glossary(plan) + "\n" + String.join("\n", PlanSteps.numbered(plan))).strip(),
          Suggestion.of(plan),
          picture,
          picture.whole(),
          PlanSteps.caveat(plan));
    }
  }

  StepsView(Consumer<UnaryOperator<Settings>> edit, SheetButtons sheets) {
    super(new BorderLayout());
    this.edit = edit;
    steps.setName("instructions");
    steps.setFont(Theme.TEXT.deriveFont(13f));
    graph.setName("overview");
    offer.add(Widgets.row(use), BorderLayout.WEST);
    offer.add(reason, BorderLayout.CENTER);
    JPanel drawing = Widgets.under(offer, graph);
    drawing.add(
        Widgets.under(
            key,
            Widgets.row(Widgets.label("Export the run sheet for the bench. Afterwards:"), sheets)),
        BorderLayout.SOUTH);
    add(Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.26, Widgets.scroll(steps), drawing));
    clear();
  }

  void show(Content content) {
    steps.setText(content.steps());
    suggestion = content.suggestion();
    offer.setVisible(suggestion.isPresent());
    suggestion.ifPresent(
        cheaper -> reason.setText("It needs " + cheaper.cost() + ". " + cheaper.reason()));
    graph.show(content.picture(), Optional.of(content.whole()));
    key.setText(content.caveat());
  }

  void clear() {
    steps.setText("");
    offer.setVisible(false);
    graph.clear();
    key.setText("");
  }

  private void useSuggestion() {
    suggestion.ifPresent(
        cheaper -> edit.accept(settings -> settings.with(cheaper.setting(), cheaper.value())));
  }

  List<Exporter.Item> exports() {
    return graph.exports("The drawing of the graph", "graph");
  }
}
