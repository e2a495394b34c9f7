package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge.Basis;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow.Verdict;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.intervention.Wording;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.row.EvidenceLine;
import io.github.tetradssd.report.row.TestLine;
import io.github.tetradssd.report.schema.OrientationSchema;
import io.github.tetradssd.report.schema.RunSheet;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The report of an orientation.
 *
 * @param result the orientation, and any verdicts on arrows
 */
@Internal
public record OrientationReport(Verification result) implements Report {
  /** Returns the orientation. */
  public Orientation orientation() {
    return result.orientation();
  }

  @Override
  public String answer() {
    if (result.arrows().isEmpty()) {
      return edgesAnswer();
    }
    List<String> verdicts =
        Stream.of(Verdict.values())
            .filter(verdict -> result.count(verdict) > 0)
            .map(
                verdict ->
                    Words.whole(result.count(verdict))
                        + (verdict == Verdict.CONFLICT ? " in " : " ")
                        + Words.id(verdict))
            .toList();
    return (orientation().edges().isEmpty() ? "" : edgesAnswer() + " ")
        + "Of the "
        + Words.count(result.arrows().size(), "arrow")
        + " to verify: "
        + Words.list(verdicts)
        + ".";
  }

  private String edgesAnswer() {
    int edges = orientation().edges().size();
    if (edges == 0) {
      return "There is nothing to orient: the graph has no undirected edge.";
    }
    long tested = orientation().count(Basis.TESTED);
    long implied = orientation().count(Basis.IMPLIED);
    List<String> open =
        Stream.of(Basis.INCONCLUSIVE, Basis.CONFLICT, Basis.UNTESTED)
            .filter(basis -> orientation().count(basis) > 0)
            .map(
                basis ->
                    Words.whole(orientation().count(basis))
                        + (basis == Basis.CONFLICT ? " in " : " ")
                        + Words.id(basis))
            .toList();
    return "The experiments orient "
        + Words.whole(tested + implied)
        + " of the "
        + Words.count(edges, "undirected edge")
        + " ("
        + Words.whole(tested)
        + " tested, "
        + Words.whole(implied)
        + " implied)"
        + (open.isEmpty() ? "." : ", leaving " + Words.list(open) + ".");
  }

  /** Returns what the arrows rest on. */
  public String caveat() {
    return Wording.join(interventions(), Wording::caveat, " ")
        + (settings().evidence() == Evidence.INFORMED ? " " + RiskWords.PRICE : "")
        + (result.arrows().isEmpty() ? "" : " " + RiskWords.VERDICTS);
  }

  /** Returns what to do next. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    orientation()
        .nextExperiment()
        .ifPresent(
            next ->
                remarks.add(
                    "Run next: "
                        + (next.continues()
                            ? "add about "
                                + Words.count(next.n(), "sample")
                                + " to the experiment on "
                                + next.variable()
                                + (settings().kinds().shift(next.variable()).isPresent()
                                    ? ", as a new batch of which half are controls"
                                    : "")
                            : "intervene on "
                                + next.variable()
                                + " with "
                                + Words.count(next.n(), "sample")
                                + (settings().kinds().shift(next.variable()).isPresent()
                                        && orientation().nextPlan().sharedControls() > 0
                                    ? ", beside the shared controls"
                                    : ""))
                        + ". That is expected to orient "
                        + Words.fixed(next.expectedEdges(), 1)
                        + " more edges, the most for its cost."));
    if (!orientation().nextPlan().groups().isEmpty()) {
      remarks.add(
          "A fresh plan for all that is open"
              + (SettingRules.applies(Setting.SHIFT, settings())
                  ? ", for a shift of "
                      + Setting.SHIFT.type().display(settings().text(Setting.SHIFT))
                  : "")
              + ": "
              + PlanWords.answer(orientation().nextPlan()));
    }
    PlanWords.trust(orientation().nextPlan()).ifPresent(remarks::add);
    return remarks;
  }

  /** Returns all that is left to do, in paragraphs. */
  public List<String> nextRound() {
    Plan rest = orientation().nextPlan();
    return Stream.of(
            Stream.of("Every edge is oriented, so no further experiment is needed.")
                .filter(done -> rest.groups().isEmpty()),
            remarks().stream(),
            Stream.of(String.join("\n", PlanSteps.numbered(rest)))
                .filter(steps -> !steps.isEmpty()),
            orientation().topUps().stream()
                .map(
                    each ->
                        "The test of "
                            + each.neighbor()
                            + " in the experiment on "
                            + each.target()
                            + " was inconclusive with "
                            + Words.count(each.collected(), "row")
                            + (each.moreRows().isPresent()
                                ? ". About "
                                    + Words.whole(each.moreRows().getAsInt())
                                    + " more would finish it."
                                : ", and no allowed number would finish it.")))
        .flatMap(each -> each)
        .toList();
  }

  /** Returns every edge with its evidence, the tested ones first. */
  public List<EvidenceLine> lines() {
    return EvidenceLine.of(result);
  }

  /** Returns some edges with their evidence, and if {@code full} with the Bayes factors. */
  public Table<EvidenceLine> edges(List<EvidenceLine> lines, boolean full) {
    return Table.of(lines)
        .when(!result.arrows().isEmpty(), t -> t.words("Was", EvidenceLine::before))
        .words("Edge", EvidenceLine::after)
        .words("Basis", l -> Words.id(l.basis()))
        .words("Target", l -> l.test().map(TestOutcome::target).orElse(""))
        .amount("Rows", l -> l.test().map(t -> (double) t.n()).orElse(Double.NaN))
        .when(
            full,
            t ->
                t.number(
                        "log10 BF01",
                        l -> l.test().map(TestOutcome::log10Bf01).orElse(Double.NaN),
                        x -> Words.fixed(x, 2))
                    .help("Above 0 favours an edge into the target; below 0, out of it"))
        .words(
            "Evidence",
            l ->
                l.test()
                    .map(t -> t.band().strength() + " for " + t.arrow(t.band().favours()))
                    .orElse(""))
        .chance(
            "Probability",
            l ->
                l.test()
                    .map(
                        t ->
                            t.band().favours() == Hypothesis.H0
                                ? t.posteriorH0()
                                : 1 - t.posteriorH0())
                    .orElse(Double.NaN))
        .help(
            "The probability of the direction that the evidence favours, from this test and the"
                + " prior");
  }

  /** Returns how to finish some inconclusive tests. */
  private static Table<Orientation.TopUp> topUps(List<Orientation.TopUp> topUps) {
    return Table.of(topUps)
        .words("Experiment on", Orientation.TopUp::target)
        .words("Edge with", Orientation.TopUp::neighbor)
        .amount("Rows in hand", Orientation.TopUp::collected)
        .words(
            "More rows for the assurance",
            t ->
                t.moreRows().isPresent()
                    ? "about " + Words.whole(t.moreRows().getAsInt())
                    : "out of reach");
  }

  @Override
  public List<Warning> warnings() {
    return orientation().warnings();
  }

  @Override
  public String text(boolean full) {
    TextPage page =
        new TextPage(full).answer(answer()).table("", lines(), lines -> edges(lines, full));
    if (!full) {
      return page.paragraph(orientation().nextExperiment().isPresent() ? remarks().get(0) : "")
          .paragraph(
              "This assumes no hidden common causes, and experiments that moved only their targets."
                  + " --full gives the details.")
          .toString();
    }
    remarks().forEach(page::paragraph);
    return page.table("Inconclusive tests", orientation().topUps(), OrientationReport::topUps)
        .table(
            "The fresh plan",
            nextLines(),
            lines -> PlanTables.tests(lines, orientation().nextPlan()))
        .paragraph(caveat())
        .paragraph(MethodsText.assumptions(settings(), variables(), interventions()))
        .toString();
  }

  @Override
  public String json() {
    return OrientationSchema.json(result);
  }

  @Override
  public String csv() {
    return OrientationSchema.csv(result);
  }

  @Override
  public Optional<RunSheet> sheet() {
    return RunSheet.of(orientation().nextPlan(), 2);
  }

  @Override
  public String graph() {
    return GraphText.write(orientation().graph());
  }

  @Override
  public String html() {
    HtmlPage page = new HtmlPage("Edges oriented by experiment", answer());
    remarks().forEach(page::paragraph);
    page.warnings(warningLines(false), warningLines(true))
        .table("Edges", edges(lines(), true), result.arrows().isEmpty() ? 2 : 3)
        .note(caveat());
    Figures.graph(page.heading("The graph"), GraphPictures.of(result));
    page.table("Inconclusive tests", topUps(orientation().topUps()), 0)
        .table(
            "A fresh plan for what is open",
            PlanTables.tests(nextLines(), orientation().nextPlan()),
            PlanTables.experimentColumns(nextLines(), orientation().nextPlan()));
    return MethodsText.finish(
        page,
        settings(),
        variables(),
        interventions(),
        "Edges were oriented by the Bayesian method of Castelletti and Consonni, using"
            + " tetrad-ssd "
            + PluginDescriptor.version()
            + ". "
            + MethodsText.test(settings(), interventions())
            + variables().method()
            + " An edge was oriented when a test was decisive and none contradicted it, and"
            + " Meek's rules were then applied. Tests that conflicted were set aside."
            + (result.arrows().isEmpty() ? "" : " " + MethodsText.arrows(result.arrows().size())));
  }

  private Stream<TestOutcome> tests() {
    return lines().stream().flatMap(line -> line.test().stream());
  }

  private VariableKinds variables() {
    return VariableKinds.of(
        orientation().nextPlan().data(),
        tests().flatMap(test -> Stream.of(test.target(), test.neighbor())));
  }

  private List<Intervention> interventions() {
    MatchedData data = orientation().nextPlan().data();
    List<Intervention> run =
        tests()
            .map(TestOutcome::target)
            .distinct()
            .map(target -> settings().kinds().planned(target, Scale.of(data, target)))
            .toList();
    return run.isEmpty() ? settings().kinds().all() : run;
  }

  private Settings settings() {
    return orientation().nextPlan().settings();
  }

  private List<TestLine> nextLines() {
    return TestLine.of(orientation().nextPlan().groups());
  }

  @Override
  public Map<String, Sketch> figures() {
    return Figures.startingWith(GraphPictures.of(result));
  }
}
