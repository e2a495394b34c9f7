package io.github.tetradssd.planner;

import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.EdgePlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.OpenEdge;
import io.github.tetradssd.plan.PlannedTest;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.settings.value.ByVariableType;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in plain words where a plan is weaker than it looks. */
final class PlanWarnings {
  private final Settings settings;
  private final CausalGraph graph;
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<Link> approximate = new TreeSet<>();

  private PlanWarnings(Settings settings, CausalGraph graph) {
    this.graph = graph;
    this.settings = settings;
  }

  static List<Warning> of(Settings settings, List<ComponentPlan> components, CausalGraph graph) {
    PlanWarnings found = new PlanWarnings(settings, graph);
    for (ComponentPlan component : components) {
      found.warnings.addAll(component.model().priors().warnings());
      component
          .notPlanned()
          .ifPresentOrElse(
              reason ->
                  found.add(
                      WarningCode.NOT_PLANNED,
                      component.variables(),
                      component
                              .model()
                              .component()
                              .centre()
                              .map(
                                  target ->
                                      "The circle at "
                                          + target
                                          + " on "
                                          + found.list(component.model().component().links()))
                              .orElse("The component of " + Words.list(component.variables()))
                          + " is not planned: "
                          + reason
                          + "."),
              () -> found.check(component));
    }
    if (!found.approximate.isEmpty()) {
      found.add(
          WarningCode.APPROXIMATE_CHANCES,
          Link.ends(found.approximate),
          "Rare outcomes and weak effects need hundreds or thousands of samples. In experiments"
              + " that large the chances are approximate, to about 0.005, as they are for "
              + found.list(found.approximate)
              + ".");
    }
    found.checkNames(components);
    found.checkSettings(components);
    return found.warnings;
  }

  private void check(ComponentPlan component) {

    checkReach(component);
    component
        .possibleTargets()
        .forEach(
            name ->
                component.target(name).intervention().warnings().stream()
                    .filter(w -> !w.variables().isEmpty())
                    .forEach(warnings::add));
    checkCounts(component);
    component.experiments().forEach(this::checkFloor);
    if (isSampled(component)) {
      add(
          WarningCode.SAMPLED_PARENT_SETS,
          component.variables(),
          "Some edges among "
              + Words.list(component.variables())
              + " have too many possible parent sets to list, so their p1 is an average over a"
              + " seeded sample of them.");
    }
    if (component.optimalSetCount().signum() == 0
        && settings.objective() == Objective.FEWEST_TARGETS) {
      int found =
          component.optimalSets().stream()
              .mapToInt(set -> set.sizes().size())
              .findFirst()
              .orElse(0);
      add(
          WarningCode.NOT_PROVED_OPTIMAL,
          component.variables(),
          "The component of "
              + Words.list(component.variables())
              + " is too tangled for an exact search. The best set found has "
              + Words.count(found, "target")
              + ", and none can have under "
              + Words.whole(component.fewestTargetsLowerBound())
              + (found == component.fewestTargetsLowerBound()
                  ? "; another of that size may be cheaper."
                  : "."));
    }
    if (settings.objective() == Objective.LEAST_COST && !component.isLeastCostProved()) {
      add(
          WarningCode.NOT_PROVED_OPTIMAL,
          component.variables(),
          "The component of "
              + Words.list(component.variables())
              + " is too large for the exact least-cost search. The best plan found costs "
              + Words.amount(component.leastCost().cost())
              + ", and none can cost less than "
              + Words.amount(component.leastCostLowerBound())
              + ".");
    }
  }

  private void checkReach(ComponentPlan component) {
    Map<OpenEdge.Reason, List<Link>> byReason = new EnumMap<>(OpenEdge.Reason.class);
    component
        .openEdges()
        .forEach(e -> byReason.computeIfAbsent(e.reason(), r -> new ArrayList<>()).add(e.edge()));
    String limit = Words.count(settings.maxN(), "sample");
    Optional<String> centre = component.model().component().centre();
    byReason.forEach(
        (reason, links) -> {
          List<String> ends = Link.ends(links);
          String first = centre.orElse(ends.get(0));
          String open =
              centre
                      .map(
                          target ->
                              (links.size() == 1 ? "the circle at " : "the circles at ")
                                  + target
                                  + " on ")
                      .orElse("")
                  + list(links);
          if (reason == OpenEdge.Reason.OUT_OF_REACH) {
            add(
                WarningCode.OUT_OF_REACH,
                ends,
                "No allowed experiment of up to "
                    + limit
                    + " reaches the assurance for "
                    + open
                    + ". "
                    + tooFewControls(component, first)
                    + (component.isMixed()
                        ? "The effect is weak, or the outcome rare. More observations"
                        : component.target(first).intervention().wording().remedy())
                    + ", a lower assurance or a larger limit may help.");
          } else if (reason == OpenEdge.Reason.CANNOT_INTERVENE) {
            add(
                WarningCode.CANNOT_INTERVENE,
                ends,
                "No allowed experiment can test "
                    + open
                    + ", since "
                    + centre.map(target -> target + " cannot").orElse("neither end can")
                    + " be intervened on.");
          } else if (settings.budget().isEmpty()) { // a budget is expected to leave edges open
            add(
                WarningCode.OPEN_EDGES,
                ends,
                "This plan leaves "
                    + open
                    + " open: "
                    + (centre.isPresent() ? reason.forCircle() : reason.description())
                    + ".");
          }
        });
    Set<Link> hopeless =
        new HashSet<>(byReason.getOrDefault(OpenEdge.Reason.OUT_OF_REACH, List.of()));
    for (EdgePlan edge : component.edges()) {
      if (edge.n().isEmpty() && centre.isEmpty() && !hopeless.contains(edge.link())) {
        add(
            WarningCode.OUT_OF_REACH,
            List.of(edge.target(), edge.neighbor()),
            "The edge "
                + graph.spell(edge.link())
                + " needs more than "
                + limit
                + " if tested from "
                + edge.target()
                + ", so it can only be tested from "
                + edge.neighbor()
                + (". " + tooFewControls(component, edge.target())).stripTrailing());
      }
    }
  }

  /** Shared controls limit a test's precision, however many units are treated. */
  private String tooFewControls(ComponentPlan component, String target) {
    int controls = component.target(target).intervention().sharedControls();
    return controls == 0 || 4L * controls > settings.maxN()
        ? ""
        : "The "
            + Words.whole(controls)
            + " shared controls are too few for that, however many are treated; a larger"
            + " --control-n may help. ";
  }

  private void checkCounts(ComponentPlan component) {
    for (Experiment experiment : component.experiments()) {
      for (PlannedTest test : experiment.tests()) {
        List<String> ends = List.of(experiment.variable(), test.edge().neighbor());
        if (test.reliedOn() && component.curve(test.edge()).isApproximate(experiment.n())) {
          approximate.add(test.edge().link());
        }
        if (test.reliedOn()
            && test.edge().chances().isPresent()
            && !settings.text(Setting.DRIFT).equals(Setting.DRIFT.defaultText())
            && !component.counted(test.edge()).isEmpty()) {
          add(
              WarningCode.UNUSED_SETTING,
              ends,
              "--drift does not enter the test of the discrete "
                  + ends.get(1)
                  + ", which allows for a change of rates only through --allowance.");
        }
      }
    }
  }

  private void checkFloor(Experiment experiment) {
    List<String> neighbors = new ArrayList<>();
    for (PlannedTest test : experiment.tests()) {
      if (test.reliedOn() && test.chances().p0() == 0) {
        neighbors.add(test.edge().neighbor());
      }
    }
    if (!neighbors.isEmpty()) {
      add(
          WarningCode.CANNOT_CONFIRM_H0,
          Stream.concat(Stream.of(experiment.variable()), neighbors.stream()).toList(),
          "With "
              + Words.count(experiment.n(), "sample")
              + ", the experiment on "
              + experiment.variable()
              + " can show that it causes "
              + Words.list(neighbors)
              + (graph.hasCircles()
                  ? ", but can never confirm that it does not."
                  : ", but can never confirm the reverse.")
              + (settings.budget().isEmpty() && settings.sizes().isEmpty()
                  ? " You can assure both directions with --criterion each."
                  : ""));
    }
  }

  private void checkNames(List<ComponentPlan> components) {
    if (!settings.isGiven(Setting.TARGETS)
        && !settings.isGiven(Setting.SIZES)
        && !settings.isGiven(Setting.COSTS)) {
      return;
    }
    Set<String> candidates =
        components.stream()
            .flatMap(c -> c.possibleTargets().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> idle =
        Stream.concat(settings.targets().stream(), settings.sizes().keySet().stream())
            .filter(name -> !name.equals(ByVariableType.EVERY_TARGET) && !candidates.contains(name))
            .toList();
    if (!idle.isEmpty()) {
      add(
          WarningCode.IDLE_TARGET,
          idle,
          (graph.hasCircles()
                  ? "There is no circle at "
                  : settings.verifies()
                      ? "No edge to test touches "
                      : "No undirected edge touches ")
              + Words.list(idle)
              + ", so no experiment is planned there.");
    }

    settings.cannotIntervene().forEach(candidates::remove);
    settings.costs().unlisted(candidates).ifPresent(warnings::add);
  }

  private void checkSettings(List<ComponentPlan> components) {
    settings.kinds().all().stream()
        .flatMap(kind -> kind.warnings().stream())
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(
        settings
            .kinds()
            .warnings(
                components.stream()
                    .filter(c -> c.notPlanned().isEmpty())
                    .flatMap(
                        c ->
                            c.possibleTargets().stream()
                                .map(v -> Map.entry(v, c.target(v).intervention())))
                    .toList()));
    for (Setting setting : List.of(Setting.CONTROLS, Setting.CONTROL_N, Setting.DRIFT)) {
      if (!SettingRules.applies(setting, settings)
          && !settings.text(setting).equals(setting.defaultText())) {
        add(
            WarningCode.UNUSED_SETTING,
            List.of(),
            setting.option()
                + " has no effect without --shift"
                + (setting == Setting.CONTROL_N ? " and --controls shared." : "."));
      }
    }
    if (settings.isGiven(Setting.COSTS)
        && !settings.costs().prices().containsKey(Costs.CONTROLS)
        && components.stream().anyMatch(c -> c.sharedControls() > 0)) {
      add(
          WarningCode.DEFAULT_COST,
          List.of(),
          "The costs have no row named \""
              + Costs.CONTROLS
              + "\", so each shared control is taken to cost 1.");
    }
  }

  private String list(Collection<Link> links) {
    return Words.list(links.stream().map(graph::spell).toList());
  }

  private void add(WarningCode code, List<String> variables, String message) {
    warnings.add(code.about(variables, message));
  }

  private static boolean isSampled(ComponentPlan component) {
    for (EdgePlan edge : component.edges()) {
      if (edge.sampled()) {
        return true;
      }
    }
    return false;
  }
}
