package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.proposal.EdgePromise;
import io.github.tetradssd.proposal.Expectation;
import io.github.tetradssd.proposal.LastRound;
import io.github.tetradssd.proposal.Lever;
import io.github.tetradssd.proposal.LeverPromise;
import io.github.tetradssd.proposal.Promise;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.proposal.ScreenSize;
import io.github.tetradssd.proposal.TrialPromise;
import io.github.tetradssd.settings.Task;
import java.util.List;

/** A proposal and a rehearsal as JSON and CSV. */
@Internal
public final class ProposalSchema {
  private ProposalSchema() {}

  /** Returns the whole proposal. */
  public static String json(Proposal proposal) {
    return JsonText.write(
        Fields.document(proposal, Task.PROPOSE, proposal.settings())
            .data("basis", Proposal::basis)
            .data("totalSamples", Proposal::totalSamples)
            .data("totalCost", p -> p.promise().cost())
            .data("levers", p -> p.levers().map(own -> levers(own.levers())))
            .data("confirmed", p -> p.levers().map(LeverPromise::confirmed))
            .data("refuted", p -> p.levers().map(LeverPromise::refuted))
            .data("trial", p -> p.trial().map(ProposalSchema::trial))
            .data(
                "openEdges",
                p ->
                    Records.of(p.openEdges())
                        .data("a", Link::a)
                        .data("b", Link::b)
                        .data("cannotSettle", p.unsettleable()::get))
            .data(
                "experiments",
                p ->
                    experiments(p)
                        .data("targets", ProposedExperiment::targets)
                        .data("actions", ProposalSchema::actions))
            .data(
                "lastRound",
                p ->
                    p.lastRound()
                        .map(
                            last ->
                                Records.of(List.of(last))
                                    .data("open", LastRound::open)
                                    .data("settled", LastRound::settled)
                                    .object()))
            .data("hiddenChance", Proposal::hiddenChance)
            .data("settledIfNoneHidden", p -> p.edges().map(EdgePromise::settledIfNoneHidden))
            .data(
                "unconfirmed",
                p ->
                    Records.of(p.unconfirmed())
                        .data("from", Arrow::from)
                        .data("to", Arrow::to)
                        .data("confirming", p.confirming()::contains))
            .data(
                "expected",
                p ->
                    p.screen()
                        .<Records<?>>map(own -> sizes(List.of(own.size())))
                        .or(() -> p.edges().map(own -> expectations(List.of(own.expected()))))
                        .orElseGet(
                            () ->
                                withoutEdges(
                                    Records.of(List.of(p.promise()))
                                        .data("totalSamples", Promise::samples)
                                        .data("totalCost", Promise::cost)))
                        .object())
            .data("curve", ProposalSchema::curve)
            .data("columns", p -> Fields.columns(p.columns()))
            .data("warnings", p -> Fields.warnings(p.warnings()))
            .object());
  }

  private static Records<?> curve(Proposal proposal) {
    return proposal
        .screen()
        .<Records<?>>map(own -> sizes(own.curve()))
        .or(
            () ->
                proposal
                    .levers()
                    .map(
                        own ->
                            withoutEdges(
                                Records.of(own.curve())
                                    .data("totalSamples", LeverPromise.Point::n)
                                    .data("success", LeverPromise.Point::success))))
        .or(
            () ->
                proposal
                    .trial()
                    .map(
                        own ->
                            withoutEdges(
                                Records.of(own.curve())
                                    .data("totalSamples", TrialPromise.Point::n)
                                    .data("chance", TrialPromise.Point::chance)
                                    .data("classicalPower", TrialPromise.Point::classicalPower))))
        .orElseGet(() -> expectations(proposal.curve()));
  }

  /** Returns its experiments. */
  public static String csv(Proposal proposal) {
    return experiments(proposal).data("targets", each -> String.join("+", each.targets())).csv();
  }

  /** Returns the whole rehearsal, without its rows. */
  public static String json(Rehearsal rehearsal) {
    return JsonText.write(
        Records.of(List.of(rehearsal))
            .data("formatVersion", r -> SettingsJson.FORMAT_VERSION)
            .data("samples", r -> r.rows().rows())
            .data("openEdges", Rehearsal::open)
            .data("settled", Rehearsal::settled)
            .data("backward", Rehearsal::wrong)
            .data("edges", ProposalSchema::edges)
            .data("warnings", r -> Fields.warnings(r.warnings()))
            .object());
  }

  /** Returns its edges. */
  public static String csv(Rehearsal rehearsal) {
    return edges(rehearsal).csv();
  }

  private static Records<ProposedExperiment> experiments(Proposal proposal) {
    return Records.of(proposal.experiments())
        .data("kind", ProposedExperiment::kind)
        .data("n", ProposedExperiment::n)
        .data("cost", ProposedExperiment::cost)
        .data("instruction", proposal::instruction);
  }

  private static Records<ProposedExperiment.Action> actions(ProposedExperiment experiment) {
    return Records.of(experiment.actions())
        .data("variable", ProposedExperiment.Action::variable)
        .data("centre", ProposedExperiment.Action::centre)
        .data("spread", ProposedExperiment.Action::spread)
        .data("arms", action -> PlanSchema.arms(action.arms()));
  }

  private static Records<Expectation> expectations(List<Expectation> points) {
    return Records.of(points)
        .data("totalSamples", Expectation::samples)
        .data("totalCost", Expectation::cost)
        .data("settled", Expectation::settled)
        .data("standardError", Expectation::standardError)
        .data("backward", Expectation::backward)
        .data("runs", Expectation::runs);
  }

  private static Records<Link> edges(Rehearsal rehearsal) {
    return Records.of(rehearsal.pairs())
        .data("a", Link::a)
        .data("b", Link::b)
        .data("truth", rehearsal.truth()::spell)
        .data("before", pair -> EdgeMatch.of(pair, rehearsal.before(), rehearsal.truth()))
        .data("after", pair -> EdgeMatch.of(pair, rehearsal.after(), rehearsal.truth()));
  }

  /** Returns an outcome's levers. */
  public static String csv(LeverPromise promise) {
    return levers(promise.levers()).csv();
  }

  private static Records<Lever> levers(List<Lever> levers) {
    return Records.of(levers)
        .data("variable", Lever::variable)
        .data("cause", Lever::cause)
        .data("n", Lever::n)
        .data("success", Lever::success)
        .data("power", Lever::power)
        .data("cost", Lever::cost)
        .data("instruction", Lever::instruction)
        .data("proposed", Lever::proposed);
  }

  private static Object trial(TrialPromise trial) {
    int each = trial.samples() / 2;
    return Records.of(List.of(trial))
        .data("n", own -> own.samples() > 0 ? own.samples() : null)
        .data("classicalN", own -> own.classicalN() > 0 ? own.classicalN() : null)
        .data(
            "arms",
            own ->
                Records.of(List.of(own.treatment(), Arm.CONTROL))
                    .data("label", label -> label)
                    .data("n", label -> each))
        .data("difference", TrialPromise::difference)
        .data("sd", TrialPromise::sd)
        .data("chance", own -> own.size().chance())
        .data("classicalPower", own -> own.size().classicalPower())
        .object();
  }

  private static Records<ScreenSize> sizes(List<ScreenSize> points) {
    return withoutEdges(
        Records.of(points)
            .data("totalSamples", ScreenSize::samples)
            .data("totalCost", ScreenSize::cost)
            .data("effect", ScreenSize::effect)
            .data("detected", ScreenSize::detected)
            .data("smallestEffect", ScreenSize::smallestEffect)
            .data("perTarget", ScreenSize::perTarget)
            .data("controls", ScreenSize::controls));
  }

  /** Other promises than that of edges have its fields too, as null. */
  private static <T> Records<T> withoutEdges(Records<T> given) {
    Records<T> records = given;
    for (String field : List.of("settled", "standardError", "backward", "runs")) {
      records = records.data(field, point -> null);
    }
    return records;
  }
}
