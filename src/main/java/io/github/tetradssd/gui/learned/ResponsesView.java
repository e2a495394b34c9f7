package io.github.tetradssd.gui.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.widget.ChartView;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.SketchView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.report.figure.HeatMap;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.learned.LearnedTables;
import io.github.tetradssd.report.learned.LearnedWords;
import io.github.tetradssd.response.Responses;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/**
 * What the experiments did: a heat map beside the model's predictions, above the table of
 * responses.
 */
@SuppressWarnings("serial")
@Internal
public final class ResponsesView extends JPanel {
  private final JTextArea key = Widgets.smallPrint("");
  private final SketchView map = new SketchView("heatMap");
  private final ChartView predictions = new ChartView();
  private final TableView<ObservedResponse> table = new TableView<>("responses");

  /** The parts, which take a while and so are made in the background. */
  public record Drawn(
      String key,
      Optional<Sketch> map,
      Optional<Chart> predictions,
      List<ObservedResponse> responses) {
    /** Makes the parts of a result. */
    public static Drawn of(LearnedGraph result) {
      Responses responses = result.measured().responses();
      return new Drawn(
          responses.contrasts().isEmpty()
              ? "The study has no doses, and no treatments with controls."
              : LearnedWords.responses(result) + " " + HeatMap.KEY + HeatMap.omitted(responses),
          HeatMap.of(responses),
          Charts.agreement(result),
          LearnedTables.responses(result, LearnedGraph.LISTED));
    }
  }

  /** Creates an empty view. */
  public ResponsesView() {
    super(new BorderLayout());
    add(
        Widgets.under(
            key,
            Widgets.split(
                JSplitPane.HORIZONTAL_SPLIT,
                0.62,
                Widgets.scroll(map),
                Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.68, predictions, table))));
  }

  /** Shows a result. */
  public void show(Drawn drawn) {
    key.setText(drawn.key);
    map.show(drawn.map);
    drawn.predictions.ifPresentOrElse(
        chart -> predictions.show(List.of(chart)),
        () ->
            predictions.explain(
                drawn.map.isPresent() ? "No model predicted these responses." : ""));
    table.show(LearnedTables.ofResponses(drawn.responses));
  }

  /** Shows nothing. */
  public void clear() {
    show(new Drawn("", Optional.empty(), Optional.empty(), List.of()));
  }

  /** Returns its figures as files to save. */
  public List<Exporter.Item> exports() {
    return Stream.concat(
            map.exports("The heat map", "responses").stream(),
            predictions.exports("The predicted responses", "predictions").stream())
        .toList();
  }
}
