package io.github.tetradssd.gui.editor;

import io.github.tetradssd.gui.form.SettingFile;
import io.github.tetradssd.gui.widget.TableView;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.awt.BorderLayout;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.event.TableModelEvent;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** An editable table of the possible targets: which to use or bar, their sizes and their costs. */
@SuppressWarnings("serial")
final class VariablesView extends JPanel {
  private enum Heading {
    VARIABLE("Variable", String.class),
    TARGET("Target", Boolean.class),
    SAMPLES("Samples", Integer.class),
    BARRED("Cannot intervene", Boolean.class),
    SETUP("Set-up cost", Double.class),
    PER_SAMPLE("Cost per sample", Double.class);

    private final String label;
    private final Class<?> type;

    Heading(String label, Class<?> type) {
      this.label = label;
      this.type = type;
    }
  }

  private final Consumer<UnaryOperator<Settings>> edit;
  private final Model model = new Model();
  private List<String> variables = List.of();
  private Map<String, Integer> planned = Map.of();
  private Settings settings = Settings.defaults();

  VariablesView(Consumer<UnaryOperator<Settings>> edit) {
    super(new BorderLayout());
    this.edit = edit;
    JTable table = new JTable(model);
    TableView.style(table, "variables");
    table.putClientProperty("terminateEditOnFocusLost", true);
    JTextArea guide =
        Widgets.prose(
            "Tick targets to pick them by hand, or type a number of samples to see what it buys."
                + " Tick the variables that your laboratory cannot set. Double-click a cost to"
                + " change it.");
    JPanel buttons =
        Widgets.row(
            Widgets.button(
                "Choose for me",
                "Forget the targets and sizes picked by hand.",
                () -> edit.accept(s -> s.without(Setting.TARGETS, Setting.SIZES))),
            Widgets.button(
                "Load costs\u2026",
                "Read a table of variable, set-up cost and cost per sample.",
                this::loadCosts),
            Widgets.button(
                "Clear costs",
                "Count samples instead of money.",
                () -> edit.accept(s -> s.without(Setting.COSTS))));
    add(Widgets.under(Widgets.under(guide, buttons), Widgets.scroll(table)));
  }

  void show(Plan plan) {
    List<String> next =
        plan.groups().stream().flatMap(c -> c.possibleTargets().stream()).distinct().toList();
    boolean same = next.equals(variables) && !next.isEmpty();
    variables = next;
    planned =
        plan.experiments().stream().collect(Collectors.toMap(Experiment::variable, Experiment::n));
    settings = plan.settings();
    model.fireTableChanged(
        same ? new TableModelEvent(model, 0, variables.size() - 1) : new TableModelEvent(model));
  }

  private void loadCosts() {
    SettingFile.load(this, Setting.COSTS, edit);
  }

  private Settings changed(Settings old, String variable, Heading heading, @Nullable Object value) {
    boolean ticked = Boolean.TRUE.equals(value);
    double number = value instanceof Number given ? given.doubleValue() : 0;
    Costs.Price price = old.costs().of(variable);
    return switch (heading) {
      case VARIABLE -> old;
      case TARGET ->
          old.without(Setting.SIZES)
              .with(
                  Setting.TARGETS,
                  toggled(
                      old.isGiven(Setting.TARGETS) ? settings.targets() : planned.keySet(),
                      variable,
                      ticked))
              .with(Setting.CANNOT_INTERVENE, toggled(settings.cannotIntervene(), variable, false));
      case SAMPLES ->
          old.without(Setting.TARGETS, Setting.BUDGET, Setting.ALL_CORRECT)
              .withSizes(sized(variable, (int) number));
      case BARRED ->
          old.with(Setting.CANNOT_INTERVENE, toggled(settings.cannotIntervene(), variable, ticked))
              .with(Setting.TARGETS, toggled(settings.targets(), variable, false));
      case SETUP -> priced(old, variable, new Costs.Price(number, price.perSample()));
      case PER_SAMPLE -> priced(old, variable, new Costs.Price(price.setup(), number));
    };
  }

  private Map<String, Integer> sized(String variable, int n) {
    Map<String, Integer> sizes = new HashMap<>(planned);
    sizes.put(variable, n);
    sizes.remove(variable, 0);
    return sizes;
  }

  /** Lists every variable, since the table shows the user a cost for each. */
  private Settings priced(Settings old, String variable, Costs.Price price) {
    Map<String, Costs.Price> prices = new HashMap<>(settings.costs().prices());
    variables.forEach(name -> prices.putIfAbsent(name, Costs.Price.UNIT));
    prices.put(variable, price);
    return old.withCosts(new Costs(prices));
  }

  private static Set<String> toggled(Collection<String> names, String name, boolean present) {
    Set<String> result = new TreeSet<>(names);
    result.remove(name);
    if (present) {
      result.add(name);
    }
    return result;
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return variables.size();
    }

    @Override
    public int getColumnCount() {
      return Heading.values().length;
    }

    @Override
    public String getColumnName(int column) {
      return Heading.values()[column].label;
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return Heading.values()[column].type;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column > 0;
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
      String variable = variables.get(row);
      return switch (Heading.values()[column]) {
        case VARIABLE -> variable;
        case TARGET -> planned.containsKey(variable);
        case SAMPLES -> planned.get(variable);
        case BARRED -> settings.cannotIntervene().contains(variable);
        case SETUP -> settings.costs().of(variable).setup();
        case PER_SAMPLE -> settings.costs().of(variable).perSample();
      };
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      if (!Objects.equals(value, getValueAt(row, column))) {
        edit.accept(
            old -> {
              settings = changed(old, variables.get(row), Heading.values()[column], value);
              return settings; // kept at once, so that a second edit need not wait for the plan
            });
      }
    }
  }
}
