package io.github.tetradssd.model.mixed;

import io.github.tetradssd.evidence.numeric.Variates;
import io.github.tetradssd.world.Mechanism;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The posterior of each variable's mechanism, given a set of its parents. */
final class Mechanisms {

  private static final int MOST_KEPT = 10_000;

  private final Frame frame;
  private final Map<List<Integer>, Function<RandomGenerator, Mechanism>> posteriors =
      new ConcurrentHashMap<>();

  Mechanisms(Frame frame) {
    this.frame = frame;
  }

  Mechanism draw(int variable, int[] parents, RandomGenerator random) {
    List<Integer> family =
        IntStream.concat(IntStream.of(variable), Arrays.stream(parents)).boxed().toList();
    return (posteriors.size() < MOST_KEPT
            ? posteriors.computeIfAbsent(family, key -> posterior(variable, parents))
            : posterior(variable, parents))
        .apply(random);
  }

  private Function<RandomGenerator, Mechanism> posterior(int variable, int[] parents) {
    return !frame.isDiscrete(variable)
        ? linear(variable, parents)
        : Arrays.stream(parents).allMatch(frame::isDiscrete)
            ? table(variable, parents)
            : logistic(variable, parents);
  }

  private Function<RandomGenerator, Mechanism> linear(int variable, int[] parents) {
    Glm fit = Glm.linear(frame, parents, variable);
    double squares = fit.residualSquares(variable);
    return random -> {
      double noise = Math.sqrt(squares / Variates.chiSquare(frame.rows() - fit.width(), random));
      double[] coefficients = fit.draw(noise, random);
      return (unit, own) -> fit.predict(coefficients, unit) + noise * own.nextGaussian();
    };
  }

  /**
   * Returns the chance of a unit's own level of a discrete variable, under the mechanism that fits
   * best.
   */
  ToDoubleFunction<double[]> fittedChance(int variable, int[] parents) {
    if (Arrays.stream(parents).allMatch(frame::isDiscrete)) {
      double[] prior = prior(variable);
      Map<Long, double[]> counts = counts(variable, parents);
      return unit -> {
        double[] own = counts.getOrDefault(Frame.combination(unit, parents), prior);
        return own[(int) unit[variable]] / StatUtils.sum(own);
      };
    }
    List<Glm> fits = logisticFits(variable, parents);
    return unit -> {
      double chance = 1;
      for (int level = 0; level <= unit[variable] && level < fits.size(); level++) {
        double here = Glm.chance(fits.get(level).predict(fits.get(level).coefficients(), unit));
        chance *= level == unit[variable] ? here : 1 - here;
      }
      return chance;
    };
  }

  /** Each level is chosen against all the later ones by a logistic regression of its own. */
  private List<Glm> logisticFits(int variable, int[] parents) {
    return IntStream.range(0, frame.levels(variable).size() - 1)
        .mapToObj(
            level ->
                Glm.logistic(
                    frame,
                    parents,
                    row ->
                        frame.value(variable, row) < level
                            ? Double.NaN
                            : frame.value(variable, row) == level ? 1 : 0))
        .toList();
  }

  private Function<RandomGenerator, Mechanism> logistic(int variable, int[] parents) {
    List<Glm> fits = logisticFits(variable, parents);
    return random -> {
      List<double[]> coefficients = fits.stream().map(fit -> fit.draw(1, random)).toList();
      return (unit, own) -> {
        int level = 0;
        while (level < fits.size()
            && own.nextDouble()
                >= Glm.chance(fits.get(level).predict(coefficients.get(level), unit))) {
          level++;
        }
        return level;
      };
    };
  }

  /**
   * A row of the table is Dirichlet, with one prior row spread as the variable is overall. It is
   * drawn when first met.
   */
  private Function<RandomGenerator, Mechanism> table(int variable, int[] parents) {
    double[] prior = prior(variable);
    Map<Long, double[]> counts = counts(variable, parents);
    return random -> {
      Map<Long, double[]> drawn = new HashMap<>();
      return (unit, own) -> {
        double[] cumulative =
            drawn.computeIfAbsent(
                Frame.combination(unit, parents),
                key -> cumulative(counts.getOrDefault(key, prior), own));
        double point = own.nextDouble() * cumulative[cumulative.length - 1];
        int level = 0;
        while (cumulative[level] < point) {
          level++;
        }
        return level;
      };
    };
  }

  private double[] prior(int variable) {
    return frame.scale(variable).levels().values().stream()
        .mapToDouble(rows -> rows / (double) frame.rows())
        .toArray();
  }

  private Map<Long, double[]> counts(int variable, int[] parents) {
    double[] prior = prior(variable);
    Map<Long, double[]> counts = new HashMap<>();
    double[] observed = new double[frame.width()];
    for (int row = 0; row < frame.rows(); row++) {
      counts
          .computeIfAbsent(
              Frame.combination(frame.fill(observed, parents, row), parents), key -> prior.clone())[
          (int) frame.value(variable, row)]++;
    }
    return counts;
  }

  private static double[] cumulative(double[] shapes, RandomGenerator random) {
    double[] sums = new double[shapes.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + Variates.chiSquare(2 * shapes[i], random);
    }
    return sums;
  }
}
