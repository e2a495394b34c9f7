package io.github.tetradssd.gui.editor;

import edu.cmu.tetradapp.util.FinalizingEditor;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.gui.widget.BackgroundTask;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.Words;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JInternalFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** What the editors share: the answer on top, tabs below, warnings, help, export and progress. */
@Internal
@SuppressWarnings("serial") // Tetrad saves models, never editors
public abstract class BoxEditor extends JPanel implements FinalizingEditor {
  private static final Dimension PREFERRED = new Dimension(1085, 600);

  /** What Tetrad's title bar, border and Done button add to an editor. */
  private static final Dimension FRAME = new Dimension(10, 84);

  private final JTextArea answer = Widgets.prose("");
  private final JTextArea remark = Widgets.prose("");
  private final JButton caution;
  private final JButton retry = Widgets.button("Try again", "Compute the result.", this::start);
  private final JTextArea warnings = Widgets.prose("");
  private final JScrollPane warningsTab = Widgets.scroll(warnings);
  private final JPanel banner = Widgets.panel(new BorderLayout());
  private final JPanel content = Widgets.panel(new BorderLayout());
  private final Thread builder = Thread.currentThread();
  private final JTabbedPane tabs = Widgets.tabs();
  private final BackgroundTask task = new BackgroundTask();
  private final Exporter exporter = new Exporter(this::exports);
  private final String helpPage;
  private boolean answered;

  /** Takes the name of its page of help. */
  BoxEditor(String helpPage) {
    super(new BorderLayout());
    this.helpPage = helpPage;
    setBackground(Color.WHITE);
    setPreferredSize(new Dimension(PREFERRED));
    setMinimumSize(new Dimension(600, 300));
    answer.setName("answer");
    answer.setFont(Theme.STRONG.deriveFont(14f));
    answer.setOpaque(false);
    answer.setBorder(Widgets.padding(8, 12));
    caution =
        Widgets.button("", "Show all the warnings.", () -> tabs.setSelectedComponent(warningsTab));
    caution.setHorizontalAlignment(SwingConstants.LEFT);
    caution.setBorder(Widgets.padding(4, 12));
    caution.setBackground(Theme.CAUTION);
    caution.setFocusPainted(false);
    caution.setVisible(false);
    remark.setVisible(false);
    retry.setVisible(false);
    JPanel actions = Widgets.row(task.view(), retry, exporter.button());
    actions.setOpaque(false);
    remark.setOpaque(false);
    remark.setForeground(Theme.MUTED);
    remark.setBorder(BorderFactory.createEmptyBorder(0, 12, 6, 12));
    JPanel words = Widgets.under(answer, remark);
    words.setOpaque(false);
    banner.add(words, BorderLayout.CENTER);
    banner.add(actions, BorderLayout.EAST);
    banner.add(caution, BorderLayout.SOUTH);
    banner.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    content.add(banner, BorderLayout.NORTH);
    content.add(tabs, BorderLayout.CENTER);
  }

  /** Shows the box's settings, and starts to work out its result through {@link #compute}. */
  abstract void refresh();

  /** Works out the result afresh, or says why there is none. */
  final void recompute() {
    try {
      refresh();
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  /** Does the same because the user has asked for it. */
  void start() {
    recompute();
  }

  /** Takes the last result off the screen, since it no longer answers the question. */
  abstract void clear();

  abstract List<Exporter.Item> exports();

  /** Adds the editor's controls on the left, its own tabs, and the warnings after them. */
  final void setViews(JComponent side, List<Map.Entry<String, JComponent>> own) {
    content.add(side, BorderLayout.WEST);
    own.forEach(tab -> tabs.addTab(tab.getKey(), tab.getValue()));
    tabs.addTab("Warnings", warningsTab);
  }

  /**
   * Adds a tab that only some studies need in front of all the others, or takes it away. It may
   * open when it appears.
   */
  final void showFirstTab(String title, JComponent view, boolean wanted, boolean opens) {
    if (wanted && tabs.indexOfComponent(view) < 0) {
      Component open = opens && tabs.getSelectedIndex() == 0 ? view : tabs.getSelectedComponent();
      tabs.insertTab(title, null, view, null, 0);
      tabs.setSelectedComponent(open);
    } else if (!wanted) {
      tabs.remove(view);
    }
  }

  /**
   * Adds a tab that only some studies need ahead of the warnings, or takes it away. Returns whether
   * it has just appeared.
   */
  final boolean showTab(String title, JComponent view, boolean wanted) {
    boolean appears = wanted && tabs.indexOfComponent(view) < 0;
    if (appears) {
      tabs.insertTab(title, null, view, null, tabs.indexOfComponent(warningsTab));
    } else if (!wanted && tabs.indexOfComponent(view) >= 0) {
      tabs.remove(view);
    }
    return appears;
  }

  /** Computes a result in the background, and shows its answer and warnings. */
  final <T> void compute(Function<Progress, T> work, Function<T, Report> report, Consumer<T> show) {
    retry.setVisible(false);
    exporter.button().setEnabled(false);
    setAnswer(answered ? answer.getText() : "Working\u2026", Theme.PALE);
    answer.setForeground(Theme.MUTED);
    task.start(
        work,
        result -> {
          Report made = report.apply(result);
          answered = true;
          setAnswer(made.answer(), Theme.PALE);
          setWarnings(made.warningLines(true).stream().map(Dialect.EDITOR::respell).toList());
          exporter.button().setEnabled(true);
          show.accept(result);
        },
        this::fail);
  }

  /** Shows a sentence under the answer, or none. */
  final void setRemark(String text) {
    remark.setText(Dialect.EDITOR.respell(text));
    remark.setVisible(!text.isEmpty());
  }

  /** Shows why there is no result. */
  final void fail(String message) {
    await(message, "Try again");
    setAnswer(Dialect.EDITOR.respell(message), Theme.ERROR);
  }

  /** Shows some words in place of a result, beside a button that starts the work. */
  final void await(String message, String button) {
    task.abandon();
    retry.setText(button);
    setRemark("");
    answered = false;
    setAnswer(message, Theme.PALE);
    setWarnings(List.of());
    retry.setVisible(true);
    exporter.button().setEnabled(false);
    clear();
  }

  /** Tells Tetrad that the boxes downstream are out of date, and recomputes. */
  final void modelChanged() {
    outdateChildren();
    recompute();
  }

  /**
   * Tetrad builds and lays out an editor on a thread of its own, and a text component that changes
   * meanwhile can deadlock with it. So the editor stays empty until that thread has ended.
   */
  @Override
  public void addNotify() {
    super.addNotify();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
    javax.swing.Timer poll = new javax.swing.Timer(20, null);
    poll.addActionListener(
        event -> {
          if (!builder.isAlive()
              || builder == Thread.currentThread()
              || System.nanoTime() > deadline) {
            poll.stop();
            open();
          }
        });
    poll.start();
  }

  @Override
  public void removeNotify() {
    super.removeNotify();
    EventQueue.invokeLater(
        () -> {
          if (!isDisplayable()) {
            Widgets.descendants(this, SimulationView.class).forEach(SimulationView::clear);
            Widgets.descendants(this, RehearsalView.class).forEach(RehearsalView::clear);
            task.abandon();
          }
        });
  }

  private void open() {
    if (content.getParent() == null && isDisplayable()) {
      tabs.addTab("Help", Widgets.scroll(help()));
      add(content);
      makeRoom();
      revalidate();
      recompute();
    }
  }

  /** Tetrad opens with a small window and clips editors to it, so this widens both if it must. */
  private void makeRoom() {
    if (SwingUtilities.getAncestorOfClass(JInternalFrame.class, this)
            instanceof JInternalFrame editor
        && getTopLevelAncestor() instanceof JFrame window) {
      Dimension wanted =
          new Dimension(PREFERRED.width + FRAME.width, PREFERRED.height + FRAME.height);
      Rectangle screen = window.getGraphicsConfiguration().getBounds();
      Insets taken = getToolkit().getScreenInsets(window.getGraphicsConfiguration());
      Rectangle free =
          new Rectangle(
              screen.x + taken.left,
              screen.y + taken.top,
              screen.width - taken.left - taken.right,
              screen.height - taken.top - taken.bottom);
      Container desktop = editor.getParent();
      window.setBounds(
          grown(
              window.getBounds(),
              wanted.width - desktop.getWidth(),
              wanted.height - desktop.getHeight(),
              free));
      window.validate();
      editor.setBounds(
          grown(
              editor.getBounds(),
              wanted.width - editor.getWidth(),
              wanted.height - editor.getHeight(),
              new Rectangle(desktop.getSize())));
      editor.setPreferredSize(editor.getSize());
    }
  }

  private static Rectangle grown(Rectangle bounds, int wider, int taller, Rectangle within) {
    if (wider <= 0 && taller <= 0) {
      return bounds;
    }
    int width = Math.min(within.width, bounds.width + Math.max(0, wider));
    int height = Math.min(within.height, bounds.height + Math.max(0, taller));
    return new Rectangle(
        Math.max(
            within.x,
            Math.min(bounds.x - (width - bounds.width) / 2, within.x + within.width - width)),
        Math.max(
            within.y,
            Math.min(bounds.y - (height - bounds.height) / 2, within.y + within.height - height)),
        width,
        height);
  }

  private void setAnswer(String text, Color background) {
    answer.setText(text);
    answer.setForeground(Theme.INK);
    banner.setBackground(background);
  }

  private void setWarnings(List<String> lines) {
    caution.setVisible(!lines.isEmpty());
    caution.setText(
        lines.isEmpty()
            ? ""
            : (lines.size() == 1
                    ? "Warning: "
                    : Words.count(lines.size(), "warning") + ", the first: ")
                + lines.get(0));
    warnings.setText(lines.isEmpty() ? "There are no warnings." : String.join("\n\n", lines));
    tabs.setTitleAt(
        tabs.indexOfComponent(warningsTab),
        lines.isEmpty() ? "Warnings" : "Warnings (" + lines.size() + ")");
  }

  private JComponent help() {
    try (InputStream in = BoxEditor.class.getResourceAsStream("help-" + helpPage + ".html")) {
      JEditorPane page =
          new JEditorPane("text/html", new String(in.readAllBytes(), StandardCharsets.UTF_8));
      page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
      page.setFont(Theme.TEXT);
      page.setEditable(false);
      page.setBorder(Widgets.padding(0, 14));
      page.setCaretPosition(0);
      return page;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts a question above the answer. */
  final void setQuestion(JComponent question) {
    banner.add(question, BorderLayout.NORTH);
  }

  /**
   * Works out something to look at in the background, and leaves the answer and its button as they
   * are.
   */
  final <T> void preview(Function<Progress, T> work, Consumer<T> show) {
    task.start(work, show, this::fail);
    task.makeExpendable();
  }

  /** Tells Tetrad that the boxes downstream are out of date. */
  final void outdateChildren() {
    firePropertyChange("modelChanged", null, null);
  }

  /** Done would stop any work in progress, so it asks first. */
  @Override
  public final boolean finalizeEditor() {
    return Widgets.descendants(this, JProgressBar.class).noneMatch(BackgroundTask::isWorthKeeping)
        || JOptionPane.showOptionDialog(
                this,
                Widgets.message(
                    "This box is still working. Closing it stops the work, which then has to start"
                        + " from the beginning."),
                "Still working",
                JOptionPane.YES_NO_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                new String[] {"Keep working", "Stop and close"},
                "Keep working")
            == 1;
  }
}
