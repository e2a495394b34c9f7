package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.page.Table;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;

/** A sortable view of a {@link Table}, whose columns are as wide as their content. */
@SuppressWarnings("serial")
@Internal
public final class TableView<T> extends JPanel {
  /** Column widths are measured on this many rows. */
  private static final int MEASURED_ROWS = 200;

  private Table<T> table = Table.of(List.of());
  private final Model model = new Model();
  private final JTable view = new JTable(model);
  private boolean quiet;

  /** Creates an empty view, with a name by which tests find it. */
  public TableView(String name) {
    super(new BorderLayout());
    style(view, name);
    view.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    view.setDefaultRenderer(Object.class, Widgets.plain(new Renderer()));
    view.getTableHeader()
        .addMouseMotionListener(
            new MouseAdapter() {
              @Override
              public void mouseMoved(MouseEvent event) {
                int column = view.columnAtPoint(event.getPoint());
                view.getTableHeader()
                    .setToolTipText(
                        column < 0 ? null : Widgets.tooltip(table.fields().get(column).help()));
              }
            });
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fitColumns();
          }
        });
    add(Widgets.scroll(view));
  }

  /** Gives any table the editors' look. */
  public static void style(JTable view, String name) {
    view.setName(name);
    view.setFont(Theme.TEXT);
    view.setRowHeight(20);
    view.setShowVerticalLines(false);
    view.setGridColor(Theme.RULE);
    view.setSelectionBackground(new Color(0xCFE5F4));
    view.setSelectionForeground(Theme.INK);
    view.setFillsViewportHeight(true);
    view.setAutoCreateRowSorter(true);
    view.getTableHeader().setFont(Theme.TEXT);
    view.getTableHeader().setBackground(Theme.PANEL);
    view.getTableHeader().setReorderingAllowed(false);
    view.setDefaultRenderer(String.class, Widgets.plain(new DefaultTableCellRenderer()));
  }

  /** Shows a table, keeping the sort order if the columns are the same. */
  public void show(Table<T> next) {
    boolean sameColumns = headings(next).equals(headings(table));
    quiet = true;
    table = next;
    if (sameColumns) {
      model.fireTableDataChanged();
    } else {
      model.fireTableStructureChanged();
      for (int i = 0; i < next.fields().size(); i++) {
        if (next.fields().get(i).numeric()) {
          ((TableRowSorter<?>) view.getRowSorter())
              .setComparator(i, Comparator.comparingDouble(TableView::number));
        }
      }
    }
    quiet = false;
    fitColumns();
  }

  /** Empties the view. */
  public void clear() {
    show(Table.of(List.of()));
  }

  /** Calls back when the user chooses a row. */
  public void onSelect(Consumer<T> action) {
    view.getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!quiet && !event.getValueIsAdjusting()) {
                selected().ifPresent(action);
              }
            });
  }

  /** Returns the chosen row. */
  public Optional<T> selected() {
    int row = view.getSelectedRow();
    return row < 0
        ? Optional.empty()
        : Optional.of(table.rows().get(view.convertRowIndexToModel(row)));
  }

  /** Selects the first matching row, or none, without calling back. */
  public void select(Predicate<T> wanted) {
    quiet = true;
    view.clearSelection();
    IntStream.range(0, table.rows().size())
        .filter(i -> wanted.test(table.rows().get(i)))
        .map(view::convertRowIndexToView)
        .findFirst()
        .ifPresent(
            row -> {
              view.setRowSelectionInterval(row, row);
              view.scrollRectToVisible(view.getCellRect(row, 0, true));
            });
    quiet = false;
  }

  private static double number(Object value) {
    return value instanceof Number number
        ? number.doubleValue()
        : new BigDecimal(value.toString()).doubleValue();
  }

  private static List<String> headings(Table<?> table) {
    return table.fields().stream().map(Table.Field::heading).toList();
  }

  private void fitColumns() {
    FontMetrics metrics = getFontMetrics(Theme.TEXT);
    int total = 0;
    for (int i = 0; i < table.fields().size(); i++) {
      Table.Field<T> field = table.fields().get(i);
      int width =
          11
              + Math.min(
                  420,
                  Stream.concat(
                          Stream.of(field.heading()),
                          table.rows().stream().limit(MEASURED_ROWS).map(field.text()))
                      .mapToInt(metrics::stringWidth)
                      .max()
                      .orElseThrow());
      view.getColumnModel().getColumn(i).setPreferredWidth(width);
      total += width;
    }
    // A table that is too wide scrolls, rather than cutting its cells short.
    view.setAutoResizeMode(
        total > getWidth() - 16 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_SUBSEQUENT_COLUMNS);
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return table.rows().size();
    }

    @Override
    public int getColumnCount() {
      return table.fields().size();
    }

    @Override
    public String getColumnName(int column) {
      return table.fields().get(column).heading();
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
      return table.fields().get(column).value().apply(table.rows().get(row));
    }
  }

  private final class Renderer extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      Table.Field<T> field = table.fields().get(column);
      super.getTableCellRendererComponent(
          owner,
          field.text().apply(table.rows().get(owner.convertRowIndexToModel(row))),
          selected,
          false,
          row,
          column);
      setHorizontalAlignment(field.numeric() ? RIGHT : LEFT);
      setBorder(Widgets.padding(0, 5));
      return this;
    }
  }
}
