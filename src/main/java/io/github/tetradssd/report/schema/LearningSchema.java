package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.learning.DirectEffect;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.SideEffect;
import io.github.tetradssd.settings.Task;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A learned graph as JSON and CSV. */
@Internal
public final class LearningSchema {
  private LearningSchema() {}

  /** Returns the whole result. */
  public static String json(LearnedGraph result) {
    return JsonText.write(
        Fields.document(result, Task.LEARN, result.settings())
            .data("variables", r -> r.graph().variables())
            .data("rows", LearnedGraph::rows)
            .data("drift", LearnedGraph::drift)
            .data("edges", LearningSchema::edges)
            .data(
                "sideEffects",
                r ->
                    effect(
                        Records.of(r.sideEffects())
                            .data("treatment", SideEffect::treatment)
                            .data("variable", SideEffect::variable)
                            .data("probability", SideEffect::probability),
                        SideEffect::effect))
            .data(
                "changes",
                r ->
                    r.changes()
                        .map(
                            changes ->
                                Records.of(changes)
                                    .data("a", change -> change.edge().a())
                                    .data("b", change -> change.edge().b())
                                    .data("change", GraphChange::kind)
                                    .data("before", GraphChange::before)
                                    .data("after", GraphChange::after)))
            .data("warnings", r -> Fields.warnings(r.warnings()))
            .object());
  }

  /** Returns its edges. */
  public static String csv(LearnedGraph result) {
    return edges(result).csv();
  }

  private static Records<LearnedEdge> edges(LearnedGraph result) {
    return effect(
        Records.of(result.edges())
            .data("a", edge -> edge.link().a())
            .data("b", edge -> edge.link().b())
            .data("aToB", edge -> edge.probabilityFrom(edge.link().a()))
            .data("bToA", edge -> edge.probabilityFrom(edge.link().b()))
            .data("from", edge -> edge.arrow().map(Arrow::from))
            .data("to", edge -> edge.arrow().map(Arrow::to))
            .data("inGraph", LearnedEdge::isPresent)
            .data("effectOf", edge -> edge.effect().map(effect -> edge.likelier().from())),
        LearnedEdge::effect);
  }

  private static <T> Records<T> effect(
      Records<T> records, Function<T, Optional<DirectEffect>> effect) {
    return records
        .data("effect", row -> effect.apply(row).map(DirectEffect::size))
        .data(
            "effectError",
            row ->
                effect.apply(row).map(DirectEffect::standardError).orElse(OptionalDouble.empty()));
  }
}
