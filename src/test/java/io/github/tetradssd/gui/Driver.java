package io.github.tetradssd.gui;

import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.SettingGroup;
import io.github.tetradssd.settings.Task;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JProgressBar;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;

/** Works a real window with the real pointer. It knows only Swing, so it fits any Tetrad. */
class Driver {
  /** How many twentieths of a second to wait: a guard against a hang, not a speed goal. */
  private static final int PATIENCE = Integer.getInteger("patience", 1200);

  private final Robot robot;
  private final Path screenshots;

  Driver(Path screenshots) throws AWTException, IOException {
    robot = new Robot();
    robot.setAutoDelay(15);
    this.screenshots = Files.createDirectories(screenshots);
  }

  /** Waits for a showing component, searching the frontmost first. */
  <T extends Component> T find(Class<T> type, Predicate<T> wanted, String what) {
    return await(what, () -> all(type).filter(wanted).findFirst());
  }

  <T extends Component> T named(Class<T> type, String name) {
    return find(type, component -> name.equals(component.getName()), name);
  }

  <T extends Component> Stream<T> all(Class<T> type) {
    List<Window> windows = new ArrayList<>(List.of(Window.getWindows()));
    Collections.reverse(windows);
    return windows.stream()
        .flatMap(window -> Widgets.descendants(window, type))
        .filter(Component::isShowing);
  }

  <T> T await(String what, Supplier<Optional<T>> condition) {
    for (int i = 0; i < PATIENCE; i++) {
      Optional<T> found = onEventThread(condition);
      if (found.isPresent()) {
        return found.get();
      }
      robot.delay(50);
    }
    screenshot("failure");
    throw new AssertionError("Never saw " + what);
  }

  void awaitTrue(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(x -> condition.getAsBoolean()));
  }

  <T> T onEventThread(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, EventQueue::invokeLater)
          .orTimeout(PATIENCE * 50L, TimeUnit.MILLISECONDS)
          .join();
    } catch (CompletionException e) {
      Thread.getAllStackTraces()
          .forEach(
              (thread, stack) ->
                  System.err.println(thread + Arrays.toString(stack).replace(", ", "\n  ")));
      throw e;
    }
  }

  /** Starts something on the event thread, where it may open a modal dialog. */
  void post(Runnable action) {
    EventQueue.invokeLater(action);
    settle();
  }

  void press(String text) {
    AbstractButton button =
        find(
            AbstractButton.class,
            b -> b.isEnabled() && String.valueOf(b.getText()).startsWith(text),
            "the button " + text);
    post(() -> button.doClick(0));
  }

  /** Answers a question that only some Tetrads ask, or only sometimes. */
  void pressIfAsked(String text) {
    robot.delay(300);
    if (onEventThread(() -> all(JButton.class).anyMatch(b -> text.equals(b.getText())))) {
      press(text);
    }
  }

  /** Chooses an item of the frontmost menu bar that has it. */
  void menu(String text) {
    JMenuItem item =
        await(
            "the menu item " + text,
            () ->
                all(JMenu.class)
                    .flatMap(menu -> Stream.of(menu.getMenuComponents()))
                    .filter(c -> c instanceof JMenuItem i && i.getText().equals(text))
                    .map(JMenuItem.class::cast)
                    .findFirst());
    post(() -> item.doClick(0));
  }

  void chooseFile(Path file) {
    JFileChooser chooser = find(JFileChooser.class, c -> true, "a file chooser");
    post(
        () -> {
          chooser.setSelectedFile(file.toAbsolutePath().toFile());
          if (chooser.isMultiSelectionEnabled()) {
            chooser.setSelectedFiles(new File[] {file.toAbsolutePath().toFile()});
          }
          chooser.approveSelection();
        });
  }

  /** Selects a tab of the frontmost window that has it, with the tabs that it lies in. */
  void tab(String title) {
    JTabbedPane tabs =
        await(
            "the tab " + title,
            () ->
                all(JTabbedPane.class)
                    .flatMap(outer -> Widgets.descendants(outer, JTabbedPane.class))
                    .filter(t -> indexOf(t, title) >= 0)
                    .findFirst());
    post(
        () -> {
          for (Component inner = tabs.getComponentAt(indexOf(tabs, title));
              inner.getParent() != null;
              inner = inner.getParent()) {
            if (inner.getParent() instanceof JTabbedPane outer) {
              outer.setSelectedComponent(inner);
            }
          }
        });
  }

  void type(String setting, String text) {
    if (onEventThread(
        () -> all(JTextField.class).noneMatch(field -> setting.equals(field.getName())))) {
      Set<String> groups =
          Stream.of(Task.values())
              .flatMap(task -> SettingGroup.of(task).entrySet().stream())
              .filter(group -> group.getValue().contains(Setting.named(setting)))
              .map(group -> group.getKey().title())
              .collect(Collectors.toSet());
      post(
          find(
                  JButton.class,
                  button -> groups.contains(button.getName()),
                  "the group of " + setting)
              ::doClick);
    }
    JTextField field = named(JTextField.class, setting);
    post(
        () -> {
          field.setText(text);
          field.postActionEvent();
        });
  }

  void choose(String list, int index) {
    JComboBox<?> choice = named(JComboBox.class, list);
    post(() -> choice.setSelectedIndex(index));
  }

  /** Waits until the editor has finished and its answer holds some words. */
  String answer(String words) {
    JTextArea answer =
        find(
            JTextArea.class,
            a ->
                "answer".equals(a.getName())
                    && a.getText().contains(words)
                    && all(JProgressBar.class).findAny().isEmpty(),
            "the answer " + words);
    return onEventThread(answer::getText);
  }

  void export(String item, Path file) {
    press("Export");
    press(item);
    MenuSelectionManager.defaultManager().clearSelectedPath();
    chooseFile(file);
    awaitTrue(file.toString(), () -> Files.exists(file));
  }

  void click(Component component, Point at, int times) {
    point(component, at);
    for (int i = 0; i < times; i++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    settle();
  }

  void click(Component component, int times) {
    click(component, middle(component), times);
  }

  void rightClick(Component component) {
    point(component, middle(component));
    robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
    settle();
  }

  void drag(Component from, Component to) {
    point(from, middle(from));
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    point(to, new Point(5, 5));
    point(to, middle(to));
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    settle();
  }

  void screenshot(String name) {
    robot.mouseMove(1279, 799);
    robot.delay(500);
    try {
      ImageIO.write(
          robot.createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())),
          "png",
          screenshots.resolve(name + ".png").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void point(Component component, Point at) {
    Point origin = onEventThread(component::getLocationOnScreen);
    robot.mouseMove(origin.x + at.x, origin.y + at.y);
  }

  private void settle() {
    robot.delay(200);
    onEventThread(() -> true);
  }

  private static Point middle(Component component) {
    return new Point(component.getWidth() / 2, component.getHeight() / 2);
  }

  private static int indexOf(JTabbedPane tabs, String title) {
    return IntStream.range(0, tabs.getTabCount())
        .filter(i -> tabs.getTitleAt(i).startsWith(title))
        .findFirst()
        .orElse(-1);
  }
}
