package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.AllRowsBox;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.support.WarningCode;
import java.awt.BorderLayout;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** Asks whether a study that was given as doses is one of treatments, when its rows suggest so. */
@SuppressWarnings("serial")
final class ReadingQuestion extends JPanel {
  private final AllRowsBox box;
  private boolean declined;

  /** Takes what to do once the box has changed. */
  ReadingQuestion(AllRowsBox box, Runnable onChange) {
    super(new BorderLayout());
    this.box = box;
    setBackground(Theme.CAUTION);
    JTextArea words =
        Widgets.prose(
            "These experiments were given as doses, but the rows look like treatments: a drug or a"
                + " knock-down that pushes a target, beside untreated controls. Are they?");
    words.setFont(Theme.STRONG);
    words.setOpaque(false);
    JPanel answers =
        Widgets.row(
            Widgets.button(
                "Yes, treatments",
                "Take the untreated rows for their controls.",
                () -> {
                  box.asTreatments().forEach(each -> box.setRole(each.getKey(), each.getValue()));
                  setVisible(false);
                  onChange.run();
                }),
            Widgets.button(
                "Not all",
                "Take only those for treatments that the warning names.",
                () -> {
                  declined = true;
                  setVisible(false);
                }));
    answers.setOpaque(false);
    add(words);
    add(answers, BorderLayout.EAST);
    setVisible(false);
  }

  /** Shows the question if a result raises it. */
  void askAbout(LearnedGraph result) {
    setVisible(
        !declined
            && result.warnings().stream().anyMatch(WarningCode.NOT_RANDOMISED::marks)
            && !box.asTreatments().isEmpty());
  }
}
