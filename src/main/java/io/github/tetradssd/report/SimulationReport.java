package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.experiment.Outlook;
import io.github.tetradssd.experiment.PlanSimulation;
import io.github.tetradssd.experiment.PlanSimulation.ArrowResult;
import io.github.tetradssd.experiment.PlanSimulation.ComponentResult;
import io.github.tetradssd.experiment.PlanSimulation.TestResult;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.SimulationSchema;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.report.words.VariableKinds;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The report of a simulation.
 *
 * @param simulation the simulation
 */
@Internal
public record SimulationReport(PlanSimulation simulation) implements Report {
  private static final String ARROWS = "Arrows to verify, least often confirmed first";
  private static final String LEGEND =
      "\"Promised\" is the plan's chance of decisive and correct evidence; \"Achieved\" is the"
          + " share of runs that gave it, and \"Error\" its standard error. Right, open and wrong"
          + " are expected numbers of edges, or of circles for a PAG, implied ones included.";

  @Override
  public String answer() {
    List<ArrowResult> arrows = simulation.arrows();
    if (arrows.isEmpty()) {
      return edgesAnswer();
    }
    return (simulation.plan().components().isEmpty()
            ? "In " + Words.count(settings().runs(), "simulated run") + ", with the graph"
            : edgesAnswer() + " With the graph")
        + " taken as true, on average "
        + Words.fixed(arrows.stream().mapToDouble(ArrowResult::confirmed).sum(), 2)
        + " of the "
        + Words.count(arrows.size(), "arrow")
        + " to verify are confirmed and "
        + Words.fixed(arrows.stream().mapToDouble(ArrowResult::overturned).sum(), 2)
        + " wrongly overturned.";
  }

  private String edgesAnswer() {
    if (simulation.components().isEmpty()) {
      return simulation.plan().groups().isEmpty()
          ? PlanWords.answer(simulation.plan())
          : "No component could be simulated; the warnings say why.";
    }
    Outlook whole = simulation.outlook();
    return "In "
        + Words.count(settings().runs(), "simulated run")
        + ", the chance that every "
        + (simulation.arrows().isEmpty() ? "" : "undirected ")
        + (simulation.plan().isOfPag()
            ? "circle ends with the right mark is "
            : "edge ends correctly oriented is ")
        + Words.chance(whole.allCorrect())
        + "; on average "
        + Words.fixed(whole.right(), 2)
        + " "
        + subject().noun
        + "s end right, "
        + Words.fixed(whole.open(), 2)
        + " open and "
        + Words.fixed(whole.wrong(), 2)
        + " wrong.";
  }

  /** Returns how well the promises were kept, and what one experiment at a time would save. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    simulation.tests().stream()
        .max(Comparator.comparingDouble(TestResult::shortfall))
        .ifPresent(
            worst ->
                remarks.add(
                    worst.shortfall() <= 0
                        ? "Every test achieved what it promised."
                        : "The largest shortfall is "
                            + Words.fixed(worst.shortfall(), 3)
                            + " (standard error "
                            + Words.fixed(worst.standardError(), 3)
                            + "), for the edge with "
                            + worst.neighbor()
                            + " tested from "
                            + worst.target()
                            + "."
                            + (simulation.tests().size() > 20
                                ? " Among this many tests, the largest is about three standard"
                                    + " errors by chance alone."
                                : "")));
    double batch = simulation.outlook().samples();
    simulation
        .sequential()
        .filter(one -> batch > 0)
        .ifPresent(
            one ->
                remarks.add(
                    "One experiment at a time, planning afresh after each, takes "
                        + Words.fixed(one.samples(), 0)
                        + " samples on average (standard error "
                        + Words.fixed(one.samplesError(), 1)
                        + ") against "
                        + Words.amount(batch)
                        + ": "
                        + Math.round(100 * Math.abs(1 - one.samples() / batch))
                        + "% "
                        + (one.samples() <= batch ? "fewer" : "more")
                        + ". It ends with "
                        + Words.fixed(one.right(), 2)
                        + " "
                        + subject().noun
                        + "s right and "
                        + Words.fixed(one.wrong(), 2)
                        + " wrong, and is wholly correct with chance "
                        + Words.chance(one.allCorrect())
                        + "."));
    return remarks;
  }

  /** Returns promised against achieved for some tests. */
  public static Table<TestResult> tests(List<TestResult> tests) {
    return Table.of(tests)
        .words("Intervene on", TestResult::target)
        .amount("Samples", TestResult::n)
        .words("Edge with", TestResult::neighbor)
        .chance("Promised", TestResult::promised)
        .help("The plan's chance of decisive and correct evidence")
        .chance("Achieved", TestResult::achieved)
        .help("The share of simulated runs that gave it")
        .number("Error", TestResult::standardError, x -> Words.fixed(x, 3))
        .help("The simulation's standard error");
  }

  /** Returns how some verified arrows fare. */
  public static Table<ArrowResult> arrows(List<ArrowResult> arrows) {
    return Table.of(arrows)
        .words("Arrow", a -> a.arrow().toString())
        .words("Tested from", a -> Words.list(a.targets()))
        .chance("Promised", ArrowResult::promised)
        .help(
            "The plan's chance that its best test alone confirms it. From the head that is p0,"
                + " which is often under the assurance")
        .chance("Confirmed", ArrowResult::confirmed)
        .help("The share of simulated runs that confirmed it")
        .number("Error", ArrowResult::standardError, x -> Words.fixed(x, 3))
        .help("The simulation's standard error")
        .chance("Overturned", ArrowResult::overturned)
        .help("The share that wrongly reversed, removed or undirected it");
  }

  /** Returns how some components end. */
  public static Table<ComponentResult> components(List<ComponentResult> components) {
    return Table.of(components)
        .chance("All correct", c -> c.outlook().allCorrect())
        .help("The chance that every edge of the component ends correctly oriented")
        .number("Error", c -> c.outlook().allCorrectError(), x -> Words.fixed(x, 3))
        .number("Right", c -> c.outlook().right(), x -> Words.fixed(x, 2))
        .number("Open", c -> c.outlook().open(), x -> Words.fixed(x, 2))
        .number("Wrong", c -> c.outlook().wrong(), x -> Words.fixed(x, 2))
        .words("Variables", c -> Words.list(c.variables()));
  }

  @Override
  public List<Warning> warnings() {
    return simulation.warnings();
  }

  @Override
  public String text(boolean full) {
    TextPage page =
        new TextPage(full)
            .answer(answer())
            .paragraph("The plan: " + PlanWords.answer(simulation.plan()));
    remarks().forEach(page::paragraph);
    if (!full) {
      return (simulation.arrows().isEmpty()
              ? page.table("", worstFirst(), SimulationReport::tests)
              : page.table(ARROWS, leastSureFirst(), SimulationReport::arrows))
          .paragraph(
              "\"Promised\" is the plan's chance, and \"Error\" the standard error. --full gives"
                  + " the details.")
          .toString();
    }
    return page.table(
            "Planned tests, largest shortfall first", worstFirst(), SimulationReport::tests)
        .table(
            "Components, least safe first",
            simulation.components().stream()
                .sorted(Comparator.comparingDouble(c -> c.outlook().allCorrect()))
                .toList(),
            SimulationReport::components)
        .paragraph(simulation.components().isEmpty() ? "" : LEGEND)
        .table(ARROWS, leastSureFirst(), SimulationReport::arrows)
        .toString();
  }

  @Override
  public String json() {
    return SimulationSchema.json(simulation);
  }

  @Override
  public String csv() {
    return SimulationSchema.csv(simulation);
  }

  @Override
  public String graph() {
    return GraphText.withProbabilities(simulation.plan().graph());
  }

  @Override
  public String html() {
    HtmlPage page =
        new HtmlPage("Simulation of an intervention plan", answer())
            .paragraph("The plan: " + PlanWords.answer(simulation.plan()));
    remarks().forEach(page::paragraph);
    page.warnings(warningLines(false), warningLines(true))
        .table("Promised and achieved, largest shortfall first", tests(worstFirst()), 0)
        .table("Components", components(simulation.components()), 0)
        .note(LEGEND)
        .table(ARROWS, arrows(leastSureFirst()), 0);
    return MethodsText.finish(
        page,
        subject(),
        settings(),
        VariableKinds.of(simulation.plan()),
        simulation.plan().interventions(),
        MethodsText.ofPlan(simulation.plan())
            + " The plan was checked in "
            + Words.count(settings().runs(), "run")
            + ", each of which drew "
            + (simulation.plan().isOfPag() ? "a MAG that fits the PAG" : "a DAG uniformly")
            + " and its parameters from their posterior,"
            + " generated the experiments, and oriented the graph from them.");
  }

  private Subject subject() {
    return Subject.of(simulation.plan());
  }

  private Settings settings() {
    return simulation.plan().settings();
  }

  private List<TestResult> worstFirst() {
    return simulation.tests().stream()
        .sorted(Comparator.comparingDouble(t -> -t.shortfall()))
        .toList();
  }

  private List<ArrowResult> leastSureFirst() {
    return simulation.arrows().stream()
        .sorted(Comparator.comparingDouble(ArrowResult::confirmed))
        .toList();
  }
}
