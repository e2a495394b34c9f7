package io.github.tetradssd.world;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.graph.CausalGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A known model to rehearse in.
 *
 * @param names its variables
 * @param scales their scales; the world works in standard units, and numbers the levels in their
 *     order there
 * @param world runs its experiments
 */
@Internal
public record TrueModel(List<String> names, List<Scale> scales, World world) {
  /** Returns its arrows. */
  public CausalGraph graph() {
    CausalGraph.Builder graph = CausalGraph.builder();
    names.forEach(graph::variable);
    for (int child = 0; child < names.size(); child++) {
      for (int parent : world.dag().parents(child)) {
        graph.arrow(names.get(parent), names.get(child));
      }
    }
    return graph.build();
  }

  /**
   * Returns a row for each unit, as a laboratory would measure it. A unit says what is done to it,
   * by variable.
   */
  public DataTable run(List<Map<String, Assignment>> units, RandomGenerator random) {
    double[][] drawn =
        world.run(
            units.size(),
            (row, variable, usual) -> {
              Assignment done = units.get(row).get(names.get(variable));
              double value = done == null ? usual : done.applyTo(usual, scales.get(variable));
              if (value < 0 && !scales.get(variable).levels().isEmpty()) {
                throw unusable("other categories than the data");
              }
              return value;
            },
            random);
    DataTable.Builder table = DataTable.builder();
    for (int i = 0; i < drawn.length; i++) {
      Scale scale = scales.get(i);
      List<String> levels = List.copyOf(scale.levels().keySet());
      DoubleStream values = Arrays.stream(drawn[i]);
      if (levels.isEmpty()) {
        table.continuous(
            names.get(i),
            values.map(value -> scale.mean().orElse(0) + scale.sd() * value).toArray());
      } else {
        table.discrete(
            names.get(i), values.mapToObj(level -> levels.get((int) level)).toArray(String[]::new));
      }
    }
    return table.build();
  }

  /** Returns the error for a model that has some fault. */
  public static InputException unusable(String fault) {
    return new InputException(
        "The true model has " + fault + ", so no experiment can be drawn from it.");
  }
}
