package io.github.tetradssd;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Studies of a known model, to which something unmeasured is added. */
public enum HiddenStudies {
  /** Nothing. */
  NOTHING,
  /** Two hubs are not measured. */
  HUBS,
  /** One factor adds 0.4 to 0.8 SDs to every reading. */
  LOADING,
  /** Three factors each move 12 variables by 0.6 to 1 SD. */
  FACTORS,
  /** Each reading has noise of 0.4 SDs. */
  NOISE;

  /** Returns the variables of ecoli70 that are not measured. */
  public String[] hidden() {
    return this == HUBS ? new String[] {"eutG", "sucA"} : new String[0];
  }

  /** Returns a model with this added. Factors are not among its graph's variables. */
  public Truth addedTo(Truth truth, Random random) {
    List<String> names = truth.dag().variables();
    return switch (this) {
      case NOTHING, HUBS -> truth;
      case LOADING ->
          truth.disturbed(List.of(loadings(names, name -> random.nextDouble(0.4, 0.8))), false, 0);
      case FACTORS ->
          truth.disturbed(
              Stream.generate(
                      () ->
                          loadings(
                              truth.some(12, random),
                              name -> random.nextDouble(0.6, 1) * (random.nextBoolean() ? 1 : -1)))
                  .limit(3)
                  .toList(),
              true,
              0);
      case NOISE -> truth.disturbed(List.of(), false, 0.4);
    };
  }

  private static Map<String, Double> loadings(List<String> names, Function<String, Double> size) {
    Map<String, Double> all = new TreeMap<>();
    names.forEach(name -> all.put(name, size.apply(name)));
    return all;
  }

  /**
   * Returns 300 untreated rows, and 30 for each of 15 measured targets, which are dosed or else
   * lowered by 2 SDs.
   */
  public Screen screen(Truth truth, boolean doses, Random random) {
    Screen screen = new Screen(addedTo(truth, random), random).observe(300);
    truth.some(17, random).stream()
        .filter(name -> !List.of(hidden()).contains(name))
        .limit(15)
        .forEach(
            target -> {
              if (doses) {
                screen.dose(30, target);
              } else {
                screen.treat(target, 30, Map.of(target, -2.0));
              }
            });
    return screen;
  }
}
