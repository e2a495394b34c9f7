package io.github.tetradssd.gui.form;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.SettingArguments;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Words;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;

/**
 * The settings: two questions first, and the rest in folded groups. A setting shows only where it
 * applies.
 */
@SuppressWarnings("serial")
@Internal
public final class SettingsForm extends JPanel {
  private final Map<Setting, SettingControl> controls = new EnumMap<>(Setting.class);
  private final Map<SettingGroup, JComboBox<Answer>> questions = new EnumMap<>(SettingGroup.class);
  private final Map<SettingGroup, JComponent> headings = new EnumMap<>(SettingGroup.class);
  private final Map<SettingGroup, JButton> folds = new EnumMap<>(SettingGroup.class);

  /**
   * The groups that the user has opened or closed. Any other is open if it holds a given setting.
   */
  private final Map<SettingGroup, Boolean> opened = new EnumMap<>(SettingGroup.class);

  private final JPanel grid = new JPanel(new GridBagLayout());
  private final GridBagConstraints at =
      new GridBagConstraints(
          0,
          1,
          1,
          1,
          0,
          0,
          GridBagConstraints.WEST,
          GridBagConstraints.HORIZONTAL,
          new Insets(0, 0, 0, 0),
          0,
          0);
  private final Task task;
  private final Map<SettingGroup, List<Setting>> groups;
  private final Consumer<Settings> onChange;
  private final Consumer<String> onError;
  private final Map<Setting, JButton> loaders = new EnumMap<>(Setting.class);
  private Settings settings = Settings.defaults();
  private Set<Setting> irrelevant = Set.of();
  private boolean showing;

  /** Lays out some of a task's settings, and reports each change and each bad value. */
  public SettingsForm(
      Task task,
      Map<SettingGroup, List<Setting>> groups,
      Consumer<Settings> onChange,
      Consumer<String> onError) {
    super(new BorderLayout());
    this.task = task;
    this.groups = groups;
    this.onChange = onChange;
    this.onError = onError;
    grid.setBackground(Theme.PANEL);
    grid.setBorder(Widgets.padding(0, 8));
    for (SettingGroup group : groups.keySet()) {
      if (group == SettingGroup.OUTCOME) {
        place(heading(group, Widgets.label(group.title())), 0, 2, 12);
      } else if (Answer.to(group).isEmpty()) {
        addFold(group);
      } else {
        addQuestion(group);
      }
      for (Setting setting : members(group)) {
        SettingControl control =
            new SettingControl(setting, task.help(setting), text -> commit(setting, text));
        controls.put(setting, control);
        place(control.label(), 0, 1, 3);
        place(control.control(), 1, 1, 3);
        if (SettingArguments.namesFile(setting)) {
          JButton load =
              Widgets.button(
                  "Load a table\u2026",
                  setting.help(),
                  () -> SettingFile.load(this, setting, this::edit));
          loaders.put(setting, load);
          place(load, 1, 1, 3);
        }
      }
    }
    place(
        Widgets.button(
            "Restore the defaults",
            "Reset every setting in this panel, with any targets and costs.",
            () -> onChange.accept(Settings.defaults())),
        0,
        2,
        14);
    at.weighty = 1;
    place(Widgets.label(""), 0, 2, 6);
    JScrollPane scroll = Widgets.scroll(grid);
    scroll.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    add(scroll);
    setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Theme.RULE));
    setPreferredSize(new Dimension(grid.getPreferredSize().width + 16, 0));
  }

  /** Shows some settings, without those that cannot apply unless they are given. */
  public void show(Settings shown, Set<Setting> inapplicable) {
    irrelevant = inapplicable;
    settings = shown;
    showing = true;
    questions.forEach(
        (group, choice) ->
            choice.setSelectedIndex(
                IntStream.range(0, choice.getItemCount())
                    .filter(i -> choice.getItemAt(i).holds().test(shown))
                    .findFirst()
                    .orElseThrow()));
    folds.forEach(
        (group, button) -> button.setText((isOpen(group) ? "\u25BE " : "\u25B8 ") + group.title()));
    for (SettingGroup group : groups.keySet()) {
      members(group)
          .forEach(
              setting ->
                  requireNonNull(controls.get(setting))
                      .show(task.text(shown, setting), isOpen(group) && isShown(setting)));
    }
    headings.forEach(
        (group, heading) -> {
          boolean needed =
              members(group).stream()
                  .anyMatch(setting -> !irrelevant.contains(setting) || shown.isGiven(setting));
          heading.setVisible(needed);
          Optional.ofNullable(questions.get(group))
              .ifPresent(
                  choice ->
                      choice.setVisible(needed && !irrelevant.contains(members(group).get(0))));
        });
    loaders.forEach(
        (setting, load) ->
            load.setVisible(requireNonNull(controls.get(setting)).control().isVisible()));
    grid.revalidate();
    showing = false;
  }

  /** Takes the variables that could be the outcome. */
  public void offerOutcomes(List<String> variables) {
    Optional.ofNullable(controls.get(Setting.OUTCOME))
        .ifPresent(control -> control.offer(variables));
    show(settings, irrelevant);
  }

  /** The first question stands for the design, unless some targets are dosed and others treated. */
  private boolean isShown(Setting setting) {
    boolean answered = setting == Setting.DESIGN && !applies(Setting.SHIFT);
    return !answered
        && (settings.isGiven(setting)
            || (!irrelevant.contains(setting) && (task == Task.LEARN || applies(setting))));
  }

  private boolean applies(Setting setting) {
    return switch (setting) {
      case CONTROL_N -> task.completed(settings).kinds().sharesControls();

      case K ->
          task == Task.PLAN
              ? SettingRules.applies(setting, settings)
              : settings.outcome().isPresent();
      case ALLOWANCE ->
          irrelevant.contains(Setting.EVIDENCE) || SettingRules.applies(setting, settings);
      default -> SettingRules.applies(setting, settings);
    };
  }

  private List<Setting> members(SettingGroup group) {
    return groups.getOrDefault(group, List.of());
  }

  private boolean isOpen(SettingGroup group) {
    return opened.getOrDefault(
        group, !folds.containsKey(group) || members(group).stream().anyMatch(settings::isGiven));
  }

  /** Puts some further controls above the settings. */
  void setHeader(JComponent controls) {
    GridBagConstraints top = (GridBagConstraints) at.clone();
    top.gridy = 0;
    top.weighty = 0;
    top.insets = new Insets(8, 0, 0, 0);
    grid.add(controls, top);
  }

  private void addQuestion(SettingGroup group) {
    JComboBox<Answer> choice = Widgets.choice(Answer.to(group), Answer::words);
    choice.setName(Words.id(group));
    choice.addActionListener(
        event -> {
          Answer answer = choice.getItemAt(choice.getSelectedIndex());
          if (!showing && !answer.holds().test(settings)) {
            onChange.accept(answer.choose().apply(settings));
          }
        });
    questions.put(group, choice);
    place(heading(group, Widgets.label(group.title())), 0, 2, 12);
    place(choice, 0, 2, 4);
  }

  private void addFold(SettingGroup group) {
    JButton button =
        Widgets.button(
            group.title(),
            "Show or hide these settings.",
            () -> {
              opened.put(group, !isOpen(group));
              show(settings, irrelevant);
            });
    button.setBorder(Widgets.padding(2, 0));
    button.setContentAreaFilled(false);
    button.setHorizontalAlignment(SwingConstants.LEFT);
    folds.put(group, button);
    place(heading(group, button), 0, 2, folds.size() == 1 ? 16 : 6);
  }

  private JComponent heading(SettingGroup group, JComponent component) {
    headings.put(group, component);
    component.setFont(Theme.STRONG);
    component.setForeground(Theme.ACCENT);
    return component;
  }

  private void commit(Setting setting, String text) {
    SettingControl control = requireNonNull(controls.get(setting));
    if (showing
        || (text.strip().equals(task.text(settings, setting)) && !control.isMarkedWrong())) {
      return;
    }
    try {
      onChange.accept(
          settings.with(setting, text.strip().equals(task.defaultText(setting)) ? "" : text));
    } catch (InputException e) {
      control.markWrong();
      onError.accept(String.valueOf(e.getMessage()));
    }
  }

  private void edit(UnaryOperator<Settings> edit) {
    try {
      onChange.accept(edit.apply(settings));
    } catch (InputException e) {
      onError.accept(String.valueOf(e.getMessage()));
    }
  }

  /** Adds a component, and moves to the next row if it reaches the end of this one. */
  private void place(JComponent component, int column, int width, int gap) {
    at.gridx = column;
    at.gridwidth = width;
    at.weightx = column == 0 ? 1 : 0;
    at.insets.top = gap;
    grid.add(component, at);
    at.gridy += column + width == 2 ? 1 : 0;
  }
}
