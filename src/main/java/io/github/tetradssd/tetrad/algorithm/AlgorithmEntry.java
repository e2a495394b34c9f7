package io.github.tetradssd.tetrad.algorithm;

import edu.cmu.tetrad.util.AlgorithmDescriptions;
import io.github.tetradssd.Internal;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;

/** Our algorithms' entries in the list of Tetrad's Search box. */
@Internal
public final class AlgorithmEntry {
  /** The algorithm's name in causal-cmd, by which Tetrad also finds its description. */
  public static final String COMMAND = "intervention-sample-size";

  /** The name of the algorithm that learns a graph from all the rows. */
  public static final String LEARN = "intervention-learn";

  /** The name of the algorithm that proposes experiments for that graph. */
  public static final String PROPOSE = "intervention-propose";

  /** The names of all our algorithms. */
  public static final List<String> COMMANDS = List.of(COMMAND, LEARN, PROPOSE);

  private static final String PROPOSE_DESCRIPTION =
      """
      Learns a graph, and proposes the experiments and samples that settle its undirected edges.

      The proposal opens in a window of its own. To load the results and go on to the next round, add an \
      Intervention Sample Size box from the toolbar, and draw an edge to it from your Data box.\
      """;

  private static final String LEARN_DESCRIPTION =
      """
      Learns one graph from observations and experiments together, with a probability for every \
      arrow. A discrete column called "target" may name the variable that was set in each row, or \
      "none".

      For treatments with controls, for several data sets, and to see the warnings and effect sizes, \
      use an Intervention Sample Size box instead.\
      """;

  private static final String DESCRIPTION =
      """
      Says which variables to intervene on, and how many samples each experiment needs, to orient \
      the undirected edges of a graph (Castelletti and Consonni, 2024).

      This entry is for causal-cmd scripts, and does not search. In this window, run PC, FGES or \
      FCI instead. Then add an Intervention Sample Size box from the toolbar, and draw an edge \
      to it from this Search box. That box shows the plan.\
      """;

  private AlgorithmEntry() {}

  /**
   * Adds the descriptions. Tetrad reads descriptions only from its own manual and has no way to add
   * one, so this writes to its private table.
   */
  public static void describe() {
    try {
      Field table = AlgorithmDescriptions.class.getDeclaredField("descriptions");
      table.setAccessible(true);
      Map.class
          .getMethod("putAll", Map.class)
          .invoke(
              table.get(AlgorithmDescriptions.getInstance()),
              Map.of(COMMAND, DESCRIPTION, LEARN, LEARN_DESCRIPTION, PROPOSE, PROPOSE_DESCRIPTION));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      System.err.println("Warning: this Tetrad cannot show the description of " + COMMAND + ".");
    }
  }
}
