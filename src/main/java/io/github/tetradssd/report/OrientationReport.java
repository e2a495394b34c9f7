package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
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
import io.github.tetradssd.report.words.CircleWords;
import io.github.tetradssd.report.words.OrientationWords;
import io.github.tetradssd.report.words.RiskWords;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.report.words.VariableKinds;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
    if (orientation().nextPlan().isOfPag()) {
      return CircleWords.answer(orientation());
    }
    return orientation().edges().isEmpty()
        ? "There is nothing to orient: the graph has no undirected edge."
        : OrientationWords.settled(
            "orient",
            "undirected edge",
            orientation().edges().stream().map(OrientedEdge::basis).toList());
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
                        + ". That is expected to settle "
                        + Words.fixed(next.expectedEdges(), 1)
                        + " more "
                        + subject().noun
                        + "s, the most for its cost."));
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

  /** Returns what needs saying about the edges that were settled. */
  private List<String> findings() {
    return Stream.concat(
            CircleWords.bidirected(orientation()).stream(),
            OrientationWords.doubt(orientation()).stream())
        .toList();
  }

  /** Returns what to do next, or else what was reached and what is still in doubt. */
  public String outlook() {
    return orientation().nextPlan().groups().isEmpty()
        ? Stream.concat(reached(), OrientationWords.doubt(orientation()).stream())
            .collect(Collectors.joining(" "))
        : remarks().get(0);
  }

  /** Says that nothing is left open, if that is so. */
  private Stream<String> reached() {
    return !orientation().nextPlan().groups().isEmpty()
        ? Stream.empty()
        : Stream.of(
            "No "
                + subject().noun
                + " is left open"
                + (OrientationWords.doubt(orientation()).isEmpty()
                    ? ", so no further experiment is needed."
                    : "."));
  }

  /** Returns all that is left to do, in paragraphs. */
  public List<String> nextRound() {
    Plan rest = orientation().nextPlan();
    return Stream.of(
            reached(),
            findings().stream(),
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
        .when(subject() == Subject.CIRCLE, t -> t.words("Circle at", EvidenceLine::target))
        .words("Basis", l -> Words.id(l.basis()))
        .when(subject() == Subject.EDGE, t -> t.words("Target", EvidenceLine::target))
        .amount("Rows", l -> l.test().map(t -> (double) t.n()).orElse(Double.NaN))
        .when(
            full,
            t ->
                t.number(
                        "log10 BF01",
                        l -> l.test().map(TestOutcome::log10Bf01).orElse(Double.NaN),
                        x -> Words.fixed(x, 2))
                    .help(
                        "Below 0, the neighbour seems to respond to the target; above 0, it does"
                            + " not"))
        .words(
            "Evidence",
            l ->
                l.test()
                    .map(
                        t ->
                            t.band().strength()
                                + (subject() == Subject.EDGE ? " for " : ": ")
                                + subject().finding(t.target(), t.neighbor(), t.band().favours()))
                    .orElse(""))
        .chance("Probability", l -> l.test().map(TestOutcome::probability).orElse(Double.NaN))
        .help(
            "The probability of the answer that the evidence favours, from this test and the"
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
    findings().forEach(page::paragraph);
    if (!full) {
      return page.paragraph(orientation().nextExperiment().isPresent() ? remarks().get(0) : "")
          .paragraph(
              "This assumes "
                  + subject().premise
                  + ", and experiments that moved only their targets."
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
        .paragraph(MethodsText.assumptions(subject(), settings(), variables(), interventions()))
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
    findings().forEach(page::paragraph);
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
        subject(),
        settings(),
        variables(),
        interventions(),
        "Edges were oriented by the Bayesian method of Castelletti and Consonni, using"
            + " tetrad-ssd "
            + PluginDescriptor.version()
            + ". "
            + MethodsText.test(settings(), interventions())
            + variables().method()
            + " "
            + (subject() == Subject.CIRCLE
                ? CircleWords.RULES
                : "An edge was oriented when a test was decisive and none contradicted it, and"
                    + " Meek's rules were then applied. Tests that conflicted were set aside.")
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

  private Subject subject() {
    return Subject.of(orientation().nextPlan());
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
