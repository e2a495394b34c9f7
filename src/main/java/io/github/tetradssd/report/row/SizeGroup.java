package io.github.tetradssd.report.row;

import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Plan;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The components with the same numbers of variables and targets, as in the paper's Table 4.
 *
 * @param variables the variables in each
 * @param targets the targets in each
 * @param components how many such components there are
 * @param meanSamples their mean number of samples
 */
@Internal
public record SizeGroup(int variables, int targets, int components, double meanSamples) {
  /** Groups a plan's components, smallest first. */
  public static List<SizeGroup> of(Plan plan) {
    return plan.groups().stream()
        .collect(
            Collectors.groupingBy(
                c -> (long) c.variables().size() << 32 | c.experiments().size(),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            group ->
                new SizeGroup(
                    group.get(0).variables().size(),
                    group.get(0).experiments().size(),
                    group.size(),
                    group.stream().mapToLong(ComponentPlan::totalSamples).average().orElseThrow()))
        .toList();
  }

  /** Returns the mean number of samples for each target. */
  public double samplesPerTarget() {
    return meanSamples / targets;
  }
}
