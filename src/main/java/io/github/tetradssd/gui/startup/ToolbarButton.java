package io.github.tetradssd.gui.startup;

import edu.cmu.tetradapp.app.SessionEditor;
import edu.cmu.tetradapp.app.SessionEditorWorkbench;
import edu.cmu.tetradapp.workbench.AbstractWorkbench;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.support.PluginDescriptor;
import java.awt.AWTEvent;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.Toolkit;
import java.awt.event.ContainerEvent;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JOptionPane;
import javax.swing.JToggleButton;

/** Adds our button to each window's toolbar, whose own buttons Tetrad hard-codes. */
final class ToolbarButton {
  private ToolbarButton() {}

  static void addToEveryWindow() {
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              if (event.getID() == ContainerEvent.COMPONENT_ADDED
                  && ((ContainerEvent) event).getChild() instanceof SessionEditor editor) {
                EventQueue.invokeLater(() -> addTo(editor));
              }
            },
            AWTEvent.CONTAINER_EVENT_MASK);
  }

  private static void addTo(SessionEditor editor) {
    String id = PluginDescriptor.get("box.id");
    if (button(editor, id).isPresent()) {
      return;
    }
    Optional<JToggleButton> search = button(editor, "Search");
    if (search.isEmpty()) {
      JOptionPane.showMessageDialog(
          editor,
          Widgets.message(
              "This Tetrad's toolbar is laid out in a way that tetrad-ssd does not know, so the box"
                  + " cannot be added. Use Tetrad "
                  + PluginDescriptor.get("tetrad.oldest")
                  + " to "
                  + PluginDescriptor.get("tetrad.newest")
                  + "."));
      return;
    }
    JToggleButton button =
        new JToggleButton(
            "<html><center>"
                + PluginDescriptor.get("box.label").replaceFirst(" ", "<br>")
                + "</center></html>");
    button.setName(id);
    button.setToolTipText(Widgets.tooltip(PluginDescriptor.get("box.tooltip")));
    button.setMargin(new Insets(2, 2, 2, 2));
    button.setMaximumSize(search.get().getMaximumSize());
    button.addItemListener(
        event -> {
          if (button.isSelected()) {
            SessionEditorWorkbench workbench = editor.getSessionWorkbench();
            workbench.setWorkbenchMode(AbstractWorkbench.ADD_NODE);
            workbench.setNextButtonType(id);
            workbench.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
          }
        });
    search.get().getModel().getGroup().add(button);
    Container toolbar = search.get().getParent();
    int place = toolbar.getComponentZOrder(search.get()) + 1;
    toolbar.add(button, place);
    toolbar.add(Box.createVerticalStrut(5), place);
    toolbar.revalidate();
  }

  private static Optional<JToggleButton> button(Container root, String name) {
    return Widgets.descendants(root, JToggleButton.class)
        .filter(b -> name.equals(b.getName()))
        .findFirst();
  }
}
