package io.github.tetradssd.plan;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What experiments cost. A variable that is not listed costs nothing to set up and 1 a sample.
 *
 * @param prices the price of each listed variable
 */
public record Costs(Map<String, Price> prices) {
  /** Every sample costs 1. */
  public static final Costs UNIT = new Costs(Map.of());

  /** The name under which shared controls are priced. */
  public static final String CONTROLS = "controls";

  /**
   * The cost of intervening on one variable.
   *
   * @param setup paid once
   * @param perSample paid for each row
   */
  public record Price(double setup, double perSample) {
    /** The price of a variable that is not listed. */
    public static final Price UNIT = new Price(0, 1);

    /** Checks that both are finite and not negative. */
    public Price {
      for (double cost : new double[] {setup, perSample}) {
        if (!(cost >= 0 && cost <= 1e15)) {
          throw new InputException(
              "a cost of "
                  + cost
                  + " is "
                  + (cost < 0 ? "negative" : "out of range")
                  + ". Give a number from 0 to 1e15.");
        }
      }
    }

    /** Returns the cost of n rows, which is nothing for none. */
    public double of(int n) {
      return n == 0 ? 0 : setup + perSample * n;
    }
  }

  /** Copies the map. */
  public Costs {
    prices = Collections.unmodifiableMap(new TreeMap<>(prices));
  }

  /** Returns a variable's price. */
  public Price of(String variable) {
    return prices.getOrDefault(variable, Price.UNIT);
  }

  /**
   * Returns the cost of n rows of one experiment: the set-up of each target, and each row at the
   * price of the dearest. Rows with no target are priced as controls.
   */
  @Internal
  public double of(List<String> targets, int n) {
    List<Price> own =
        (targets.isEmpty() ? List.of(CONTROLS) : targets).stream().map(this::of).toList();
    return n == 0
        ? 0
        : own.stream().mapToDouble(Price::setup).sum()
            + n * own.stream().mapToDouble(Price::perSample).max().orElseThrow();
  }

  /**
   * Returns a warning about those of some variables that have no price, unless no variable has one.
   */
  @Internal
  public Optional<Warning> unlisted(Collection<String> variables) {
    List<String> names = variables.stream().filter(name -> !prices.containsKey(name)).toList();
    return names.isEmpty() || prices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            WarningCode.DEFAULT_COST.about(
                names,
                "No costs are given for "
                    + Words.list(names)
                    + ". They are taken as nothing to set up and 1 a sample."));
  }
}
