package io.github.tetradssd.gui;

import com.google.gson.annotations.SerializedName;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.proposal.EdgePromise;
import io.github.tetradssd.proposal.Expectation;
import io.github.tetradssd.proposal.LastRound;
import io.github.tetradssd.proposal.LeverPromise;
import io.github.tetradssd.proposal.Promise;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.proposal.ScreenPromise;
import io.github.tetradssd.proposal.TrialPromise;
import io.github.tetradssd.world.Assignment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as a saved box keeps it. Every release reads this one record, so it has room for each
 * kind of promise, and its components keep their names.
 *
 * @param openEdges the edges to settle
 * @param unsettleable those that cannot be settled, with the reasons
 * @param experiments the groups of units to run
 * @param units what is done to the units of each group, in turn
 * @param expected the share of the edges that is promised, with the samples and their cost
 * @param curve what other sizes would do
 * @param warnings what to know before relying on it
 * @param hiddenRisk what may be hidden causes, which older files lack
 * @param lastRound what the last round did, if there was one
 * @param screen the promise of a screen
 * @param levers the promise of an outcome's levers
 * @param trial the promise of a new trial
 */
record StoredProposal(
    List<Link> openEdges,
    Map<Link, String> unsettleable,
    List<ProposedExperiment> experiments,
    List<List<Map<String, Assignment>>> units,
    Expectation expected,
    List<Expectation> curve,
    List<Warning> warnings,
    @SerializedName("doubts") @Nullable HiddenCauseRisk hiddenRisk,
    @Nullable LastRound lastRound,
    @Nullable ScreenPromise screen,
    @Nullable LeverPromise levers,
    @Nullable TrialPromise trial) {
  record HiddenCauseRisk(
      double chance, double settledIfNone, List<Arrow> unconfirmed, List<Arrow> confirming) {}

  static StoredProposal of(Proposal proposal) {
    Proposal.Content content = proposal.content();
    return new StoredProposal(
        proposal.openEdges(),
        proposal.unsettleable(),
        content.experiments(),
        content.units(),
        proposal.expected(),
        proposal.curve(),
        content.warnings(),
        new HiddenCauseRisk(
            proposal.hiddenChance(),
            proposal.settledIfNoneHidden(),
            proposal.unconfirmed(),
            proposal.confirming()),
        proposal.lastRound().orElse(null),
        proposal.screen().orElse(null),
        proposal.levers().orElse(null),
        proposal.trial().orElse(null));
  }

  Proposal.Content content() {
    return new Proposal.Content(
        Stream.<@Nullable Promise>of(screen, levers, trial)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(this::edges),
        experiments,
        units,
        warnings);
  }

  private Promise edges() {
    HiddenCauseRisk own =
        hiddenRisk == null
            ? new HiddenCauseRisk(0, expected.settled(), List.of(), List.of())
            : hiddenRisk;
    return new EdgePromise(
        openEdges,
        unsettleable,
        expected,
        curve,
        own.chance,
        own.settledIfNone,
        own.unconfirmed,
        own.confirming,
        Optional.ofNullable(lastRound));
  }
}
