package io.github.tetradssd.gui.form;

import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.value.NameType;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;

/** One setting's label and control, which speak in words and report what the user enters. */
final class SettingControl {
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("own", "Own for each"),
          Map.entry("shared", "One shared group"),
          Map.entry("observational", "The observed rows"),
          Map.entry("objective", "Objective (safer)"),
          Map.entry("informed", "Informed (fewer)"),
          Map.entry("overall", "On average"),
          Map.entry("each", "Either direction"),
          Map.entry("h0", "Inward only"),
          Map.entry("h1", "Outward only"),
          Map.entry("fewest-targets", "Number of targets"),
          Map.entry("least-cost", "Total cost"),
          Map.entry("normal", "Bell curve"),
          Map.entry("two-level", "High and low"),
          Map.entry("none", "None"),
          Map.entry("auto", "Automatic"),
          Map.entry("model", "The model"),
          Map.entry("experiments", "The experiments"),
          Map.entry("log", "Of all variables"),
          Map.entry("adjusted", "Adjusted"),
          Map.entry("published", "As published"));

  private final Setting setting;
  private final JLabel label;
  private final JComponent control;
  private final DefaultComboBoxModel<String> listed = new DefaultComboBoxModel<>();
  private List<String> variables = List.of();

  /** Takes what to do with each text that the user enters. */
  SettingControl(Setting setting, String help, Consumer<String> entered) {
    this.setting = setting;
    control =
        setting.type().isFlag()
            ? checkBox(entered)
            : setting.type() instanceof NameType
                ? variable(entered)
                : setting.choices().isEmpty() ? field(entered) : choice(entered);
    control.setName(setting.key());
    control.setPreferredSize(new Dimension(142, 21));
    control.setMinimumSize(control.getPreferredSize());
    control.setToolTipText(
        Widgets.tooltip(
            help + (control instanceof JTextField ? " Takes " + setting.range() + "." : "")));
    label = Widgets.label(setting.label() + "  ");
    label.setLabelFor(control);
    label.setToolTipText(control.getToolTipText());
  }

  JLabel label() {
    return label;
  }

  JComponent control() {
    return control;
  }

  void show(String text, boolean visible) {
    label.setVisible(visible);
    control.setVisible(visible);
    control.setBackground(Color.WHITE);
    if (control instanceof JTextField field && !field.getText().equals(text)) {
      field.setText(text);
      field.setCaretPosition(0);
    } else if (control instanceof JCheckBox box) {
      box.setSelected(Boolean.parseBoolean(text));
    } else if (control instanceof JComboBox<?> choice) {
      if (setting.type() instanceof NameType) {
        listVariables(text);
      }
      choice.setSelectedItem(text);
    }
  }

  /**
   * Takes the variables among which a setting that names one can choose. They show from the next
   * {@link #show} on.
   */
  void offer(List<String> names) {
    variables = names;
  }

  private void listVariables(String chosen) {
    List<String> wanted =
        Stream.of(List.of(""), variables, List.of(chosen))
            .flatMap(List::stream)
            .distinct()
            .toList();
    if (!wanted.equals(
        IntStream.range(0, listed.getSize()).mapToObj(listed::getElementAt).toList())) {
      listed.removeAllElements();
      listed.addAll(wanted);
    }
  }

  private JComponent variable(Consumer<String> entered) {
    JComboBox<String> choice =
        Widgets.choice(List.of(), name -> name.isEmpty() ? "The whole graph" : name);
    choice.setModel(listed);
    choice.addActionListener(
        event -> entered.accept(Objects.toString(choice.getSelectedItem(), "")));
    return choice;
  }

  boolean isMarkedWrong() {
    return control.getBackground().equals(Theme.ERROR);
  }

  void markWrong() {
    control.setBackground(Theme.ERROR);
  }

  private static JComponent checkBox(Consumer<String> entered) {
    JCheckBox box = Widgets.plain(new JCheckBox());
    box.setOpaque(false);
    box.addActionListener(event -> entered.accept(box.isSelected() ? "true" : ""));
    return box;
  }

  private static JComponent field(Consumer<String> entered) {
    JTextField field = Widgets.plain(new JTextField());
    field.addActionListener(event -> entered.accept(field.getText()));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            entered.accept(field.getText());
          }
        });
    return field;
  }

  private JComponent choice(Consumer<String> entered) {
    JComboBox<String> choice = Widgets.choice(setting.choices(), id -> WORDS.getOrDefault(id, id));
    choice.addActionListener(event -> entered.accept(String.valueOf(choice.getSelectedItem())));
    return choice;
  }
}
