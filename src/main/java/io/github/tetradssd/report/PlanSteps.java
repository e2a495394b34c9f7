package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.planner.WhatIf;
import io.github.tetradssd.report.row.TestLine;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.report.words.VariableKinds;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a plan asks of the laboratory: one plain instruction for each experiment, and how likely it
 * is to work.
 */
@Internal
public final class PlanSteps {
  /** A direction whose chance is this far under the assurance is named. */
  private static final double WELL_UNDER = 0.15;

  /** A first screen has room for about this many steps. */
  private static final int FEW = 6;

  private PlanSteps() {}

  /**
   * One group of units to run.
   *
   * @param samples how many
   * @param instruction what to do, in sentences
   */
  record Step(int samples, String instruction) {}

  /**
   * Returns the experiments, and then any shared controls. Of a long plan, the largest come first.
   */
  static List<Step> of(Plan plan) {
    List<Step> steps = new ArrayList<>();
    plan.groups()
        .forEach(
            group ->
                group
                    .experiments()
                    .forEach(
                        experiment ->
                            steps.add(new Step(experiment.n(), instruction(group, experiment)))));
    if (steps.size() > FEW) {
      steps.sort(Comparator.comparingInt(step -> -step.samples));
    }
    if (plan.sharedControls() > 0) {
      steps.add(
          steps.size() < FEW ? steps.size() : 0,
          new Step(
              plan.sharedControls(),
              "Leave "
                  + Words.count(plan.sharedControls(), "sample")
                  + " untreated, as controls for all the treatments, and measure the same"
                  + " variables."));
    }
    return steps;
  }

  /** Returns the same as numbered lines. */
  public static List<String> numbered(Plan plan) {
    return Words.numbered(of(plan).stream().map(Step::instruction).toList());
  }

  /** Returns how likely the plan is to work, with its weakest direction where that is much less. */
  public static String chance(Plan plan) {
    Settings settings = plan.settings();
    Subject subject = Subject.of(plan);
    Map<String, Double> found = new TreeMap<>();
    for (TestLine line : TestLine.of(plan.groups())) {
      EdgePlan edge = line.test().edge();
      if (edge.priorH0() > 0) {
        found.merge(
            subject.finding(edge.target(), edge.neighbor(), Hypothesis.H0),
            line.test().chances().p0(),
            Math::max);
      }
      if (edge.priorH0() < 1) {
        found.merge(
            subject.finding(edge.target(), edge.neighbor(), Hypothesis.H1),
            line.test().chances().p1(),
            Math::max);
      }
    }
    if (found.isEmpty()) {
      return "";
    }
    String promise =
        settings.allCorrect().isPresent()
            ? "Each group of connected edges has a chance of "
                + Words.percent(settings.allCorrect().orElseThrow())
                + " of ending wholly right."
            : settings.budget().isPresent() || !settings.sizes().isEmpty()
                ? "Each " + subject.noun + "'s chance is averaged over " + subject.both + "."
                : "Each tested "
                    + subject.noun
                    + " has a chance of at least "
                    + Words.percent(settings.assurance())
                    + " of being settled correctly, "
                    + subject.directions(settings)
                    + ".";
    Map.Entry<String, Double> weakest =
        Collections.min(found.entrySet(), Map.Entry.comparingByValue());
    long others = found.values().stream().filter(chance -> chance < 0.5).count() - 1;
    return promise
        + (weakest.getValue() > settings.assurance() - WELL_UNDER
            ? ""
            : (plan.isOfPag() ? " If " : " If the truth is ")
                + weakest.getKey()
                + ", the chance of showing it is only "
                + Math.round(100 * weakest.getValue())
                + "%"
                + (others > 0
                    ? ", and it is under half for "
                        + Words.count(others, plan.isOfPag() ? "other answer" : "other arrow")
                        + "."
                    : "."));
  }

  /** Returns what the plan's samples buy, beside what the other route offers. */
  public static String otherRoute(Plan plan) {
    if (plan.isOfPag()) {
      return plan.experiments().size() < 2
          ? ""
          : "Working in rounds needs fewer samples, because one answer often settles other circles"
              + " too.";
    }
    return plan.experiments().isEmpty()
        ? ""
        : "This plan tests each edge on its own. "
            + (plan.graph().variables().size() > Limits.PROPOSED_VARIABLES
                ? "With at most "
                    + Limits.PROPOSED_VARIABLES
                    + " variables, you could use tetrad-ssd propose, which usually needs far fewer"
                    + " samples."
                : "For far fewer samples, use tetrad-ssd propose. It fits one model to all the"
                    + " rows, and so relies more on its assumptions.");
  }

  /** Returns what to do with the plan on the command line. */
  static String nextStep(Plan plan) {
    return plan.experiments().isEmpty()
        ? ""
        : "--out writes a run sheet. When you have filled it in, use tetrad-ssd orient.";
  }

  /** Returns what the plan assumes, in a sentence. */
  public static String caveat(Plan plan) {
    return plan.experiments().isEmpty()
        ? ""
        : "This assumes "
            + (VariableKinds.of(plan) == VariableKinds.DISCRETE ? "" : "linear relations, ")
            + Subject.of(plan).premise
            + ", and a correct graph."
            + (plan.settings().evidence() == Evidence.INFORMED
                ? WhatIf.risks(plan).map(risks -> " " + Suggestion.price(risks)).orElse("")
                : "");
  }

  private static String instruction(ComponentPlan group, Experiment experiment) {
    Intervention kind = group.target(experiment.variable()).intervention();
    int controls =
        group.arms(experiment).stream()
            .filter(arm -> arm.shift().isPresent() && arm.shift().getAsDouble() == 0)
            .mapToInt(Arm::n)
            .sum();
    List<String> readings =
        experiment.tests().stream()
            .filter(PlannedTest::reliedOn)
            .map(test -> new TestLine(group, experiment, test))
            .map(
                line ->
                    line.counted().isEmpty()
                        ? line.neighbor()
                        : "whether " + line.neighbor() + " is " + line.counted())
            .toList();
    return "In "
        + Words.count(experiment.n() - controls, "sample")
        + ", "
        + kind.instruction(experiment.variable())
        + (controls > 0 ? ", and leave " + Words.whole(controls) + " more untreated" : "")
        + ". Record "
        + Words.list(Stream.concat(Stream.of(experiment.variable()), readings.stream()).toList())
        + ".";
  }
}
