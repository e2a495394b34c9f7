package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.intervention.Wording;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.TargetSet;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.row.OpenLine;
import io.github.tetradssd.report.row.SizeGroup;
import io.github.tetradssd.report.row.TestLine;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.report.words.VariableKinds;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.function.Function;

/** The tables of a plan, for people. */
@Internal
public final class PlanTables {

  private static final Table.Field<TestLine> NEEDS =
      new Table.Field<>(
          "Needs",
          "The samples that this edge alone needs; * marks the edge that drives the experiment's"
              + " size",
          true,
          line -> line.test().edge().chances().map(Chances::n).orElse(null),
          line ->
              line.test()
                  .edge()
                  .chances()
                  .map(own -> Words.whole(own.n()) + (line.drives() ? "*" : " "))
                  .orElse("too many "));

  private PlanTables() {}

  /** Returns what the columns of {@link #tests} mean. */
  static String legend(Plan plan) {
    return Wording.join(plan.interventions(), Wording::instruction, " ")
        + (VariableKinds.of(plan) == VariableKinds.DISCRETE
            ? ""
            : plan.data().isStandardised()
                ? " Amounts are in SDs of each variable, since the data are correlations."
                : " Amounts are in each variable's own units.")
        + (plan.sharedControls() == 0
            ? ""
            : " The "
                + Words.whole(plan.sharedControls())
                + " shared controls come on top of these samples.")
        + (plan.verified().isEmpty()
            ? ""
            : " \"Points\" is the way that the graph has an arrow to verify.")
        + " \"Needs\" is the edge's own sample size; a * marks the edge that drives the"
        + " experiment's. p0 and p1 are the chances of decisive and correct evidence if "
        + (plan.isOfPag()
            ? "the target does not move its neighbour and if it does"
            : "the edge points into or out of the target")
        + ", and \"Correct\" is their average by the prior.";
  }

  /** Returns how many leading columns of {@link #tests} describe the experiment. */
  static int experimentColumns(List<TestLine> lines, Plan plan) {
    return (int)
        tests(lines, plan).fields().stream()
            .takeWhile(field -> !field.heading().equals("Edge with"))
            .count();
  }

  /** Returns the experiments with the tests that they settle. */
  public static Table<TestLine> tests(List<TestLine> lines, Plan plan) {
    Settings settings = plan.settings();
    return chances(
        Table.of(lines)
            .words("Intervene on", l -> l.experiment().variable())
            .help(
                "The variable to "
                    + Wording.join(
                        lines.isEmpty()
                            ? settings.kinds().all()
                            : lines.stream().map(TestLine::intervention).toList(),
                        Wording::action,
                        " or "))
            .amount("Samples", l -> l.experiment().n())
            .help("The number of units in this experiment")
            .when(
                settings.isGiven(Setting.COSTS), t -> t.amount("Cost", l -> l.experiment().cost()))
            .when(
                lines.isEmpty() || lines.stream().anyMatch(l -> l.arms().isEmpty()),
                t ->
                    t.number(
                            "Spread",
                            l -> l.arms().isEmpty() ? l.experiment().spread() : Double.NaN,
                            Words::measure)
                        .help("The standard deviation to give the target, in its own units"))
            .when(
                lines.stream().anyMatch(l -> !l.arms().isEmpty()),
                t ->
                    t.words("Arms", TestLine::arms)
                        .help(
                            "The units in each arm, and how far a treatment moves the target in its"
                                + " own units"))
            .words("Edge with", TestLine::neighbor)
            .help("The neighbour to measure")
            .when(
                !plan.verified().isEmpty(),
                t ->
                    t.words("Points", l -> pointing(plan.graph(), l))
                        .help("Which way the graph has an arrow to verify, seen from the target"))
            .when(
                lines.stream().anyMatch(l -> !l.counted().isEmpty()),
                t ->
                    t.words("Count", l -> l.counted().isEmpty() ? "" : "at " + l.counted())
                        .help(
                            "The levels of a discrete neighbour whose frequency is compared between"
                                + " two arms"))
            .plus(NEEDS),
        l -> l.test().chances(),
        Subject.of(plan));
  }

  /** Adds the chances of each outcome. */
  static <T> Table<T> chances(Table<T> table, Function<T, Chances> chances, Subject subject) {
    return table
        .chance("p0", row -> chances.apply(row).p0())
        .help(
            "The chance of decisive and correct evidence for the "
                + subject.noun
                + " if "
                + subject.underH0)
        .chance("p1", row -> chances.apply(row).p1())
        .help(
            "The chance of decisive and correct evidence for the "
                + subject.noun
                + " if "
                + subject.underH1)
        .chance("Correct", row -> chances.apply(row).overall())
        .help("The chance of decisive and correct evidence, averaged over " + subject.both)
        .chance("Inconclusive", row -> chances.apply(row).inconclusive())
        .help("The chance that the evidence is not decisive")
        .chance("Misleading", row -> chances.apply(row).misleading())
        .help("The chance of decisive evidence for the wrong answer");
  }

  /** Returns the open edges or circles. */
  public static Table<OpenLine> open(List<OpenLine> lines) {
    return Table.of(lines)
        .words("Edge", OpenLine::edge)
        .words("Why it is left open", OpenLine::why);
  }

  /** Returns sets of targets. */
  public static Table<TargetSet> sets(List<TargetSet> sets, Settings settings) {
    return Table.of(sets)
        .amount("Samples", TargetSet::samples)
        .when(settings.isGiven(Setting.COSTS), t -> t.amount("Cost", TargetSet::cost))
        .words("Targets", TargetSet::describe);
  }

  /** Returns the components. */
  static Table<ComponentPlan> components(Plan plan) {
    return Table.of(plan.groups())
        .amount("Edges", c -> c.model().component().links().size())
        .when(
            plan.hasDags(),
            t ->
                t.count("DAGs", ComponentPlan::dagCount)
                    .help("The number of ways to direct its edges"))
        .when(
            !plan.isOfPag(),
            t ->
                t.count("Optimal sets", ComponentPlan::optimalSetCount)
                    .help("The number of smallest sets of targets"))
        .number(
            "Rows used (N)",
            c -> c.notPlanned().isPresent() ? Double.NaN : c.observations(),
            Words::amount)
        .amount("Samples", ComponentPlan::totalSamples)
        .words(
            "Variables",
            c -> PlanWords.title(c) + (c.notPlanned().isPresent() ? " (not planned)" : ""));
  }

  /** Returns the summary of the paper's Table 4. */
  public static Table<SizeGroup> bySize(Plan plan) {
    return Table.of(SizeGroup.of(plan))
        .amount("Variables", SizeGroup::variables)
        .amount("Targets", SizeGroup::targets)
        .amount("Components", SizeGroup::components)
        .number("Mean samples", SizeGroup::meanSamples, x -> Words.fixed(x, 1))
        .number("Per target", SizeGroup::samplesPerTarget, x -> Words.fixed(x, 1));
  }

  static Table<Setting> settings(Settings settings) {
    return Table.of(
            Task.PLAN.settings().stream()
                .filter(s -> !settings.text(s).isEmpty() && SettingRules.applies(s, settings))
                .toList())
        .words("Setting", Setting::label)
        .words("Value", s -> s.type().display(settings.text(s)))
        .words("Option", Setting::option);
  }

  private static String pointing(CausalGraph graph, TestLine line) {
    Link link = line.test().edge().link();
    return graph
        .arrowOn(link)
        .map(arrow -> arrow.to().equals(line.neighbor()) ? "out" : "in")
        .orElse(graph.is(Marks.BIDIRECTED, link) ? "both" : "");
  }
}
