package io.github.tetradssd.report.schema;

import com.google.gson.JsonObject;
import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.Outlook;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.PlanSimulation.ArrowResult;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.plan.Experiment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A simulation as JSON and CSV. */
@Internal
public final class SimulationSchema {
  private SimulationSchema() {}

  /** Returns the whole result. */
  public static String json(PlanSimulation simulation) {
    return JsonText.write(
        outlook(Fields.document(simulation, simulation.plan().settings()), PlanSimulation::outlook)
            .data("sequential", s -> s.sequential().map(SimulationSchema::outlook))
            .data(
                "components",
                s ->
                    outlook(
                            Records.of(s.components())
                                .data("variables", PlanSimulation.ComponentResult::variables),
                            PlanSimulation.ComponentResult::outlook)
                        .data("sequential", c -> c.sequential().map(SimulationSchema::outlook))
                        .data("edges", c -> data(c.tests())))
            .data(
                "arrows",
                s ->
                    Records.of(s.arrows())
                        .data("from", a -> a.arrow().from())
                        .data("to", a -> a.arrow().to())
                        .data("targets", ArrowResult::targets)
                        .data("promised", ArrowResult::promised)
                        .data("confirmed", ArrowResult::confirmed)
                        .data("standardError", ArrowResult::standardError)
                        .data("overturned", ArrowResult::overturned)
                        .data("runs", ArrowResult::runs))
            .data("columns", s -> Fields.columns(s.plan().columns()))
            .data("warnings", s -> Fields.warnings(s.warnings()))
            .object());
  }

  /** Returns a row for each planned test of an undirected edge, and one for each verified arrow. */
  public static String csv(PlanSimulation simulation) {
    if (simulation.arrows().isEmpty()) {
      return data(simulation.tests()).csv();
    }
    Map<String, Integer> sizes =
        simulation.plan().experiments().stream()
            .collect(Collectors.toMap(Experiment::variable, Experiment::n));
    Map<PlanSimulation.TestResult, String> rows = new LinkedHashMap<>();
    simulation.tests().forEach(test -> rows.put(test, ""));
    for (ArrowResult each : simulation.arrows()) {
      Arrow arrow = each.arrow();
      String target = each.targets().contains(arrow.from()) ? arrow.from() : arrow.to();
      rows.put(
          new PlanSimulation.TestResult(
              target,
              target.equals(arrow.from()) ? arrow.to() : arrow.from(),
              sizes.getOrDefault(target, 0),
              each.promised(),
              each.confirmed(),
              each.runs()),
          arrow.toString());
    }
    return data(List.copyOf(rows.keySet())).data("arrow", rows::get).csv();
  }

  private static Records<PlanSimulation.TestResult> data(List<PlanSimulation.TestResult> tests) {
    return Records.of(tests)
        .data("target", PlanSimulation.TestResult::target)
        .data("neighbor", PlanSimulation.TestResult::neighbor)
        .data("n", PlanSimulation.TestResult::n)
        .data("promised", PlanSimulation.TestResult::promised)
        .data("achieved", PlanSimulation.TestResult::achieved)
        .data("standardError", PlanSimulation.TestResult::standardError)
        .data("runs", PlanSimulation.TestResult::runs);
  }

  private static JsonObject outlook(Outlook outlook) {
    return outlook(Records.of(List.of(outlook)), o -> o).object();
  }

  private static <T> Records<T> outlook(Records<T> records, Function<T, Outlook> outlook) {
    return records
        .data("allCorrect", row -> outlook.apply(row).allCorrect())
        .data("allCorrectError", row -> outlook.apply(row).allCorrectError())
        .data("expectedRight", row -> outlook.apply(row).right())
        .data("expectedOpen", row -> outlook.apply(row).open())
        .data("expectedWrong", row -> outlook.apply(row).wrong())
        .data("expectedSamples", row -> outlook.apply(row).samples())
        .data("expectedSamplesError", row -> outlook.apply(row).samplesError());
  }
}
