package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.RowsBox;
import io.github.tetradssd.gui.form.RowsForm;
import io.github.tetradssd.gui.widget.BackgroundTask;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.RoleSettings;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.support.Words;
import java.awt.BorderLayout;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultCellEditor;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** A table of what each column was taken for, in which the user can choose another role. */
@SuppressWarnings("serial")
final class ColumnsView extends JPanel {
  private static final List<String> HEADINGS = List.of("Column", "Role", "Why");

  private final Model model = new Model();
  private final Choice onChoice;
  private final BackgroundTask task = new BackgroundTask();
  private List<ColumnRole> columns = List.of();
  private Consumer<List<ColumnRole>> onShow = roles -> {};

  /** Receives the user's choice, with every column's role before it. */
  interface Choice {
    void accept(String column, Role role, List<ColumnRole> before);
  }

  /** Offers the roles that some settings can give, and perhaps that of naming the targets. */
  ColumnsView(Collection<Setting> settings, boolean hasTargets, Choice onChoice) {
    super(new BorderLayout());
    this.onChoice = onChoice;
    JTable table = new JTable(model);
    TableView.style(table, "columns");
    List<Role> offered =
        Stream.of(Role.values())
            .filter(
                role ->
                    role == Role.TARGET
                        ? hasTargets
                        : settings.stream()
                            .anyMatch(setting -> setting == RoleSettings.BY_ROLE.get(role)))
            .toList();
    table.setDefaultEditor(Role.class, new DefaultCellEditor(Widgets.choice(offered, Words::id)));
    table.setDefaultRenderer(
        Role.class,
        Widgets.plain(
            new DefaultTableCellRenderer() {
              @Override
              protected void setValue(@Nullable Object role) {
                setForeground(Theme.ACCENT);
                setText(role instanceof Role own ? Words.id(own) + " \u25BE" : "");
              }
            }));
    table.getColumnModel().getColumn(0).setPreferredWidth(150);
    table.getColumnModel().getColumn(1).setPreferredWidth(100);
    table.getColumnModel().getColumn(2).setPreferredWidth(560);
    add(
        Widgets.under(
            Widgets.prose(
                "Click a role to change it. Rows are compared only within their batch, and the rows"
                    + " of one unit, such as a well, count as one."),
            Widgets.scroll(table)));
  }

  /** Returns the view of a box that reads data sets. */
  static ColumnsView of(RowsBox box, RowsForm form) {
    ColumnsView view =
        new ColumnsView(
            box.ownSettings().values().stream().flatMap(List::stream).toList(),
            true,
            (column, role, before) -> {
              box.setRole(column, role, before);
              form.changed();
            });
    view.onShow = roles -> form.view().offerOutcomes(box.outcomes(roles));
    return view;
  }

  /**
   * Shows the roles once they are known. That does not wait for the result, which a wrong role may
   * prevent.
   */
  void showSoon(Supplier<List<ColumnRole>> roles) {
    task.start(progress -> roles.get(), this::show, why -> {});
    task.makeExpendable();
  }

  /** Shows the columns that are not variables first, since those are the ones to check. */
  void show(List<ColumnRole> roles) {
    task.abandon();
    columns =
        roles.stream()
            .sorted(Comparator.comparing(column -> column.role() == Role.VARIABLE))
            .toList();
    model.fireTableDataChanged();
    onShow.accept(roles);
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return columns.size();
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
      return column == 1 ? Role.class : String.class;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column == 1;
    }

    @Override
    public Object getValueAt(int row, int column) {
      ColumnRole own = columns.get(row);
      return column == 0
          ? own.name()
          : column == 1
              ? own.role()
              : Words.capitalised(Dialect.EDITOR.respell(own.reason())) + ".";
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      if (value instanceof Role role && role != columns.get(row).role()) {
        onChoice.accept(columns.get(row).name(), role, columns);
      }
    }
  }
}
