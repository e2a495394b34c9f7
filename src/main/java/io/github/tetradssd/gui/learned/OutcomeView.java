package io.github.tetradssd.gui.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.SketchView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.outcome.OutcomeEffect;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.learned.OutcomeWords;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;

/** What moves the outcome: the effects and the graph around it, above their table. */
@SuppressWarnings("serial")
@Internal
public final class OutcomeView extends JPanel {
  private final JTextArea key = Widgets.smallPrint("");
  private final SketchView figure = new SketchView("effectsPlot");
  private final TableView<OutcomeEffect> table = new TableView<>("effects");

  /** The parts, which take a while and so are made in the background. */
  public record Drawn(OutcomeWords words, Optional<Sketch> figure) {
    /** Makes the parts of a result, if it has an outcome. */
    public static Optional<Drawn> of(LearnedGraph result, GraphPicture picture) {
      return result
          .outcome()
          .map(outcome -> new OutcomeWords(result))
          .map(
              words ->
                  new Drawn(
                      words,
                      Stream.concat(words.plot().stream(), words.surroundings(picture).stream())
                          .reduce(Sketch::above)));
    }
  }

  /** Creates an empty view. */
  public OutcomeView() {
    super(new BorderLayout());
    add(
        Widgets.under(
            key, Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.65, Widgets.scroll(figure), table)));
  }

  /** Shows a result. */
  public void show(Drawn drawn) {
    OutcomeWords words = drawn.words;
    key.setText(
        Stream.of(
                words.paths().stream().limit(2),
                Stream.of(
                    words.pathsCaveat(),
                    words.notCauses(),
                    words.effects().isEmpty() ? "" : words.plotKey()))
            .flatMap(sentences -> sentences)
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" ")));
    figure.show(drawn.figure);
    table.show(words.table(words.effects()));
  }

  /** Shows nothing. */
  public void clear() {
    key.setText("");
    figure.show(Optional.empty());
    table.clear();
  }

  /** Returns its figures as files to save. */
  public List<Exporter.Item> exports() {
    return figure.exports("The effects on the outcome", "effects");
  }
}
