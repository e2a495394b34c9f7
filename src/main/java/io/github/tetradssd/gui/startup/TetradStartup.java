package io.github.tetradssd.gui.startup;

import edu.cmu.tetradapp.app.TetradApplicationConfig;
import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.SearchResults;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.tetrad.algorithm.AlgorithmEntry;
import io.github.tetradssd.tetrad.algorithm.AlgorithmParameters;
import io.github.tetradssd.tetrad.algorithm.AlgorithmRun;
import java.awt.EventQueue;
import java.awt.Toolkit;

/** Starts Tetrad from inside the class loader that it shares with us. */
@Internal
public final class TetradStartup {
  private TetradStartup() {}

  /** Called by the launcher, with the shared loader as this thread's context class loader. */
  public static void start() throws ReflectiveOperationException, InterruptedException {
    // Swing may be running already, after a dialog. Its thread takes its loader from the queue.
    ClassLoader loader = TetradStartup.class.getClassLoader();
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(new EventQueue());
    EventQueue.invokeAndWait(() -> Thread.currentThread().setContextClassLoader(loader));

    AlgorithmParameters.register();
    AlgorithmEntry.describe();
    EventQueue.invokeAndWait(() -> AlgorithmRun.showProposalsWith(new ProposalWindow()::show));
    TetradApplicationConfig.getInstance(); // fails here, with our message, if the box does not fit
    ToolbarButton.addToEveryWindow();
    SearchResults.followEditors();
    Class.forName(PluginDescriptor.get("tetrad.main"))
        .getMethod("main", String[].class)
        .invoke(null, (Object) new String[0]);
  }
}
