package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.experiment.NextExperiment;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.report.row.EvidenceLine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An orientation as JSON and CSV. */
@Internal
public final class OrientationSchema {
  private OrientationSchema() {}

  /** Returns the whole result. */
  public static String json(Orientation orientation) {
    return JsonText.write(
        Fields.document(orientation, orientation.nextPlan().settings())
            .data(
                "edges",
                o ->
                    edgeData(Records.of(o.edges()), e -> e)
                        .data("tests", e -> testData(Records.of(e.tests()), Optional::of)))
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
            .data("nextPlan", o -> PlanSchema.object(o.nextPlan()))
            .data("warnings", o -> Fields.warnings(o.warnings()))
            .object());
  }

  /** Returns its main records. */
  public static String csv(Orientation orientation) {
    return testData(
            edgeData(Records.of(EvidenceLine.of(orientation)), EvidenceLine::edge),
            EvidenceLine::test)
        .csv();
  }

  private static <T> Records<T> edgeData(Records<T> records, Function<T, OrientedEdge> edge) {
    return records
        .data("a", row -> edge.apply(row).edge().a())
        .data("b", row -> edge.apply(row).edge().b())
        .data("from", row -> edge.apply(row).arrow().map(Arrow::from))
        .data("to", row -> edge.apply(row).arrow().map(Arrow::to))
        .data("basis", row -> edge.apply(row).basis());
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
