package io.github.tetradssd;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.learning.Learner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A screen of a linear network that may have loops. Each target is lowered by its guides, of which
 * some may be dead or have side effects.
 */
public final class LoopedScreen {
  private final int size;
  private final Random random;
  private final double[][] slopes;
  private final RealMatrix totals;
  private final double[] sds;
  private final List<String> labels = new ArrayList<>();
  private final List<String> guides = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  /** Draws one and a half arrows for each gene, and then some that point back against them. */
  public LoopedScreen(int size, int loops, Random random) {
    this.size = size;
    this.random = random;
    slopes = new double[size][size];
    List<int[]> arrows = new ArrayList<>();
    while (arrows.size() < 3 * size / 2) {
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      if (a < b && slopes[b][a] == 0) {
        slopes[b][a] = random.nextDouble(0.4, 0.9) * (random.nextBoolean() ? 1 : -1);
        arrows.add(new int[] {a, b});
      }
    }
    arrows
        .subList(0, loops)
        .forEach(
            arrow ->
                slopes[arrow[0]][arrow[1]] =
                    random.nextDouble(0.3, 0.5) * -Math.signum(slopes[arrow[1]][arrow[0]]));
    totals =
        MatrixUtils.inverse(
            MatrixUtils.createRealIdentityMatrix(size)
                .subtract(MatrixUtils.createRealMatrix(slopes)));
    sds =
        IntStream.range(0, size).mapToDouble(gene -> totals.getRowVector(gene).getNorm()).toArray();
  }

  /** Returns a gene's name. */
  public static String name(int gene) {
    return "G" + gene + "x";
  }

  /** Adds rows of one guide, which pushes each of some genes by so many SDs. */
  public LoopedScreen add(String label, String guide, int count, Map<Integer, Double> pushes) {
    for (int row = 0; row < count; row++) {
      labels.add(label);
      guides.add(guide);
      rows.add(
          totals.operate(
              IntStream.range(0, size)
                  .mapToDouble(
                      gene -> random.nextGaussian() + pushes.getOrDefault(gene, 0.0) * sds[gene])
                  .toArray()));
    }
    return this;
  }

  /** Returns the study, whose controls are labelled "control". */
  public Learner learner() {
    return Learner.of(Experiments.none().withTable(table(), "target", List.of("control")));
  }

  /** Returns the rows. */
  public DataTable table() {
    DataTable.Builder table =
        DataTable.builder()
            .discrete("target", labels.toArray(String[]::new))
            .discrete("guide", guides.toArray(String[]::new));
    IntStream.range(0, size)
        .forEach(
            gene ->
                table.continuous(
                    name(gene), rows.stream().mapToDouble(row -> row[gene]).toArray()));
    return table.build();
  }

  /** Returns whether one gene is a direct cause of another. */
  public boolean isArrow(String from, String to) {
    return slopes[number(to)][number(from)] != 0;
  }

  /** Returns whether one gene is a cause of another. */
  public boolean isCause(String from, String to) {
    return Math.abs(totals.getEntry(number(to), number(from))) > 1e-9;
  }

  private static int number(String name) {
    return Integer.parseInt(name.substring(1, name.length() - 1));
  }
}
