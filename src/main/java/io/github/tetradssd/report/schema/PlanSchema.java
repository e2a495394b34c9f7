package io.github.tetradssd.report.schema;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.plan.BudgetUse;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.OpenEdge;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.plan.TargetSet;
import io.github.tetradssd.report.row.OpenLine;
import io.github.tetradssd.report.row.SizeGroup;
import io.github.tetradssd.report.row.TestLine;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A plan as JSON and CSV. */
@Internal
public final class PlanSchema {
  private PlanSchema() {}

  /** Returns the whole plan. */
  public static String json(Plan plan) {
    return JsonText.write(object(plan));
  }

  /** Returns a plan that is part of another result, which lists the columns itself. */
  static JsonObject withoutColumns(Plan plan) {
    JsonObject object = object(plan);
    object.remove("columns");
    return object;
  }

  private static JsonObject object(Plan plan) {
    Map<String, ComponentPlan> owners = new HashMap<>();
    plan.groups().forEach(c -> c.experiments().forEach(e -> owners.put(e.variable(), c)));
    return Fields.document(plan, plan.settings())
        .data("totalSamples", Plan::totalSamples)
        .data("totalCost", Plan::totalCost)
        .data("sharedControls", Plan::sharedControls)
        .data("expectedEdges", Plan::expectedEdges)
        .data(
            "targets",
            p ->
                targets(p.experiments(), p.groups())
                    .data(
                        "tests",
                        e ->
                            tests(e.tests(), requireNonNull(owners.get(e.variable())))
                                .data("verifies", t -> verifies(p, t))))
        .data(
            "openEdges",
            p ->
                Records.of(p.openEdges())
                    .data("a", e -> e.edge().a())
                    .data("b", e -> e.edge().b())
                    .data("reason", OpenEdge::reason))
        .data("circles", PlanSchema::circles)
        .data("knownArrows", p -> arrows(p.knownArrows()))
        .data("impliedArrows", p -> arrows(p.impliedArrows()))
        .data("trustedArrows", p -> p.trusted().size())
        .data("verification", p -> p.settings().verifies() ? verification(p) : null)
        .data("budget", p -> p.budget().map(PlanSchema::budget))
        .data("components", p -> components(p.components()))
        .data("columns", p -> Fields.columns(p.columns()))
        .data("warnings", p -> Fields.warnings(p.warnings()))
        .object();
  }

  /** Returns a row for each test that the plan relies on. */
  public static String csv(Plan plan) {
    int shared = plan.sharedControls();
    return Fields.chances(
            Records.of(TestLine.of(plan.groups()))
                .data("target", l -> l.experiment().variable())
                .data("n", l -> l.experiment().n())
                .data("spread", l -> l.experiment().spread())
                .data("centre", l -> l.experiment().centre())
                .data("cost", l -> l.experiment().cost())
                .data("neighbor", TestLine::neighbor)
                .data("priorH0", l -> l.test().edge().priorH0())
                .data("edgeN", l -> l.test().edge().n())
                .data("drivesN", TestLine::drives)
                .data("meetsAssurance", l -> l.test().meetsAssurance())
                .data("observations", l -> l.component().observations()),
            l -> Optional.of(l.test().chances()))
        .data("arms", TestLine::arms)
        .data("sharedControls", l -> shared)
        .data("counted", TestLine::counted)
        .data("verifies", l -> verifies(plan, l.test()))
        .csv();
  }

  /** Returns the edges that a plan leaves open. */
  public static String openEdgesCsv(Plan plan) {
    return Records.of(OpenLine.of(plan))
        .data("Edge", OpenLine::edge)
        .data("Why it is left open", OpenLine::why)
        .csv();
  }

  /** Returns a row for each group of like components. */
  public static String summaryCsv(Plan plan) {
    return Records.of(SizeGroup.of(plan))
        .data("Variables", SizeGroup::variables)
        .data("Targets", SizeGroup::targets)
        .data("Components", SizeGroup::components)
        .data("Mean samples", SizeGroup::meanSamples)
        .data("Per target", g -> g.targets() == 0 ? null : g.samplesPerTarget())
        .csv();
  }

  /** Returns a component's cheapest optimal sets. */
  public static String setsCsv(ComponentPlan component, Settings settings) {
    Records<TargetSet> sets =
        Records.of(component.optimalSets()).data("Samples", TargetSet::samples);
    return (settings.isGiven(Setting.COSTS) ? sets.data("Cost", TargetSet::cost) : sets)
        .data("Targets", TargetSet::describe)
        .csv();
  }

  private static Records<EdgePlan> circles(Plan plan) {
    Map<Circle, OpenEdge.Reason> open = plan.openCircles();
    return Fields.chances(
            Records.of(plan.circles())
                .data("target", EdgePlan::target)
                .data("neighbor", EdgePlan::neighbor)
                .data("n", EdgePlan::n),
            EdgePlan::chances)
        .data("open", each -> open.get(new Circle(each.target(), each.neighbor())));
  }

  private static boolean verifies(Plan plan, PlannedTest test) {
    return Collections.binarySearch(plan.verified(), test.edge().link()) >= 0;
  }

  private static JsonObject verification(Plan plan) {
    boolean byCost = plan.settings().objective() == Objective.LEAST_COST;
    List<ComponentPlan> planned =
        plan.groups().stream().filter(g -> g.notPlanned().isEmpty()).toList();
    Function<Link, Arrow> arrow =
        link -> plan.graph().arrowOn(link).orElse(new Arrow(link.a(), link.b()));
    return Records.of(List.of(plan))
        .data(
            "arrows",
            p ->
                Records.of(p.verified())
                    .data("from", link -> arrow.apply(link).from())
                    .data("to", link -> arrow.apply(link).to())
                    .data("bidirected", link -> p.graph().arrowOn(link).isEmpty())
                    .data("probability", p.graph()::stability))
        .data(
            "provedOptimal",
            p ->
                planned.stream()
                    .allMatch(
                        g -> byCost ? g.isLeastCostProved() : g.optimalSetCount().signum() > 0))
        .data(
            "lowerBound",
            p ->
                planned.stream()
                    .mapToDouble(
                        g -> byCost ? g.leastCostLowerBound() : g.fewestTargetsLowerBound())
                    .sum())
        .object();
  }

  private static Records<ComponentPlan> components(List<ComponentPlan> components) {
    return Records.of(components)
        .data("variables", ComponentPlan::variables)
        .data("notPlanned", ComponentPlan::notPlanned)
        .data("observations", ComponentPlan::observations)
        .data("assurance", ComponentPlan::assurance)
        .data("dagCount", ComponentPlan::dagCount)
        .data("exactPriors", ComponentPlan::hasExactPriors)
        .data("optimalSetCount", ComponentPlan::optimalSetCount)
        .data("totalSamples", ComponentPlan::totalSamples)
        .data("totalCost", ComponentPlan::totalCost)
        .data("targets", c -> targets(c.experiments(), List.of(c)))
        .data("optimalSets", c -> sets(c.optimalSets()))
        .data(
            "leastCost",
            c ->
                sets(List.of(c.leastCost()))
                    .data("lowerBound", s -> c.leastCostLowerBound())
                    .data("provedOptimal", s -> c.isLeastCostProved())
                    .object())
        .data(
            "edges",
            c ->
                Fields.chances(
                        Records.of(c.edges())
                            .data("target", EdgePlan::target)
                            .data("neighbor", EdgePlan::neighbor)
                            .data("priorH0", e -> Fields.prior(e.priorH0()))
                            .data("n", EdgePlan::n),
                        EdgePlan::chances)
                    .data("sampled", EdgePlan::sampled)
                    .data("counted", c::counted));
  }

  private static Records<Experiment> targets(
      List<Experiment> experiments, List<ComponentPlan> components) {
    Map<String, List<Arm>> arms = new HashMap<>();
    components.forEach(c -> c.experiments().forEach(e -> arms.put(e.variable(), c.arms(e))));
    return Records.of(experiments)
        .data("variable", Experiment::variable)
        .data("n", Experiment::n)
        .data("spread", Experiment::spread)
        .data("centre", Experiment::centre)
        .data("cost", Experiment::cost)
        .data("settles", Experiment::settles)
        .data("drivenBy", Experiment::drivenBy)
        .data("arms", e -> arms(arms.getOrDefault(e.variable(), List.of())));
  }

  private static Records<PlannedTest> tests(List<PlannedTest> tests, ComponentPlan component) {
    return Fields.chances(
            Records.of(tests).data("neighbor", t -> t.edge().neighbor()),
            t -> Optional.of(t.chances()))
        .data("meetsAssurance", PlannedTest::meetsAssurance)
        .data("counted", t -> component.counted(t.edge()))
        .data("compared", t -> component.compared(t.edge()));
  }

  private static Records<TargetSet> sets(List<TargetSet> sets) {
    return Records.of(sets)
        .data(
            "targets",
            set ->
                Records.of(List.copyOf(set.sizes().entrySet()))
                    .data("variable", Map.Entry::getKey)
                    .data("n", Map.Entry::getValue))
        .data("totalSamples", TargetSet::samples)
        .data("totalCost", TargetSet::cost);
  }

  private static Records<Arrow> arrows(List<Arrow> arrows) {
    return Records.of(arrows).data("from", Arrow::from).data("to", Arrow::to);
  }

  private static JsonObject budget(BudgetUse use) {
    return Records.of(List.of(use))
        .data("budget", BudgetUse::budget)
        .data("provedOptimal", BudgetUse::provedOptimal)
        .data(
            "curve",
            u ->
                Records.of(u.curve())
                    .data("cost", BudgetUse.Point::cost)
                    .data("expectedEdges", BudgetUse.Point::expectedEdges))
        .object();
  }

  static Records<Arm> arms(List<Arm> arms) {
    return Records.of(arms)
        .data("label", Arm::label)
        .data("n", Arm::n)
        .data("level", Arm::level)
        .data("shift", Arm::shift)
        .data("change", Arm::change);
  }
}
