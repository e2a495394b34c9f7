package io.github.tetradssd.gui.startup;

import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.Report;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Frame;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Shows a proposal that was made in Tetrad's Search box, which itself can show only a graph. */
final class ProposalWindow {
  private final JTextArea text = Widgets.prose("");
  private List<Exporter.Item> exports = List.of();
  private @Nullable JDialog dialog;

  /** Shows a report in place of the last one, from any thread. */
  void show(Report report) {
    String words =
        Dialect.EDITOR.respell(
            report.text(true)
                + report.warningLines(false).stream()
                    .map(line -> "\n\nWarning: " + line)
                    .collect(Collectors.joining()));
    EventQueue.invokeLater(
        () -> {
          text.setText(words);
          exports = Exporter.of(report, "proposal");
          dialog = dialog == null ? open() : dialog;
          dialog.setVisible(true);
        });
  }

  private JDialog open() {
    JDialog window =
        new JDialog(
            Stream.of(Frame.getFrames()).filter(Frame::isShowing).findFirst().orElse(null),
            "The proposed experiments");
    text.setName("proposal");
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    window.add(Widgets.scroll(text));
    window.add(
        Widgets.row(
            new Exporter(() -> exports).button(),
            Widgets.button("Close", "Close this window.", window::dispose),
            Widgets.label("To go on to the next round, use an Intervention Sample Size box.")),
        BorderLayout.SOUTH);
    window.setSize(800, 420);
    window.setLocationRelativeTo(window.getOwner());
    return window;
  }
}
