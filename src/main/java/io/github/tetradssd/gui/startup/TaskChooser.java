package io.github.tetradssd.gui.startup;

import edu.cmu.tetradapp.app.CategorizingModelChooser;
import edu.cmu.tetradapp.app.SessionNodeModelConfig;
import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.LearnBox;
import io.github.tetradssd.gui.OrientBox;
import io.github.tetradssd.gui.PlanBox;
import io.github.tetradssd.gui.ProposeBox;
import io.github.tetradssd.gui.widget.Widgets;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.swing.JTree;

/**
 * Tetrad's list of a box's models, with only the tasks that fit the box's parents. Tetrad itself
 * also lists those that further parents would allow.
 */
@Internal
@SuppressWarnings("serial")
public final class TaskChooser extends CategorizingModelChooser {
  /** Creates an empty list, which Tetrad fills. */
  public TaskChooser() {}

  @Override
  public void setModelConfigs(List<SessionNodeModelConfig> all) {
    try {
      super.setModelConfigs(fitting(all));
    } catch (ReflectiveOperationException e) {
      super.setModelConfigs(all); // a task that does not fit then says what to connect
    }
  }

  /** Without a chosen task, OK would be an error. */
  @Override
  public void setup() {
    super.setup();
    Widgets.descendants(this, JTree.class)
        .filter(JTree::isSelectionEmpty)
        .forEach(tree -> tree.setSelectionRow(1));
  }

  /**
   * The task that follows from a parent of ours comes first. The type of a box has moved between
   * versions of Tetrad, so it is read by reflection.
   */
  private List<SessionNodeModelConfig> fitting(List<SessionNodeModelConfig> all)
      throws ReflectiveOperationException {
    Field field = CategorizingModelChooser.class.getDeclaredField("sessionNode");
    field.setAccessible(true);
    Object box = field.get(this);
    List<Object> possible =
        List.of(
            (Object[])
                box.getClass()
                    .getMethod("getConsistentModelClasses", boolean.class)
                    .invoke(box, true));
    List<Object> parents = new ArrayList<>();
    for (Object parent : (Collection<?>) box.getClass().getMethod("getParents").invoke(box)) {
      parents.add(parent.getClass().getMethod("getModel").invoke(parent));
    }
    boolean planned = parents.stream().anyMatch(PlanBox.class::isInstance);
    Class<?> first =
        planned
            ? OrientBox.class
            : parents.stream().anyMatch(ProposeBox.class::isInstance)
                ? LearnBox.class
                : PlanBox.class;
    List<SessionNodeModelConfig> offered = new ArrayList<>();
    for (SessionNodeModelConfig task : all) {
      Object model = modelOf(task);
      if (possible.contains(model) && (planned || model != OrientBox.class)) {
        offered.add(model == first ? 0 : offered.size(), task);
      }
    }
    return offered;
  }

  /** The method has been renamed too. */
  private static Object modelOf(SessionNodeModelConfig task) throws ReflectiveOperationException {
    try {
      return SessionNodeModelConfig.class.getMethod("model").invoke(task);
    } catch (NoSuchMethodException e) {
      return SessionNodeModelConfig.class.getMethod("getModel").invoke(task);
    }
  }
}
