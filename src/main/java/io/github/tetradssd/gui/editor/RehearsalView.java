package io.github.tetradssd.gui.editor;

import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.gui.Rehearsable;
import io.github.tetradssd.gui.widget.BackgroundTask;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.RehearsalReport;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.GraphPictures;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/**
 * Runs the box's experiments in the true model when the user asks, and shows the result against the
 * true graph.
 */
@SuppressWarnings("serial")
final class RehearsalView extends JPanel {
  private static final String GUIDE =
      "A rehearsal draws these experiments from the true model, reads a graph from the drawn rows,"
          + " and compares it with the true graph.";
  private static final String ONWARD =
      " Graph and Compare boxes under this one now get the rehearsal's graph. For the drawn rows,"
          + " draw an edge from this box to a new Data box.";

  private final Rehearsable box;
  private final Runnable onChange;
  private final JButton run = Widgets.button("Rehearse", GUIDE, this::rehearse);
  private final JTextArea words = Widgets.prose(GUIDE);
  private final TableView<Map.Entry<String, CausalGraph>> counts =
      new TableView<>("rehearsalCounts");
  private final GraphView graph = new GraphView(variable -> {}, edge -> {});

  private final BackgroundTask task = new BackgroundTask();
  private @Nullable RehearsalReport report;

  private record Drawn(RehearsalReport report, GraphPicture picture, Drawing whole) {}

  /** Takes what to do once a rehearsal has changed the graph that the box passes on. */
  RehearsalView(Rehearsable box, Runnable onChange) {
    super(new BorderLayout());
    this.onChange = onChange;
    this.box = box;
    words.setName("rehearsal");
    counts.setPreferredSize(new Dimension(0, 66));
    JPanel body = Widgets.under(counts, graph);

    add(Widgets.under(Widgets.under(Widgets.row(run, task.view()), words), body));
    clear();
  }

  /**
   * Enables the button if there are experiments, and shows any rehearsal of them that the box has
   * kept.
   */
  void offer(boolean hasExperiments) {
    clear();
    run.setEnabled(hasExperiments);
    words.setText(hasExperiments ? GUIDE : "There are no experiments to rehearse.");
    box.savedRehearsal().ifPresent(saved -> start(progress -> saved, () -> {}));
  }

  void clear() {
    task.abandon();
    report = null;
    run.setEnabled(false);
    words.setText(GUIDE);
    counts.setVisible(false);
    graph.clear();
  }

  List<Exporter.Item> exports() {
    return report == null
        ? List.of()
        : Stream.concat(
                Exporter.of(report, "rehearsal").stream(),
                graph.exports("The drawing of the rehearsal", "rehearsal_graph").stream())
            .toList();
  }

  private void rehearse() {
    start(box::rehearse, onChange);
  }

  private void start(Function<Progress, Rehearsal> work, Runnable after) {
    task.start(
        progress -> {
          Rehearsal result = work.apply(progress);
          GraphPicture picture = GraphPictures.of(result);
          return new Drawn(new RehearsalReport(result), picture, picture.whole());
        },
        drawn -> {
          show(drawn);
          after.run();
        },
        message -> words.setText(Dialect.EDITOR.respell(message)));
  }

  private void show(Drawn drawn) {
    report = drawn.report();
    words.setText(drawn.report().answer() + " " + RehearsalReport.CAVEAT + ONWARD);
    counts.setVisible(true);
    counts.show(drawn.report().counts());
    graph.show(drawn.picture(), Optional.of(drawn.whole()));
  }
}
