package io.github.tetradssd.gui;

import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetradapp.model.GeneralAlgorithmRunner;
import io.github.tetradssd.Internal;
import java.awt.AWTEvent;
import java.awt.Container;
import java.awt.Toolkit;
import java.awt.event.ContainerEvent;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/**
 * Which of a Search box's results, one for each data set, its editor last showed. Tetrad 7.6.10
 * puts them in tabs but does not remember the chosen one, so we keep it among the box's own
 * selections.
 */
@Internal
public final class SearchResults {
  private static final String SHOWN = "tetradSsdShownResult";

  private SearchResults() {}

  /** Starts to follow the tabs of every Search editor that opens. */
  public static void followEditors() {
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              if (event instanceof ContainerEvent added
                  && added.getID() == ContainerEvent.COMPONENT_ADDED
                  && added.getContainer().getClass().getSimpleName().equals("GraphCard")
                  && added.getChild() instanceof JTabbedPane tabs
                  && tabs.getTabPlacement() == SwingConstants.LEFT) {
                searchOf(added.getContainer()).ifPresent(search -> follow(tabs, search));
              }
            },
            AWTEvent.CONTAINER_EVENT_MASK);
  }

  /** Selects the tab that was last shown, and remembers each later choice. */
  static void follow(JTabbedPane tabs, GeneralAlgorithmRunner search) {
    shown(search).stream()
        .filter(place -> place < tabs.getTabCount())
        .forEach(tabs::setSelectedIndex);
    Runnable remember = () -> search.getUserAlgoSelections().put(SHOWN, tabs.getSelectedIndex());
    remember.run();
    tabs.addChangeListener(change -> remember.run());
  }

  /** Returns the place of the result that was last shown, if the editor has offered a choice. */
  static OptionalInt shown(GeneralAlgorithmRunner search) {
    List<Graph> results = search.getGraphs();
    if (search.getUserAlgoSelections().get(SHOWN) instanceof Integer place
        && place >= 0
        && place < results.size()) {
      return OptionalInt.of(place);
    }
    // A Tetrad that remembers the choice itself gives that result as the box's graph.
    return IntStream.range(1, results.size())
        .filter(place -> results.get(place) == search.getGraph())
        .findFirst();
  }

  private static Optional<GeneralAlgorithmRunner> searchOf(Container card) {
    try {
      Field field = card.getClass().getDeclaredField("algorithmRunner");
      field.setAccessible(true);
      return field.get(card) instanceof GeneralAlgorithmRunner search
          ? Optional.of(search)
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      return Optional
          .empty(); // the Data box's selection then decides, and the plan says which it is
    }
  }
}
