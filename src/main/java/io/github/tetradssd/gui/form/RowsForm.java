package io.github.tetradssd.gui.form;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.RowsBox;
import io.github.tetradssd.gui.widget.Theme;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.Task;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * The left side of a box that reads data sets: what each of them is, and below that the box's own
 * settings.
 */
@Internal
public final class RowsForm {
  private final RowsBox box;
  private final Runnable onChange;
  private final SettingsForm form;
  private final JPanel sources = new JPanel();
  private final SheetButtons sheets;

  /** Takes what to do after each change to the box, and with each bad value. */
  public RowsForm(RowsBox box, Task task, Runnable onChange, Consumer<String> onError) {
    this.box = box;
    this.onChange = onChange;
    form = new SettingsForm(task, box.ownSettings(), this::change, onError);
    sources.setLayout(new BoxLayout(sources, BoxLayout.Y_AXIS));
    sources.setBackground(Theme.PANEL);
    form.setHeader(sources);
    sheets = new SheetButtons(box, this::changed);
    sheets.setBorder(BorderFactory.createEmptyBorder(8, 0, 0, 0));
  }

  /** Returns the panel. */
  public SettingsForm view() {
    return form;
  }

  /** Shows the box as it is now. */
  public void refresh() {
    form.show(box.settings(), Irrelevant.toData(box.dataSets()));
    sheets.refresh();
    if (sources.getComponentCount() == 0) {
      listSources();
    }
  }

  /** A map of labels can make a column one of targets, so the roles are listed afresh. */
  private void change(Settings settings) {
    box.setSettings(settings);
    changed();
  }

  /** Lists the data sets afresh, and reports a change. */
  public void changed() {
    sources.removeAll();
    onChange.run();
  }

  private void listSources() {
    JLabel heading = Widgets.label("What is each data set?");
    heading.setFont(Theme.STRONG);
    heading.setForeground(Theme.ACCENT);
    List<JComponent> controls = new ArrayList<>(List.of(heading));
    for (RowsBox.Source source : box.sources()) {
      JComboBox<RowsBox.Role> choice = Widgets.choice(box.roles(source), RowsBox.Role::toString);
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
            onChange.run();
          });
      JLabel label = Widgets.label(source.label());
      label.setBorder(BorderFactory.createEmptyBorder(10, 0, 2, 0));
      controls.addAll(List.of(label, choice));
    }
    controls.add(sheets);
    for (JComponent control : controls) {
      control.setAlignmentX(Component.LEFT_ALIGNMENT);
      control.setPreferredSize(new Dimension(250, control.getPreferredSize().height));
      control.setMaximumSize(control.getPreferredSize());
      sources.add(control);
    }
    sources.revalidate();
  }
}
