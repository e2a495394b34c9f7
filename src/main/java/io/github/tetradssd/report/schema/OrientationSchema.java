package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.NextExperiment;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedCircle;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.row.EvidenceLine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An orientation as JSON and CSV. */
@Internal
public final class OrientationSchema {
  private OrientationSchema() {}

  /** Returns the whole result. */
  public static String json(Verification result) {
    Settings settings = result.orientation().nextPlan().settings();
    Records<Orientation> document =
        Fields.document(result.orientation(), settings)
            .data("edges", o -> edges(o.edges()))
            .data("circles", o -> circles(o.circles()));
    return JsonText.write(
        (settings.verifies() ? document.data("arrows", o -> arrows(result)) : document)
            .data(
                "nextExperiment",
                o ->
                    o.nextExperiment()
                        .map(
                            next ->
                                Records.of(List.of(next))
                                    .data("variable", NextExperiment::variable)
                                    .data("n", NextExperiment::n)
                                    .data("continues", NextExperiment::continues)
                                    .data("expectedEdges", NextExperiment::expectedEdges)
                                    .object()))
            .data(
                "topUps",
                o ->
                    Records.of(o.topUps())
                        .data("target", Orientation.TopUp::target)
                        .data("neighbor", Orientation.TopUp::neighbor)
                        .data("collected", Orientation.TopUp::collected)
                        .data("moreRows", Orientation.TopUp::moreRows))
            .data("nextPlan", o -> PlanSchema.withoutColumns(o.nextPlan()))
            .data("columns", o -> Fields.columns(o.columns()))
            .data("warnings", o -> Fields.warnings(o.warnings()))
            .object());
  }

  /** Returns its main records. */
  public static String csv(Verification result) {
    Records<EvidenceLine> lines =
        testData(
            Records.of(EvidenceLine.of(result))
                .data("a", line -> line.link().a())
                .data("b", line -> line.link().b())
                .data("from", line -> line.arrow().map(Arrow::from))
                .data("to", line -> line.arrow().map(Arrow::to))
                .data("basis", EvidenceLine::basis),
            EvidenceLine::test);
    if (result.orientation().nextPlan().isOfPag()) {
      return lines
          .data("before", EvidenceLine::before)
          .data("after", EvidenceLine::after)
          .data("circle", EvidenceLine::target)
          .csv();
    }
    return (result.arrows().isEmpty() ? lines : lines.data("before", EvidenceLine::before)).csv();
  }

  private static Records<OrientedEdge> edges(List<OrientedEdge> edges) {
    return Records.of(edges)
        .data("a", e -> e.edge().a())
        .data("b", e -> e.edge().b())
        .data("from", e -> e.arrow().map(Arrow::from))
        .data("to", e -> e.arrow().map(Arrow::to))
        .data("basis", OrientedEdge::basis)
        .data("tests", e -> testData(Records.of(e.tests()), Optional::of));
  }

  private static Records<OrientedCircle> circles(List<OrientedCircle> circles) {
    return Records.of(circles)
        .data("target", each -> each.circle().target())
        .data("neighbor", each -> each.circle().neighbor())
        .data("mark", OrientedCircle::mark)
        .data("basis", OrientedCircle::basis)
        .data("tests", each -> testData(Records.of(each.tests()), Optional::of));
  }

  private static Records<VerifiedArrow> arrows(Verification result) {
    return Records.of(result.arrows())
        .data("from", each -> each.arrow().from())
        .data("to", each -> each.arrow().to())
        .data("bidirected", VerifiedArrow::bidirected)
        .data("verdict", VerifiedArrow::verdict)
        .data("log10Bf", each -> each.tests().isEmpty() ? null : each.logBf() / Math.log(10))
        .data("tests", each -> testData(Records.of(each.tests()), Optional::of));
  }

  private static <T> Records<T> testData(
      Records<T> records, Function<T, Optional<TestOutcome>> test) {
    return records
        .data("target", row -> test.apply(row).map(TestOutcome::target))
        .data("n", row -> test.apply(row).map(TestOutcome::n))
        .data("correlation", row -> test.apply(row).map(TestOutcome::correlation))
        .data("log10Bf01", row -> test.apply(row).map(TestOutcome::log10Bf01))
        .data("band", row -> test.apply(row).map(TestOutcome::band))
        .data("priorH0", row -> test.apply(row).map(TestOutcome::priorH0))
        .data("posteriorH0", row -> test.apply(row).map(TestOutcome::posteriorH0))
        .data("decisiveFor", row -> test.apply(row).flatMap(TestOutcome::decisiveFor));
  }
}
