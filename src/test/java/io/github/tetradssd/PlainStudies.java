package io.github.tetradssd;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small studies whose answer leaves no doubt. Their controls are labelled "ctrl". */
public enum PlainStudies {
  /** C causes X and Y, and X causes Y so that the two do not correlate. X is lowered. */
  FEED_FORWARD("C X", "C Y", "X Y", "Y W1", "Y W2", "Y W3") {
    @Override
    void draw(Rows rows, Random random) {
      for (int row = 0; row < 600; row++) {
        Map<String, Double> values =
            noise(random, "C", "X", "Y", "W1", "W2", "W3", "N0", "N1", "N2", "N3");
        values.merge("X", values.get("C") - (row < 400 ? 0 : 3), Double::sum);
        values.merge("Y", 0.8 * values.get("X") - 1.6 * values.get("C"), Double::sum);
        Stream.of("W1", "W2", "W3")
            .forEach(name -> values.merge(name, 0.8 * values.get("Y"), Double::sum));
        rows.add(row < 400 ? "ctrl" : "X", values);
      }
    }
  },
  /** A raises B, and B lowers A. */
  NEGATIVE_LOOP("U A", "A B", "B A", "B D") {
    @Override
    void draw(Rows rows, Random random) {
      loop(-0.7, new double[] {1, 0.93, 0.91, 1.2}, rows, random);
    }
  },
  /** A and B raise each other. */
  POSITIVE_LOOP("U A", "A B", "B A", "B D") {
    @Override
    void draw(Rows rows, Random random) {
      loop(0.55, new double[] {1, 2.2, 2, 1.7}, rows, random);
    }
  },
  /** Nothing causes anything, here or below. Four controls are three times as noisy as the rest. */
  FEW_NOISY_CONTROLS {
    @Override
    void draw(Rows rows, Random random) {
      screen(4, 30, rows, arm -> () -> (arm < 0 ? 3 : 1) * random.nextGaussian());
    }
  },
  /** Some arms of four rows are three times as noisy as the rest. */
  FEW_NOISY_TREATED {
    @Override
    void draw(Rows rows, Random random) {
      screen(300, 4, rows, arm -> () -> (arm % 3 == 0 ? 3 : 1) * random.nextGaussian());
    }
  },
  /** One row for each target, with skewed noise. */
  ONE_ROW_LOGNORMAL {
    @Override
    void draw(Rows rows, Random random) {
      screen(11, 1, rows, arm -> () -> Math.exp(random.nextGaussian()));
    }
  },
  /** The same, with the heavy tails of t on 3 degrees of freedom. */
  ONE_ROW_T3 {
    @Override
    void draw(Rows rows, Random random) {
      screen(
          11,
          1,
          rows,
          arm ->
              () ->
                  random.nextGaussian()
                      / Math.sqrt(
                          DoubleStream.generate(random::nextGaussian)
                              .limit(3)
                              .map(z -> z * z / 3)
                              .sum()));
    }
  },
  /** Two rows for each target, and two controls. */
  TWO_ROWS {
    @Override
    void draw(Rows rows, Random random) {
      screen(2, 2, rows, arm -> random::nextGaussian);
    }
  },
  /** Counts with no column of depths, of which some arms have half the depth. */
  SHALLOW_ARMS {
    @Override
    void draw(Rows rows, Random random) {
      for (int arm = -1; arm < 16; arm++) {
        for (int row = 0; row < (arm < 0 ? 200 : 40); row++) {
          double depth = (arm % 5 == 0 ? 25 : 50) * Math.exp(0.4 * random.nextGaussian());
          Map<String, Double> values = new LinkedHashMap<>();
          for (int gene = 0; gene < 30; gene++) {
            double mean = depth * (gene == arm ? 0.2 : 1) * Math.exp(0.2 * random.nextGaussian());
            values.put(
                "G" + gene,
                Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian())) - LEVEL);
          }
          rows.add(arm < 0 ? "ctrl" : "G" + arm, values);
        }
      }
    }
  };

  private static final double LEVEL = 20;

  private final Set<Arrow> truth;

  PlainStudies(String... arrows) {
    truth =
        Stream.of(arrows)
            .map(arrow -> new Arrow(arrow.split(" ")[0], arrow.split(" ")[1]))
            .collect(Collectors.toSet());
  }

  abstract void draw(Rows rows, Random random);

  /** Returns the true arrows, with both of a loop. */
  public Set<Arrow> truth() {
    return truth;
  }

  /** Learns from a fresh draw, at the defaults. */
  public LearnedGraph learn(long seed) {
    Rows rows = new Rows(new ArrayList<>(), new ArrayList<>());
    draw(rows, new Random(Seeds.stream(seed, name()).nextLong()));
    DataTable.Builder table =
        DataTable.builder().discrete("target", rows.labels.toArray(String[]::new));
    rows.values
        .get(0)
        .keySet()
        .forEach(
            name ->
                table.continuous(
                    name,
                    rows.values.stream().mapToDouble(row -> LEVEL + row.get(name)).toArray()));
    return RealStudies.study(table.build(), "ctrl").learn(Settings.defaults(), Progress.NONE);
  }

  /** Returns a result's arrows, with both of each loop. */
  public static Set<Arrow> arrows(LearnedGraph result) {
    return Stream.concat(
            result.graph().arrows().stream(),
            result.graph().undirected().stream()
                .filter(link -> result.kind(link) == EdgeKind.LOOP)
                .flatMap(
                    link ->
                        Stream.of(new Arrow(link.a(), link.b()), new Arrow(link.b(), link.a()))))
        .collect(Collectors.toSet());
  }

  /** Returns whether a result has the true arrows, and no other edge. */
  public boolean isExact(LearnedGraph result) {
    return arrows(result).equals(truth)
        && result
            .graph()
            .links()
            .allMatch(link -> truth.stream().anyMatch(arrow -> arrow.link().equals(link)));
  }

  record Rows(List<String> labels, List<Map<String, Double>> values) {
    void add(String label, Map<String, Double> row) {
      labels.add(label);
      values.add(row);
    }
  }

  private static Map<String, Double> noise(Random random, String... names) {
    Map<String, Double> values = new LinkedHashMap<>();
    Stream.of(names).forEach(name -> values.put(name, random.nextGaussian()));
    return values;
  }

  /** A knock-down lowers its target by 2 SDs, and leaves it three tenths of its variation. */
  private static void loop(double feedback, double[] sds, Rows rows, Random random) {
    List<String> names = List.of("U", "A", "B", "D");
    for (int row = 0; row < 700; row++) {
      int target = Math.max(-1, row / 100 - 3);
      Map<String, Double> values =
          noise(random, "U", "A", "B", "D", "N0", "N1", "N2", "N3", "N4", "N5");
      double[] own = names.stream().mapToDouble(values::get).toArray();
      double[] x = new double[4];
      for (int sweep = 0; sweep < 100; sweep++) {
        double[] causes = {0, 0.7 * x[0] + feedback * x[2], 0.7 * x[1], 0.75 * x[2]};
        Arrays.setAll(
            x, i -> i == target ? 0.3 * (causes[i] + own[i]) - 2 * sds[i] : causes[i] + own[i]);
      }
      IntStream.range(0, 4).forEach(i -> values.put(names.get(i), x[i]));
      rows.add(target < 0 ? "ctrl" : names.get(target), values);
    }
  }

  /** Lowers 16 of 30 genes. The controls are arm -1. */
  private static void screen(int controls, int each, Rows rows, IntFunction<DoubleSupplier> noise) {
    for (int arm = -1; arm < 16; arm++) {
      for (int row = 0; row < (arm < 0 ? controls : each); row++) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int gene = 0; gene < 30; gene++) {
          values.put(
              "G" + gene, noise.apply(arm).getAsDouble() - (gene != arm ? 0 : each > 4 ? 3 : 6));
        }
        rows.add(arm < 0 ? "ctrl" : "G" + arm, values);
      }
    }
  }
}
