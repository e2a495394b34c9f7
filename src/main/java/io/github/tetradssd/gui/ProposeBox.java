package io.github.tetradssd.gui;

import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.world.TrueModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The box's model for proposing experiments for the whole graph. The boxes that follow it get the
 * graph of the rows so far.
 */
@Internal
public final class ProposeBox extends AllRowsBox implements Rehearsable {
  private static final long serialVersionUID = 1L;

  /** The last proposal, which a rehearsal and a Data box use again. */
  private transient volatile @Nullable Proposed proposed;

  private record Proposed(List<?> inputs, Proposal proposal) {}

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
    Proposed known = proposed;
    return known != null && known.inputs().equals(List.of(inputs(), settings()));
  }

  /** Proposes experiments, unless nothing has changed since the last time. */
  public Proposal propose(Progress progress) {
    Settings settings = settings();
    List<?> inputs = List.of(inputs(), settings);
    Proposed known = proposed;
    if (known == null || !known.inputs().equals(inputs)) {
      Learner study = learner();
      Proposal.checkSize(study, settings);
      known = new Proposed(inputs, Proposal.of(study, learn(progress), settings, progress));
      proposed = known;
    }
    return known.proposal();
  }

  @Override
  public Optional<Supplier<TrueModel>> truth() {
    return KnownTruth.among(
        Stream.concat(parents(Object.class).stream(), dataBoxes().stream()).toList(), 0);
  }

  @Override
  public Rehearsal rehearse(Progress progress) {
    TrueModel truth = requireTruth();
    return Rehearsal.of(propose(progress), truth, progress);
  }

  @Override
  public DataTable rehearsedRows(Progress progress) {
    TrueModel truth = requireTruth();
    return Rehearsal.rows(propose(progress), truth);
  }
}
