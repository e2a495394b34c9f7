package io.github.tetradssd.posterior.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tetradssd.data.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

/** The quick choice of curves, against a whole regression for each candidate. */
class CurveChoiceTest {
  private static final int PARENTS = 4;
  private static final int VARIABLE = 3 * PARENTS;
  private static final CurveChoice.Score SCORE =
      (rank, squares) -> -2.0 * rank - 30 * Math.log(squares);

  @Test
  void itAgreesWithRefittingForEachCurve() {
    Random random = new Random(1);
    Set<Integer> sizes = new HashSet<>();
    for (int study = 0; study < 200; study++) {
      LeastSquares.Products products = products(random);
      LeastSquares factor = new LeastSquares(products, PARENTS, 1e-9);
      IntStream.range(0, PARENTS - 1).forEach(factor::add);
      CurveChoice choice =
          new CurveChoice(
              products,
              factor,
              IntStream.range(0, PARENTS).toArray(),
              IntStream.rangeClosed(PARENTS, VARIABLE).toArray(),
              1e-9,
              SCORE);
      factor.add(PARENTS - 1);
      CurveChoice.Chosen chosen = choice.among(parent -> parent != 1);

      List<Integer> curved = new ArrayList<>();
      for (int round = 0; round < PARENTS; round++) {
        Stream.of(0, 2, 3)
            .filter(parent -> !curved.contains(parent))
            .max(Comparator.comparingDouble(parent -> score(products, curved, parent)))
            .filter(parent -> score(products, curved, parent) > score(products, curved))
            .ifPresent(curved::add);
      }
      assertThat(Arrays.stream(chosen.curved())).isEqualTo(curved);
      assertThat(chosen.score()).isCloseTo(score(products, curved), within(1e-8));
      sizes.add(curved.size());
    }
    assertThat(sizes).containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  private static double score(LeastSquares.Products products, List<Integer> curved, int... more) {
    LeastSquares all = new LeastSquares(products, VARIABLE + 1, 1e-9);
    IntStream.range(0, PARENTS).forEach(all::add);
    IntStream.concat(curved.stream().mapToInt(parent -> parent), Arrays.stream(more))
        .forEach(
            parent -> {
              all.add(PARENTS + 2 * parent);
              all.add(PARENTS + 2 * parent + 1);
            });
    return SCORE.of(all.rank(), all.add(VARIABLE)) - Curves.COST * (curved.size() + more.length);
  }

  /**
   * The last spline's second column repeats its first, as where a parent has few distinct values.
   */
  private static LeastSquares.Products products(Random random) {
    double[][] columns =
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(60).toArray())
            .limit(VARIABLE + 1)
            .toArray(double[][]::new);
    columns[VARIABLE - 1] = columns[VARIABLE - 2];
    for (int column = 0; column < VARIABLE; column++) {
      columns[VARIABLE] =
          MathArrays.ebeAdd(
              columns[VARIABLE], MathArrays.scale(0.4 * random.nextGaussian(), columns[column]));
    }
    return (i, j) -> LeastSquares.dot(columns[i], columns[j], 60);
  }
}
