package io.github.tetradssd.gui;

import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.world.TrueModel;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The box's model for proposing experiments for the whole graph. */
@Internal
public final class ProposeBox extends AllRowsBox implements Rehearsable {
  private static final long serialVersionUID = 1L;

  /** Follows the same boxes as a {@link LearnBox}, and any instantiated model to rehearse in. */
  public ProposeBox(TetradSerializable[] parents, Parameters parameters) {
    super(parents, parameters);
  }

  @Override
  public Task task() {
    return Task.PROPOSE;
  }

  /** Returns whether the proposal for the present rows and settings has been worked out. */
  public boolean hasProposal() {
    return SavedResult.PROPOSAL.in(this).isPresent();
  }

  /** Proposes experiments, unless nothing has changed since the last time. */
  public Proposal propose(Progress progress) {
    Settings settings = settings();
    Learner study = learner();

    Function<Proposal.Content, Proposal> whole =
        content -> new Proposal(study, learn(progress), settings, content);
    return SavedResult.PROPOSAL
        .in(this)
        .map(StoredProposal::content)
        .map(whole)
        .orElseGet(
            () ->
                SavedResult.PROPOSAL.renew(
                    this,
                    () -> whole.apply(Proposal.work(study, learn(progress), settings, progress)),
                    StoredProposal::of));
  }

  @Override
  public Optional<Supplier<TrueModel>> truth() {
    return KnownTruth.among(
        Stream.concat(parents(Object.class).stream(), dataBoxes().stream()).toList(),
        data ->
            sources().stream()
                .anyMatch(source -> source.data() == data && !role(source).equals(Role.UNUSED)));
  }

  @Override
  public Rehearsal rehearse(Progress progress) {
    TrueModel truth = requireTruth();
    return SavedResult.REHEARSAL.renew(
        this, () -> Rehearsal.of(propose(progress), truth, progress), Rehearsal::content);
  }

  @Override
  public DataTable rehearsedRows(Progress progress) {
    TrueModel truth = requireTruth();
    return Rehearsal.rows(propose(progress), truth);
  }

  @Override
  LearnedGraph learnAfresh(Progress progress) {
    return Proposal.today(learner(), settings(), progress);
  }
}
