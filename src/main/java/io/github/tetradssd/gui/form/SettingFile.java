package io.github.tetradssd.gui.form;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.gui.widget.FileDialogs;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.SettingArguments;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JOptionPane;

/** Lets the user fill a setting from a file, such as a table of costs. */
@Internal
public final class SettingFile {
  private SettingFile() {}

  /**
   * Asks for the file, and passes on the change that it makes. What had to be assumed about it is
   * shown first.
   */
  public static void load(
      Component parent, Setting setting, Consumer<UnaryOperator<Settings>> edit) {
    Optional<Path> file = FileDialogs.open(parent);
    if (file.isPresent()) {
      edit.accept(
          settings -> {
            List<Warning> notes = new ArrayList<>();
            Settings changed =
                SettingArguments.apply(settings, setting, file.get().toString(), notes);
            notes.forEach(
                note ->
                    JOptionPane.showMessageDialog(
                        parent,
                        Widgets.message(note.message()),
                        setting.label(),
                        JOptionPane.INFORMATION_MESSAGE));
            return changed;
          });
    }
  }
}
