package io.github.tetradssd.host;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.PluginDescriptor;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Starts an unchanged Tetrad with our box added to the configuration that it reads. */
@Internal
public final class Launcher {
  private static final String END_OF_CONFIG = "</tetrad-configuration>";

  private Launcher() {}

  /** Returns whether windows can be opened. */
  public static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError e) { // a display that does not answer, or a Java without AWT
      return false;
    }
  }

  /** Starts the Tetrad in a launch jar. */
  public static void start(Path jar) {
    HostJar host = open(jar);
    String name = PluginDescriptor.get("tetrad.config");
    String config = host.text(name);
    if (!config.contains(END_OF_CONFIG) || !config.contains("<session-node ")) {
      throw host.unknownLayout("it has no list of boxes in " + name);
    }
    if (!hasDisplay()) {
      throw new InputException(
          "There is no display to show Tetrad on. Run it on a desktop with a full, not headless,"
              + " Java; or use the plan command, which needs none.");
    }
    if (host.isUntried()) {
      System.err.println(
          "Warning: Tetrad "
              + host.version()
              + " is newer than "
              + PluginDescriptor.get("tetrad.newest")
              + ", the last that tetrad-ssd was tried with.");
    }
    // By name, since this class loader must not load a class that needs Tetrad.
    host.call(
        Map.of(name, withDataModel(config).replace(END_OF_CONFIG, boxConfig() + END_OF_CONFIG)),
        PluginDescriptor.get("box.startup"),
        "start");
  }

  /** Starts a Tetrad beside our jar, the user's own before the bundled one, or asks for one. */
  public static void startFromDesktop() {
    List<Path> candidates = new ArrayList<>(HostJar.besideOurs());
    while (true) {
      Optional<Path> jar =
          candidates.isEmpty() ? ask() : Optional.of(candidates.remove(candidates.size() - 1));
      if (jar.isEmpty()) {
        return;
      }
      try {
        start(jar.get());
        return;
      } catch (InputException e) {
        JTextArea reason = new JTextArea(e.getMessage(), 4, 48);
        reason.setEditable(false);
        reason.setOpaque(false);
        reason.setLineWrap(true);
        reason.setWrapStyleWord(true);
        JOptionPane.showMessageDialog(null, reason, "tetrad-ssd", JOptionPane.WARNING_MESSAGE);
      }
    }
  }

  private static HostJar open(Path jar) {
    return HostJar.open(
        jar,
        PluginDescriptor.get("tetrad.main"),
        "Tetrad's launch jar (tetrad-gui-...-launch.jar)");
  }

  private static Optional<Path> ask() {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle("Choose Tetrad's launch jar (tetrad-gui-...-launch.jar)");
    chooser.setFileFilter(new FileNameExtensionFilter("Java programs", "jar"));
    return chooser.showOpenDialog(null) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  /** Adds the model that takes a rehearsal's rows to the end of those of Tetrad's Data box. */
  private static String withDataModel(String config) {
    int box = config.indexOf("<session-node id=\"Data\"");
    int end = config.indexOf("</models>", box);
    return box < 0 || end < 0
        ? config
        : config.substring(0, end)
            + modelConfig(PluginDescriptor.get("data.model"))
            + config.substring(end);
  }

  private static String modelConfig(String model) {
    UnaryOperator<String> entry = key -> PluginDescriptor.get(model + "." + key);
    return "<model name=\"%s\" acronym=\"%s\" help=\"%s\" category=\"%s\"><model-class>%s</model-class><editor-class>%s</editor-class></model>"
        .formatted(
            entry.apply("name"),
            entry.apply("acronym"),
            model,
            PluginDescriptor.get("box.label"),
            entry.apply("model"),
            entry.apply("editor"));
  }

  private static String boxConfig() {
    String models =
        Stream.of(PluginDescriptor.get("box.models").split(",\\s*"))
            .map(Launcher::modelConfig)
            .collect(Collectors.joining());
    return """
    <session-node id="%s"><models>%s</models><display-component image="%s"/>
    <model-chooser title="%s">%s</model-chooser>
    <node-specific-message><![CDATA[%s]]></node-specific-message></session-node>
    """
        .formatted(
            PluginDescriptor.get("box.id"),
            models,
            PluginDescriptor.get("box.icon"),
            PluginDescriptor.get("box.label"),
            PluginDescriptor.get("box.chooser"),
            PluginDescriptor.get("box.parents"));
  }
}
