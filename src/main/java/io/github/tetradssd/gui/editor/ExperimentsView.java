package io.github.tetradssd.gui.editor;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.TargetSet;
import io.github.tetradssd.report.PlanTables;
import io.github.tetradssd.report.PlanWords;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.row.TestLine;
import io.github.tetradssd.report.schema.PlanSchema;
import io.github.tetradssd.support.Words;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Vector;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.jspecify.annotations.Nullable;

/** The table of experiments, over the chosen component's graph and the chosen edge's charts. */
@SuppressWarnings("serial")
final class ExperimentsView extends JPanel {
  private final TableView<TestLine> table = new TableView<>("experiments");
  private final JComboBox<ComponentPlan> components = Widgets.choice(List.of(), PlanWords::title);
  private final JLabel caption = Widgets.label(" ");
  private final GraphView graph = new GraphView(this::chooseVariable, this::chooseEdge);
  private final EdgeCharts charts = new EdgeCharts();
  private final TableView<TargetSet> sets = new TableView<>("sets");
  private final JLabel setCount = Widgets.label("");
  private @Nullable Plan plan;
  private @Nullable GraphPicture picture;
  private @Nullable ComponentPlan component;
  private Arrow lastChosen = new Arrow("", "");

  ExperimentsView(Consumer<UnaryOperator<Settings>> edit) {
    super(new BorderLayout());
    table.onSelect(line -> choose(line.component(), line.test().edge()));
    components.setPreferredSize(new Dimension(100, 22));
    components.setToolTipText(
        Widgets.tooltip("The connected edges to draw. Click a variable or an edge to choose it."));
    components.addActionListener(
        event -> {
          if (components.getSelectedItem() instanceof ComponentPlan picked && picked != component) {
            choose(picked, firstEdge(picked));
          }
        });
    caption.setForeground(Theme.MUTED);
    caption.setFont(Theme.TEXT.deriveFont(11f));
    caption.setBorder(Widgets.padding(2, 6));
    JPanel left = Widgets.under(components, graph);
    left.add(caption, BorderLayout.SOUTH);
    JButton use =
        Widgets.button(
            "Use this set",
            "Make the chosen set this component's targets.",
            () ->
                sets.selected().ifPresent(set -> edit.accept(settings -> withSet(settings, set))));
    charts.addTab("Other sets", Widgets.under(Widgets.row(use, setCount), sets));
    add(
        Widgets.split(
            JSplitPane.VERTICAL_SPLIT,
            0.33,
            table,
            Widgets.split(JSplitPane.HORIZONTAL_SPLIT, 0.44, left, charts)));
  }

  /** Shows a plan, staying on the edge that was chosen if it is still there. */
  void show(Plan next) {
    plan = next;
    picture = GraphPictures.of(next);
    component = null;
    List<TestLine> lines = TestLine.of(next.groups());
    table.show(PlanTables.tests(lines, next).without("Inconclusive"));
    components.setModel(new DefaultComboBoxModel<>(new Vector<>(next.groups())));
    Optional<TestLine> kept =
        lines.stream()
            .filter(l -> l.test().edge().link().equals(lastChosen.link()))
            .max(Comparator.comparing(l -> l.neighbor().equals(lastChosen.to())));
    if (kept.isPresent()) {
      choose(kept.get().component(), kept.get().test().edge());
    } else if (next.groups().isEmpty()) {
      clear();
    } else {
      ComponentPlan first = lines.isEmpty() ? next.groups().get(0) : lines.get(0).component();
      choose(first, firstEdge(first));
    }
  }

  void clear() {
    plan = null;
    component = null;
    table.clear();
    sets.clear();
    components.setModel(new DefaultComboBoxModel<>());
    caption.setText(" ");
    setCount.setText("");
    graph.clear();
    charts.clear("");
  }

  List<Exporter.Item> exports(Settings settings) {
    ComponentPlan shown = component;
    return shown == null
        ? List.of()
        : Stream.of(
                List.of(
                    Exporter.Item.text(
                        "The component's optimal sets (CSV)",
                        "sets.csv",
                        () -> PlanSchema.setsCsv(shown, settings))),
                graph.exports("The drawing of the component", "component"),
                charts.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void choose(ComponentPlan picked, EdgePlan edge) {
    Plan shown = requireNonNull(plan);
    if (picked != component) {
      component = picked;
      components.setSelectedItem(picked);
      caption.setText(PlanWords.describe(shown, picked));
      GraphPicture whole = requireNonNull(picture);
      graph.show(whole, whole.only(picked.variables()));
      sets.show(PlanTables.sets(picked.optimalSets(), shown.settings()));
      sets.select(set -> true);
      setCount.setText(
          "The cheapest "
              + picked.optimalSets().size()
              + " of "
              + Words.whole(picked.optimalSetCount())
              + " optimal sets");
    }
    lastChosen = new Arrow(edge.target(), edge.neighbor());
    graph.reveal(edge.link());
    table.select(line -> line.test().edge() == edge);
    charts.show(shown.settings(), picked, edge);
  }

  /** Chooses the hardest edge of a variable, whether or not it is a target. */
  private void chooseVariable(String variable) {
    ComponentPlan shown = requireNonNull(component);
    Stream<EdgePlan> planned = TestLine.of(List.of(shown)).stream().map(line -> line.test().edge());
    hardest(planned, variable)
        .or(() -> hardest(shown.edges().stream(), variable))
        .ifPresent(edge -> choose(shown, edge));
  }

  /** Chooses an edge from the end that tests it, if one does. */
  private void chooseEdge(Link link) {
    ComponentPlan shown = requireNonNull(component);
    Stream.concat(
            TestLine.of(List.of(shown)).stream().map(line -> line.test().edge()),
            shown.edges().stream())
        .filter(edge -> edge.link().equals(link))
        .findFirst()
        .ifPresent(edge -> choose(shown, edge));
  }

  private Settings withSet(Settings settings, TargetSet set) {
    List<String> own = requireNonNull(component).possibleTargets();
    Stream<String> elsewhere =
        requireNonNull(plan).experiments().stream()
            .map(Experiment::variable)
            .filter(name -> !own.contains(name));
    return settings
        .without(Setting.SIZES)
        .with(Setting.TARGETS, Stream.concat(elsewhere, set.sizes().keySet().stream()).toList());
  }

  private static Optional<EdgePlan> hardest(Stream<EdgePlan> edges, String target) {
    return edges
        .filter(edge -> edge.target().equals(target))
        .max(Comparator.comparingInt(edge -> edge.n().orElse(0)));
  }

  private static EdgePlan firstEdge(ComponentPlan component) {
    return TestLine.of(List.of(component)).stream()
        .map(line -> line.test().edge())
        .findFirst()
        .orElse(component.edges().get(0));
  }
}
