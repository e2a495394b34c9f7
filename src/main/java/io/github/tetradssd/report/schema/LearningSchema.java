package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.learning.Agreement;
import io.github.tetradssd.learning.CurvedEffect;
import io.github.tetradssd.learning.DirectEffect;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.HiddenCause;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.learning.SideEffect;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.OutcomeEffect;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.settings.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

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
            .data("basis", LearnedGraph::basis)
            .data(
                "agreement",
                r ->
                    r.agreement()
                        .map(
                            own ->
                                Records.of(List.of(own))
                                    .data("borneOut", Agreement::borneOut)
                                    .data("failed", Agreement::failed)
                                    .data("unexplained", Agreement::unexplained)
                                    .object()))
            .data("outcome", r -> r.outcome().map(LearningSchema::outcome))
            .data(
                "effects",
                r -> r.outcome().map(own -> effects(own).data("through", LearningSchema::parts)))
            .data("comparisons", r -> comparisons(r.comparisons()))
            .data("edges", LearningSchema::edges)
            .data("curves", LearningSchema::curves)
            .data(
                "treatmentArrows",
                r ->
                    Records.of(r.treatmentArrows()).data("from", Arrow::from).data("to", Arrow::to))
            .data(
                "hiddenCauses",
                r ->
                    Records.of(r.hiddenCauses())
                        .data("name", HiddenCause::name)
                        .data("variables", HiddenCause::variables)
                        .data("global", HiddenCause::isGlobal))
            .data("responses", r -> responses(r.responses()))
            .data("ownChanges", r -> responses(r.ownChanges()))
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
            .data("columns", r -> Fields.columns(r.columns()))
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
                .data("inGraph", edge -> result.kind(edge.link()) != EdgeKind.ABSENT)
                .data("effectOf", edge -> edge.effect().map(effect -> edge.likelier().from())),
            LearnedEdge::effect)
        .data("shown", edge -> result.kind(edge.link()) == EdgeKind.SHOWN)
        .data("loop", edge -> result.kind(edge.link()) == EdgeKind.LOOP)
        .data("confounded", edge -> result.kind(edge.link()) == EdgeKind.CONFOUNDED)
        .data("reason", edge -> result.reason(edge.link()))
        .data("whyNoEffect", edge -> result.whyNoEffect(edge.link()))
        .data("curved", edge -> result.curved(edge.link()));
  }

  private static Records<CurvedEffect> curves(LearnedGraph result) {
    return Records.of(result.curves())
        .data("from", curve -> curve.arrow().from())
        .data("to", curve -> curve.arrow().to())
        .data("low", CurvedEffect::low)
        .data("high", CurvedEffect::high)
        .data("change", CurvedEffect::change)
        .data(
            "points",
            curve ->
                Records.of(curve.points())
                    .data("cause", CurvedEffect.Point::cause)
                    .data("effect", CurvedEffect.Point::effect));
  }

  private static Object outcome(Outcome outcome) {
    return Records.of(List.of(outcome))
        .data("variable", Outcome::variable)
        .data("level", Outcome::level)
        .data(
            "likelyEffects",
            own ->
                Records.of(own.likelyEffects())
                    .data("variable", Outcome.Correlate::variable)
                    .data("correlation", Outcome.Correlate::correlation)
                    .data("probability", Outcome.Correlate::probability))
        .object();
  }

  /** Returns the effects on its outcome. */
  public static String effectsCsv(LearnedGraph result) {
    return effects(result.outcome().orElseThrow()).csv();
  }

  private static Records<OutcomeEffect> effects(Outcome outcome) {
    return Records.of(outcome.effects())
        .data("variable", OutcomeEffect::variable)
        .data("cause", OutcomeEffect::cause)
        .data("effect", OutcomeEffect::effect)
        .data("low", OutcomeEffect::low)
        .data("high", OutcomeEffect::high)
        .data("direct", OutcomeEffect::direct)
        .data("basis", OutcomeEffect::basis)
        .data("directError", each -> each.paths().map(OutcomeEffect.Paths::directError))
        .data("treatment", each -> each.move().isTreatment())
        .data("level", each -> each.move().levels().stream().skip(1).findFirst())
        .data("against", each -> each.move().levels().stream().findFirst())
        .data("sd", each -> each.move().sd());
  }

  private static Records<OutcomeEffect.Part> parts(OutcomeEffect effect) {
    return Records.of(effect.through())
        .data("mediator", OutcomeEffect.Part::mediator)
        .data("effect", OutcomeEffect.Part::effect);
  }

  /** Returns its comparisons. */
  public static String comparisonsCsv(LearnedGraph result) {
    return comparisons(result.comparisons()).csv();
  }

  private static Records<TreatmentComparison> comparisons(List<TreatmentComparison> all) {
    return Records.of(all)
        .data("treatment", TreatmentComparison::treatment)
        .data("variable", TreatmentComparison::variable)
        .data("difference", TreatmentComparison::difference)
        .data("standardError", TreatmentComparison::standardError)
        .data("low", TreatmentComparison::low)
        .data("high", TreatmentComparison::high)
        .data("pValue", TreatmentComparison::pValue)
        .data("rows", TreatmentComparison::rows)
        .data("level", TreatmentComparison::level)
        .data("setTo", TreatmentComparison::setTo)
        .data("against", TreatmentComparison::against)
        .data("status", TreatmentComparison::status);
  }

  /** Returns every response, and each treatment's change in its own targets. */
  public static String responsesCsv(LearnedGraph result) {
    return responses(
            Stream.concat(result.ownChanges().stream(), result.responses(0).stream())
                .sorted(Comparator.comparing(ObservedResponse::treatment))
                .toList())
        .csv();
  }

  private static Records<ObservedResponse> responses(List<ObservedResponse> responses) {
    return Records.of(responses)
        .data("treatment", ObservedResponse::treatment)
        .data("target", ObservedResponse::target)
        .data("variable", ObservedResponse::variable)
        .data("level", ObservedResponse::level)
        .data("change", ObservedResponse::change)
        .data("standardError", ObservedResponse::standardError)
        .data("probability", ObservedResponse::probability);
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
