package io.github.tetradssd.gui.editor;

import io.github.tetradssd.InputException;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;

/** A control for every {@link Setting}, with its label and its help as a tooltip. */
@SuppressWarnings("serial")
final class SettingsForm extends JPanel {
  private static final List<Map.Entry<String, List<Setting>>> SECTIONS = sections();

  private final Map<Setting, JComponent> controls = new EnumMap<>(Setting.class);
  private final Consumer<Settings> onChange;
  private final Consumer<String> onError;
  private Settings settings = Settings.defaults();
  private boolean showing;

  SettingsForm(Consumer<Settings> onChange, Consumer<String> onError) {
    super(new BorderLayout());
    this.onChange = onChange;
    this.onError = onError;
    JPanel grid = new JPanel(new GridBagLayout());
    grid.setBackground(Theme.PANEL);
    grid.setBorder(Widgets.padding(0, 8));
    GridBagConstraints at =
        new GridBagConstraints(
            0,
            0,
            1,
            1,
            0,
            0,
            GridBagConstraints.WEST,
            GridBagConstraints.HORIZONTAL,
            new Insets(0, 0, 0, 0),
            0,
            0);
    for (Map.Entry<String, List<Setting>> section : SECTIONS) {
      JLabel heading = Widgets.label(section.getKey());
      heading.setFont(Theme.STRONG);
      heading.setForeground(Theme.ACCENT);
      place(grid, at, heading, 0, 2, 8);
      for (Setting setting : section.getValue()) {
        JLabel label = Widgets.label(setting.label() + " ");
        JComponent control = control(setting);
        label.setLabelFor(control);
        label.setToolTipText(control.getToolTipText());
        place(grid, at, label, 0, 1, 2);
        place(grid, at, control, 1, 1, 2);
      }
    }
    place(
        grid,
        at,
        Widgets.button(
            "Restore the defaults",
            "Reset every setting, with the targets and costs.",
            () -> onChange.accept(Settings.defaults())),
        0,
        2,
        8);
    at.weighty = 1;
    place(grid, at, Widgets.label(""), 0, 2, 6);
    JScrollPane scroll = Widgets.scroll(grid);
    scroll.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    add(scroll);
    setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Theme.RULE));
    setPreferredSize(new Dimension(grid.getPreferredSize().width + 16, 0));
  }

  void show(Settings shown) {
    settings = shown;
    showing = true;
    controls.forEach(
        (setting, control) -> {
          control.setBackground(Color.WHITE);
          if (control instanceof JTextField field && !field.getText().equals(shown.text(setting))) {
            field.setText(shown.text(setting));
            field.setCaretPosition(0);
          } else if (control instanceof JCheckBox box) {
            box.setSelected(Boolean.parseBoolean(shown.text(setting)));
          } else if (control instanceof JComboBox<?> choice) {
            choice.setSelectedItem(shown.text(setting));
          }
        });
    showing = false;
  }

  private static List<Map.Entry<String, List<Setting>>> sections() {
    List<Setting> goal =
        List.of(Setting.ASSURANCE, Setting.CRITERION, Setting.K, Setting.ALL_CORRECT);
    List<Setting> experiments = List.of(Setting.INTERVENTION_SD, Setting.DESIGN, Setting.MAX_N);
    List<Setting> laboratory = List.copyOf(EnumSet.range(Setting.OBJECTIVE, Setting.SIZES));
    List<Setting> rest =
        Stream.of(Setting.values())
            .filter(
                s ->
                    Stream.of(goal, experiments, laboratory)
                        .noneMatch(section -> section.contains(s)))
            .toList();
    return List.of(
        Map.entry("How sure", goal),
        Map.entry("The experiments", experiments),
        Map.entry("Your laboratory", laboratory),
        Map.entry("Advanced", rest));
  }

  private JComponent control(Setting setting) {
    JComponent control;
    if (setting.type().isFlag()) {
      JCheckBox box = Widgets.plain(new JCheckBox());
      box.setOpaque(false);
      box.addActionListener(event -> commit(setting, box, box.isSelected() ? "true" : ""));
      control = box;
    } else if (setting.choices().isEmpty()) {
      JTextField field = Widgets.plain(new JTextField());
      field.addActionListener(event -> commit(setting, field, field.getText()));
      field.addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
              commit(setting, field, field.getText());
            }
          });
      control = field;
    } else {
      JComboBox<String> choice = Widgets.choice(setting.choices(), text -> text);
      choice.addActionListener(
          event -> commit(setting, choice, String.valueOf(choice.getSelectedItem())));
      control = choice;
    }
    control.setName(setting.key());
    control.setPreferredSize(new Dimension(116, 21));
    control.setMinimumSize(control.getPreferredSize());
    control.setToolTipText(
        Widgets.tooltip(
            setting.help()
                + (setting.choices().isEmpty() ? " Takes " + setting.range() + "." : "")));
    controls.put(setting, control);
    return control;
  }

  private void commit(Setting setting, JComponent control, String text) {
    boolean wasWrong = control.getBackground().equals(Theme.ERROR);
    if (showing || (text.strip().equals(settings.text(setting)) && !wasWrong)) {
      return;
    }
    try {
      onChange.accept(
          settings.with(setting, text.strip().equals(setting.defaultText()) ? "" : text));
    } catch (InputException e) {
      control.setBackground(Theme.ERROR);
      onError.accept(String.valueOf(e.getMessage()));
    }
  }

  /** Adds a component, and moves to the next row if it reaches the end of this one. */
  private static void place(
      JPanel grid, GridBagConstraints at, JComponent component, int column, int width, int gap) {
    at.gridx = column;
    at.gridwidth = width;
    at.insets.top = gap;
    grid.add(component, at);
    at.gridy += column + width == 2 ? 1 : 0;
  }
}
