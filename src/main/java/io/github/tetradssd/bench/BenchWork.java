package io.github.tetradssd.bench;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.study.roles.TargetLabels;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.world.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Everything to run and to measure.
 *
 * @param units the units, in a seeded random order
 * @param measured the variables to measure in each
 * @param variables all the study's variables
 * @param observed gives a variable in the untreated rows so far, in its own units, if those are
 *     known
 */
@Internal
public record BenchWork(
    List<BenchUnit> units,
    List<String> measured,
    List<String> variables,
    Function<String, Optional<Column>> observed) {
  /** Returns the work of a plan. The targets' parents are measured too, for the checks. */
  public static BenchWork of(Plan plan) {
    List<BenchUnit> units = new ArrayList<>();
    Set<String> measured = new TreeSet<>();
    for (ComponentPlan component : plan.groups()) {
      for (Experiment experiment : component.experiments()) {
        String target = experiment.variable();
        component
            .target(target)
            .intervention()
            .assign(experiment.n(), Seeds.stream(plan.settings().seed(), "doses" + target))
            .forEach(assignment -> units.add(new BenchUnit(target, Map.of(target, assignment))));
        measured.add(target);
        experiment.tests().forEach(test -> measured.add(test.edge().neighbor()));
        measured.addAll(plan.graph().parents(target));
      }
    }
    units.addAll(Collections.nCopies(plan.sharedControls(), control(plan.graph().variables())));
    return new BenchWork(
        shuffled(units, plan.settings()),
        List.copyOf(measured),
        plan.graph().variables(),
        name ->
            plan.data().source() instanceof DataTable
                ? Optional.of(asMeasured(plan.data().values(name), plan.data().isLogged(name)))
                : Optional.empty());
  }

  /** Returns the work of a proposal, in which every variable is measured. */
  public static BenchWork of(Proposal proposal) {
    LearnedGraph today = proposal.today();
    StudyLayout study = today.measured().responses().study();
    List<String> names = study.names();
    BenchUnit control = control(names);
    List<BenchUnit> units = new ArrayList<>();
    for (int i = 0; i < proposal.experiments().size(); i++) {
      ProposedExperiment experiment = proposal.experiments().get(i);
      proposal
          .units(i)
          .forEach(
              unit ->
                  units.add(
                      switch (experiment.kind()) {
                        case INTERVENTION ->
                            new BenchUnit(String.join("+", experiment.targets()), unit);
                        case CONTROLS -> control;
                        case OBSERVATIONS -> new BenchUnit(TargetLabels.NONE, Map.of());
                      }));
    }
    return new BenchWork(
        shuffled(units, proposal.settings()),
        names,
        names,
        name ->
            study instanceof CodedStudy rows && names.contains(name)
                ? Optional.of(
                    asMeasured(
                        rows.column(
                            names.indexOf(name), arm -> arm.isUntreated() && !arm.centred()),
                        today.logged().contains(name)))
                : Optional.empty());
  }

  /** Returns the heading of one of the sheet's own columns. */
  public String heading(SheetColumn column) {
    return column.heading(new NameMatcher(variables, "the graph"));
  }

  private static BenchUnit control(List<String> variables) {
    String label = SheetColumn.sharedControls(new NameMatcher(variables, "the graph"));
    return new BenchUnit(label, Map.of(label, Assignment.shifted(Arm.CONTROL, 0)));
  }

  private static List<BenchUnit> shuffled(List<BenchUnit> units, Settings settings) {
    Collections.shuffle(units, new Random(Seeds.stream(settings.seed(), "order").nextLong()));
    return units;
  }

  private static Column asMeasured(Column column, boolean logged) {
    return logged && column instanceof Column.Numbers numbers
        ? new Column.Numbers(Arrays.stream(numbers.values()).map(StrictMath::exp).toArray())
        : column;
  }
}
