package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.util.List;
import java.util.Vector;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.border.Border;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** The editors' controls, which show users' text as plain text. */
@Internal
public final class Widgets {

  private Widgets() {}

  /** Stops Swing from rendering text that starts with an HTML tag, as a variable's name might. */
  public static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    component.setFont(Theme.TEXT);
    return component;
  }

  /** Returns a label. */
  public static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    label.setForeground(Theme.INK);
    return label;
  }

  /** Returns wrapping text that can be copied but not edited. */
  public static JTextArea prose(String text) {
    JTextArea area = plain(new JTextArea());
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setForeground(Theme.INK);
    area.setBorder(padding(6, 10));
    return area;
  }

  /** Returns small, grey text, such as a drawing's key. */
  public static JTextArea smallPrint(String text) {
    JTextArea area = prose(text);
    area.setForeground(Theme.MUTED);
    area.setFont(Theme.TEXT.deriveFont(11f));
    area.setBorder(padding(3, 8));
    return area;
  }

  /** Returns text for a dialog. */
  public static JComponent message(String text) {
    JTextArea area = prose(text);
    area.setOpaque(false);
    area.setSize(480, Short.MAX_VALUE);
    area.setPreferredSize(new Dimension(480, area.getPreferredSize().height));
    return area;
  }

  /** Returns a button with its help as a tooltip. */
  public static JButton button(String text, String help, Runnable action) {
    JButton button = plain(new JButton(text));
    button.setName(text);
    button.setToolTipText(tooltip(help));
    button.setMargin(new Insets(2, 8, 2, 8));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Returns a drop-down list that shows each item as some text. */
  public static <T> JComboBox<T> choice(List<T> items, Function<T, String> text) {
    JComboBox<T> box = plain(new JComboBox<>(new Vector<>(items)));
    DefaultListCellRenderer renderer = plain(new DefaultListCellRenderer());
    box.setRenderer(
        (list, item, index, selected, focused) ->
            renderer.getListCellRendererComponent(
                list, item == null ? "" : text.apply(item), index, selected, focused));
    box.setBackground(Color.WHITE);
    return box;
  }

  /** Wraps our own help text. Users' text never goes into a tooltip. */
  public static @Nullable String tooltip(String help) {
    return help.isEmpty() ? null : "<html><body style='width:240px'>" + help;
  }

  /** Returns a white panel. */
  public static JPanel panel(LayoutManager layout) {
    JPanel panel = new JPanel(layout);
    panel.setBackground(Color.WHITE);
    return panel;
  }

  /** Returns a row of controls. */
  public static JPanel row(JComponent... controls) {
    JPanel row = panel(new FlowLayout(FlowLayout.LEFT, 6, 4));
    Stream.of(controls).forEach(row::add);
    return row;
  }

  /** Returns a component that fills the space below another. */
  public static JPanel under(JComponent top, JComponent body) {
    JPanel panel = panel(new BorderLayout());
    panel.add(top, BorderLayout.NORTH);
    panel.add(body, BorderLayout.CENTER);
    return panel;
  }

  /** Returns a view with scroll bars and no border. */
  public static JScrollPane scroll(JComponent view) {
    JScrollPane scroll = new JScrollPane(view);
    scroll.setBorder(null);
    scroll.getViewport().setBackground(Color.WHITE);
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    return scroll;
  }

  /** Splits the space, giving the first component a share of it. */
  public static JSplitPane split(
      int orientation, double share, JComponent first, JComponent second) {
    for (JComponent part : List.of(first, second)) {
      part.setMinimumSize(new Dimension(60, 50));
      part.setPreferredSize(new Dimension(60, 50));
    }
    JSplitPane split = new JSplitPane(orientation, true, first, second);
    split.setResizeWeight(share);
    split.setBorder(null);
    split.setDividerSize(6);
    return split;
  }

  /** Returns an empty set of tabs. */
  public static JTabbedPane tabs() {
    JTabbedPane tabs = plain(new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT));
    tabs.setBackground(Theme.PANEL);
    return tabs;
  }

  /** Returns an empty border. */
  public static Border padding(int vertical, int horizontal) {
    return BorderFactory.createEmptyBorder(vertical, horizontal, vertical, horizontal);
  }

  /** Returns the components of a type in a tree, its root included. */
  public static <T> Stream<T> descendants(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(child -> descendants(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }
}
