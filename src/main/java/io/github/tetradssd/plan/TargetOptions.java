package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import java.math.BigInteger;
import java.util.List;

/**
 * The ways to test every edge of a component that can be tested.
 *
 * @param optimalSetCount the number of smallest sets of targets; 0 if too tangled to count
 * @param optimalSets the cheapest few of those
 * @param fewestTargets a number of targets that no set beats
 * @param leastCost the cheapest way found to test each edge from one end
 * @param lowerBound a cost that no plan can beat
 * @param leastCostProved whether that way reaches the bound
 */
@Internal
public record TargetOptions(
    BigInteger optimalSetCount,
    List<TargetSet> optimalSets,
    int fewestTargets,
    TargetSet leastCost,
    double lowerBound,
    boolean leastCostProved) {}
