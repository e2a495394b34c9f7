package io.github.tetradssd.gui.editor;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.OrientBox;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.io.SettingGroup;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.OrientationReport;
import io.github.tetradssd.report.PlanTables;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.row.EvidenceLine;
import io.github.tetradssd.report.row.TestLine;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The editor of an {@link OrientBox}. */
@Internal
@SuppressWarnings("serial")
public final class OrientEditor extends BoxEditor {
  private final OrientBox box;
  private final JPanel sources = new JPanel();
  private final SettingsForm form =
      new SettingsForm(List.of(SettingGroup.TABLES), this::change, this::fail);
  private final TableView<EvidenceLine> edges = new TableView<>("edges");
  private final GraphView graph = new GraphView(this::chooseVariable, this::chooseEdge);
  private final JTextArea key = Widgets.prose("");
  private final JTextArea caveat = Widgets.prose("");
  private final JTextArea next = Widgets.prose("");
  private final TableView<Orientation.TopUp> topUps = new TableView<>("topUps");
  private final TableView<TestLine> nextPlan = new TableView<>("nextPlan");
  private @Nullable GraphPicture picture;
  private @Nullable OrientationReport report;

  private record Drawn(OrientationReport report, GraphPicture picture) {}

  /** Opens a box. */
  public OrientEditor(OrientBox box) {
    this.box = box;
    sources.setLayout(new BoxLayout(sources, BoxLayout.Y_AXIS));
    sources.setBackground(Theme.PANEL);
    form.setHeader(sources);

    edges.onSelect(line -> draw(line.link()));

    for (JTextArea words : List.of(key, caveat)) {
      words.setForeground(Theme.MUTED);
      words.setFont(Theme.TEXT.deriveFont(11f));
      words.setBorder(Widgets.padding(3, 8));
    }
    JPanel drawing = Widgets.under(key, graph);
    drawing.add(caveat, BorderLayout.SOUTH);
    setViews(
        form,
        List.of(
            Map.entry("Edges", Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.4, edges, drawing)),
            Map.entry(
                "Next round",
                Widgets.under(
                    next, Widgets.split(JSplitPane.VERTICAL_SPLIT, 0.6, nextPlan, topUps)))));
  }

  @Override
  void recompute() {
    try {
      form.show(box.settings());
      if (sources.getComponentCount() == 0) {
        listSources();
      }
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
      return;
    }
    compute(
        progress -> {
          Verification result = box.orient(progress);
          return new Drawn(new OrientationReport(result), GraphPicture.of(result));
        },
        Drawn::report,
        this::show);
  }

  @Override
  void clear() {
    report = null;
    picture = null;
    edges.clear();
    topUps.clear();
    nextPlan.clear();
    next.setText("");
    key.setText("");
    caveat.setText("");
    graph.show(Optional.empty(), "");
  }

  @Override
  List<Exporter.Item> exports() {
    return report == null
        ? List.of()
        : Stream.of(
                Exporter.of(report, "orientation"),
                Exporter.runSheet(report.orientation().nextPlan()),
                graph.exports())
            .flatMap(List::stream)
            .toList();
  }

  /** A map of labels can make a column one of targets, so the roles are listed afresh. */
  private void change(Settings settings) {
    box.setSettings(settings);
    sources.removeAll();
    modelChanged();
  }

  private void listSources() {
    JLabel heading = Widgets.label("Each data set's target");
    heading.setFont(Theme.STRONG);
    heading.setForeground(Theme.ACCENT);
    List<JComponent> controls = new ArrayList<>(List.of(heading));
    for (OrientBox.Source source : box.sources()) {
      JComboBox<OrientBox.Role> choice =
          Widgets.choice(box.roles(source), OrientBox.Role::toString);
      choice.setName("role");
      choice.setSelectedItem(box.role(source));
      choice.setToolTipText(
          Widgets.tooltip(
              "The variable that was set or treated in these rows, or whose controls they are."
                  + " Several data sets for one target are batches, paired with their controls in"
                  + " this order."));
      choice.addActionListener(
          event -> {
            box.setRole(source, choice.getItemAt(choice.getSelectedIndex()));
            modelChanged();
          });
      JLabel label = Widgets.label(source.label());
      label.setBorder(BorderFactory.createEmptyBorder(10, 0, 2, 0));
      controls.addAll(List.of(label, choice));
    }
    for (JComponent control : controls) {
      control.setAlignmentX(LEFT_ALIGNMENT);
      control.setPreferredSize(new Dimension(235, control.getPreferredSize().height));
      control.setMaximumSize(control.getPreferredSize());
      sources.add(control);
    }
    sources.revalidate();
  }

  private void show(Drawn drawn) {
    OrientationReport shown = drawn.report();
    report = shown;
    key.setText(GraphPicture.RESULT_KEY);
    caveat.setText(Dialect.EDITOR.respell(shown.caveat()));
    picture = drawn.picture();
    graph.show(Optional.empty(), "");
    Plan rest = shown.orientation().nextPlan();
    edges.show(shown.edges(shown.lines()));
    next.setText(
        (rest.groups().isEmpty()
                ? "Every edge is oriented, so no further experiment is needed.\n"
                : "")
            + Dialect.EDITOR.respell(String.join("\n", shown.remarks())));
    nextPlan.show(PlanTables.tests(TestLine.of(rest.groups()), rest));
    topUps.show(OrientationReport.topUps(shown.orientation().topUps()));
    shown.lines().stream().findFirst().ifPresent(line -> chooseEdge(line.link()));
  }

  private void chooseVariable(String variable) {
    edges.select(line -> line.link().a().equals(variable) || line.link().b().equals(variable));
    edges.selected().ifPresent(line -> draw(line.link()));
  }

  private void chooseEdge(Link link) {
    edges.select(line -> line.link().equals(link));
    draw(link);
  }

  private void draw(Link link) {
    if (picture != null) {
      graph.reveal(picture, link);
    }
  }
}
