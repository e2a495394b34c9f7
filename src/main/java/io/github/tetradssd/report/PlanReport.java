package io.github.tetradssd.report;

import io.github.tetradssd.Warning;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.plan.ComponentPlan;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.TargetSet;
import io.github.tetradssd.report.figure.Charts;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.page.HtmlPage;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.row.OpenLine;
import io.github.tetradssd.report.row.TestLine;
import io.github.tetradssd.report.schema.PlanSchema;
import io.github.tetradssd.report.schema.RunSheet;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.report.words.VariableKinds;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report of a plan. */
record PlanReport(Plan plan) implements Report {
  /** In a page with more components than this, each starts folded. */
  private static final int MOST_UNFOLDED = 12;

  private static final int MOST_CURVES = 6;

  /** More components than this are summed up by size. */
  private static final int MOST_LISTED = 10;

  @Override
  public String answer() {
    return PlanWords.answer(plan);
  }

  @Override
  public List<Warning> warnings() {
    return plan.warnings();
  }

  @Override
  public String json() {
    return PlanSchema.json(plan);
  }

  @Override
  public String csv() {
    return PlanSchema.csv(plan);
  }

  @Override
  public Optional<RunSheet> sheet() {
    return RunSheet.of(plan, 1);
  }

  @Override
  public String graph() {
    return GraphText.withProbabilities(plan.graph());
  }

  @Override
  public String text(boolean full) {
    TextPage page =
        new TextPage(full)
            .answer(answer())
            .paragraph(PlanWords.glossary(plan))
            .lines(PlanSteps.numbered(plan))
            .paragraph(PlanSteps.chance(plan));
    Suggestion.of(plan).map(Suggestion::text).ifPresent(page::paragraph);
    return (full
            ? details(page)
            : page.paragraph(
                plan.groups().isEmpty()
                    ? ""
                    : (PlanSteps.nextStep(plan)
                            + " "
                            + PlanSteps.caveat(plan)
                            + " --full gives the details.")
                        .strip()))
        .toString();
  }

  private TextPage details(TextPage page) {
    List<TestLine> lines = TestLine.of(plan.groups());
    page.table("Each test", tests(lines), grouped(lines));
    page.paragraph(lines.isEmpty() ? "" : PlanTables.legend(plan));
    PlanWords.remarks(plan).forEach(page::paragraph);
    page.paragraph(PlanSteps.otherRoute(plan))
        .table("Left open", PlanTables.open(OpenLine.of(plan)), 0)
        .table(groupsTitle(), PlanTables.components(plan), 0);
    List<TargetSet> sets =
        plan.groups().stream()
            .filter(c -> c.optimalSets().size() > 1)
            .flatMap(c -> c.optimalSets().stream())
            .toList();
    page.table(
        "The cheapest optimal sets of each component that has a choice",
        PlanTables.sets(sets, plan.settings()),
        0);
    if (plan.groups().size() > MOST_LISTED) {
      IntSummaryStatistics rows =
          plan.groups().stream()
              .mapToInt(ComponentPlan::observations)
              .filter(n -> n > 0)
              .summaryStatistics();
      page.table(
              "The "
                  + Words.whole(plan.groups().size())
                  + " "
                  + groupsTitle().toLowerCase(Locale.ROOT)
                  + " by size",
              PlanTables.bySize(plan),
              0)
          .paragraph(
              rows.getCount() == 0
                  ? ""
                  : "They were planned from N = "
                      + Words.whole(rows.getMin())
                      + (rows.getMax() > rows.getMin() ? " to " + Words.whole(rows.getMax()) : "")
                      + " complete rows.");
    }
    return page.paragraph(
        lines.isEmpty()
            ? ""
            : MethodsText.assumptions(
                Subject.of(plan), plan.settings(), VariableKinds.of(plan), plan.interventions()));
  }

  @Override
  public String html() {
    HtmlPage page =
        new HtmlPage("Intervention plan", answer())
            .paragraph(PlanWords.glossary(plan))
            .table(
                "",
                Table.of(PlanSteps.of(plan))
                    .amount("Samples", PlanSteps.Step::samples)
                    .words("What to do", PlanSteps.Step::instruction),
                0)
            .paragraph(PlanSteps.chance(plan))
            .paragraph(Suggestion.of(plan).map(Suggestion::text).orElse(""))
            .paragraph(PlanSteps.otherRoute(plan))
            .note(PlanSteps.caveat(plan))
            .warnings(warningLines(false), warningLines(true));
    GraphPicture picture = GraphPictures.of(plan);
    page.figures(List.of(Svg.of(picture.whole().figure())))
        .folded(
            "Details: each test, each component and the curves",
            false,
            () -> details(page, picture));
    return MethodsText.finish(
        page,
        Subject.of(plan),
        plan.settings(),
        VariableKinds.of(plan),
        plan.interventions(),
        MethodsText.ofPlan(plan));
  }

  private void details(HtmlPage page, GraphPicture picture) {
    PlanWords.remarks(plan).forEach(page::paragraph);
    List<TestLine> lines = TestLine.of(plan.groups());
    page.table("Each test", tests(lines), grouped(lines))
        .note(lines.isEmpty() ? "" : PlanTables.legend(plan));
    page.table("Left open", PlanTables.open(OpenLine.of(plan)), 0);
    plan.budget()
        .ifPresent(
            use ->
                page.heading("What other budgets buy")
                    .figures(List.of(Svg.of(Charts.budget(plan, use).sketch()))));
    page.table("Summary by component size", PlanTables.bySize(plan), 0);
    boolean unfolded = plan.groups().size() <= MOST_UNFOLDED;
    if (!plan.groups().isEmpty()) {
      page.heading(groupsTitle())
          .note(unfolded ? "" : "Click a component to see it; only opened ones are printed.");
    }

    List<List<String>> figures = Parallel.map(plan.groups(), group -> figures(picture, group));
    for (int i = 0; i < figures.size(); i++) {
      ComponentPlan component = plan.groups().get(i);
      List<String> own = figures.get(i);
      page.folded(
          PlanWords.title(component) + ": " + Words.count(component.totalSamples(), "sample"),
          unfolded,
          () -> {
            page.note(PlanWords.describe(plan, component) + ".").figures(own);
            if (component.optimalSets().size() > 1) {
              page.note(
                      "The cheapest of its "
                          + Words.whole(component.optimalSetCount())
                          + " optimal sets:")
                  .table("", PlanTables.sets(component.optimalSets(), plan.settings()), 0);
            }
          });
    }
  }

  /** Draws a component unless the whole graph shows it, and its curves. */
  private List<String> figures(GraphPicture picture, ComponentPlan component) {
    return Stream.concat(
            picture.fits()
                ? Stream.empty()
                : picture.around(component.variables()).map(Drawing::figure).stream(),
            curves(List.of(component)))
        .map(Svg::of)
        .toList();
  }

  /** Draws the chances of the hardest edge, for each of some components' largest experiments. */
  private static Stream<Sketch> curves(List<ComponentPlan> components) {
    return components.stream()
        .flatMap(
            component -> component.experiments().stream().map(each -> Map.entry(component, each)))
        .sorted(Comparator.comparingInt(each -> -each.getValue().n()))
        .limit(MOST_CURVES)
        .map(each -> curve(each.getKey(), each.getValue()));
  }

  private static Sketch curve(ComponentPlan component, Experiment experiment) {
    return Charts.chances(
            component,
            component.edge(
                experiment.variable(),
                experiment.drivenBy().orElse(experiment.tests().get(0).edge().neighbor())),
            experiment.n())
        .sketch();
  }

  @Override
  public Map<String, Sketch> figures() {
    Map<String, Sketch> figures = Figures.startingWith(GraphPictures.of(plan));
    curves(plan.groups())
        .forEach(curve -> figures.put("chances_" + (char) ('a' + figures.size() - 1), curve));
    plan.budget().ifPresent(use -> figures.put("budget", Charts.budget(plan, use).sketch()));
    return figures;
  }

  private Table<TestLine> tests(List<TestLine> lines) {
    return PlanTables.tests(lines, plan);
  }

  private int grouped(List<TestLine> lines) {
    return PlanTables.experimentColumns(lines, plan);
  }

  private String groupsTitle() {
    return plan.hasDags() ? "Chain components" : "Groups of connected edges";
  }
}
