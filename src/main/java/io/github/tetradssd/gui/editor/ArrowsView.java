package io.github.tetradssd.gui.editor;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.gui.widget.GraphView;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.settings.value.ArrowsType;
import java.awt.BorderLayout;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.event.TableModelEvent;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/**
 * The search's arrows, in a table and a drawing, in which to pick those that are to be verified.
 */
@SuppressWarnings("serial")
final class ArrowsView extends JPanel {
  private static final List<String> HEADINGS = List.of("Verify", "Arrow", "Stability");
  private static final List<Class<?>> TYPES = List.of(Boolean.class, String.class, Double.class);

  private final Consumer<UnaryOperator<Settings>> edit;
  private final Model model = new Model();
  private final JTable table = new JTable(model);
  private final GraphView drawing = new GraphView(this::centreOn, this::toggle);
  private CausalGraph graph = CausalGraph.builder().build();
  private List<Link> arrows = List.of();
  private Set<Link> chosen = new TreeSet<>();
  private @Nullable GraphPicture picture;

  /** The edge whose surroundings are drawn, which stay in view while the plan changes. */
  private @Nullable Link centre;

  ArrowsView(Consumer<UnaryOperator<Settings>> edit) {
    super(new BorderLayout());
    this.edit = edit;
    TableView.style(table, "arrows");
    drawing.setName("arrowsGraph");
    table.getColumnModel().getColumn(0).setMaxWidth(55);
    table.getColumnModel().getColumn(2).setMaxWidth(70);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (table.getSelectedRow() >= 0) {
                reveal(arrows.get(table.convertRowIndexToModel(table.getSelectedRow())));
              }
            });
    JTextArea guide =
        Widgets.prose(
            "A search often has arrows backward, and experiments can check them too. Tick an arrow,"
                + " or click it in the drawing, where orange arrows will be tested and blue ones"
                + " are trusted. Stability is its probability in a search with resampling.");
    JPanel buttons =
        Widgets.row(
            Widgets.button(
                "Verify all",
                "Test every arrow that the knowledge does not settle.",
                () -> edit.accept(s -> cleared(s).with(Setting.VERIFY, ArrowsType.ALL))),
            Widgets.button(
                "Verify the unstable",
                "Test the arrows of stability under 0.9. The Search box must have resampled.",
                () -> edit.accept(this::unstable)),
            Widgets.button("Trust all", "Test no arrow.", () -> edit.accept(ArrowsView::cleared)));
    add(
        Widgets.under(
            Widgets.under(guide, buttons),
            Widgets.split(JSplitPane.HORIZONTAL_SPLIT, 0.38, Widgets.scroll(table), drawing)));
  }

  void show(Plan plan) {
    List<Link> next =
        Stream.concat(plan.verified().stream(), plan.trusted().stream()).sorted().toList();
    boolean same = next.equals(arrows) && !next.isEmpty();
    graph = plan.graph();
    arrows = next;
    chosen = new TreeSet<>(plan.verified());
    GraphPicture drawn = GraphPictures.of(plan);
    picture = drawn;
    centre = same ? centre : arrows.stream().findFirst().orElse(null);
    drawing.show(drawn, Optional.of(centre == null ? drawn.whole() : drawn.around(centre)));
    model.fireTableChanged(
        same ? new TableModelEvent(model, 0, arrows.size() - 1) : new TableModelEvent(model));
  }

  private void reveal(Link link) {
    if (drawing.reveal(link)) {
      centre = link;
    }
  }

  private void centreOn(String variable) {
    GraphPicture whole = requireNonNull(picture);
    centre =
        graph.adjacent(variable).stream()
            .findFirst()
            .map(other -> new Link(variable, other))
            .orElse(centre);
    drawing.show(whole, Optional.of(whole.near(variable)));
  }

  /** Picking by hand replaces any rule with the arrows that it chose. */
  private void toggle(Link link) {
    int row = Collections.binarySearch(arrows, link);
    if (row < 0) {
      return;
    }
    if (!chosen.remove(link)) {
      chosen.add(link);
    }
    int shown = table.convertRowIndexToView(row);
    table.setRowSelectionInterval(shown, shown);
    table.scrollRectToVisible(table.getCellRect(shown, 0, true));
    List<String> items =
        chosen.stream()
            .map(each -> graph.arrowOn(each).orElse(new Arrow(each.a(), each.b())))
            .map(arrow -> ArrowsType.item(arrow.from(), arrow.to()))
            .toList();
    edit.accept(settings -> cleared(settings).with(Setting.VERIFY, items));
  }

  private Settings unstable(Settings settings) {
    if (!graph.hasProbabilities()) {
      throw new InputException(
          "This graph's edges have no probabilities. In the Search box, set the number of"
              + " bootstraps to 100, say, and search again.");
    }
    return cleared(settings).with(Setting.VERIFY_BELOW, 0.9);
  }

  private static Settings cleared(Settings settings) {
    return settings.without(Setting.VERIFY, Setting.VERIFY_BELOW);
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return arrows.size();
    }

    @Override
    public int getColumnCount() {
      return HEADINGS.size();
    }

    @Override
    public String getColumnName(int column) {
      return HEADINGS.get(column);
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return TYPES.get(column);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column == 0;
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
      Link link = arrows.get(row);
      return switch (column) {
        case 0 -> chosen.contains(link);
        case 1 -> graph.spell(link);
        default -> graph.stability(link).stream().boxed().findAny().orElse(null);
      };
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      if (!value.equals(getValueAt(row, column))) {
        toggle(arrows.get(row));
      }
    }
  }
}
