package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;

/**
 * Our file dialogs. Each opens in the folder where the last file was chosen, here or in one of
 * Tetrad's own dialogs.
 */
@Internal
public final class FileDialogs {
  /** The preference in which Tetrad keeps that folder. */
  private static final String FOLDER = "fileSaveLocation";

  private FileDialogs() {}

  /** Asks for a file to read. */
  public static Optional<Path> open(Component parent) {
    JFileChooser chooser = chooser();
    return chosen(chooser, chooser.showOpenDialog(parent));
  }

  /** Asks for a file to write, and suggests a name. */
  static Optional<Path> save(Component parent, String title, String name) {
    JFileChooser chooser = chooser();
    chooser.setDialogTitle(title);
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
    return chosen(chooser, chooser.showSaveDialog(parent));
  }

  private static JFileChooser chooser() {
    return new JFileChooser(Preferences.userRoot().get(FOLDER, null));
  }

  private static Optional<Path> chosen(JFileChooser chooser, int answer) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File file = chooser.getSelectedFile().getAbsoluteFile();
    Optional.ofNullable(file.getParent())
        .ifPresent(folder -> Preferences.userRoot().put(FOLDER, folder));
    return Optional.of(file.toPath());
  }
}
