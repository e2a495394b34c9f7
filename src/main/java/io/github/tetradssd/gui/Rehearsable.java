package io.github.tetradssd.gui;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.world.TrueModel;
import java.util.Optional;
import java.util.function.Supplier;

/** A box whose experiments can be drawn from a true model among its parents. */
@Internal
public interface Rehearsable {

  /** Returns the true model, if there is one. It is converted when asked for. */
  Optional<Supplier<TrueModel>> truth();

  /** Draws the experiments, and reads a graph from them. */
  Rehearsal rehearse(Progress progress);

  /** Returns the last rehearsal, unless the inputs have changed since. */
  Optional<Rehearsal> savedRehearsal();

  /** Returns just the rows of that rehearsal. */
  DataTable rehearsedRows(Progress progress);

  /** Returns the true model, or fails with the reason why there is none. */
  default TrueModel requireTruth() {
    return truth()
        .orElseThrow(
            () ->
                new InputException(
                    "A rehearsal draws the experiments from a true model. For that, the box needs a"
                        + " Simulation box of a Bayes net or a linear SEM, or an Instantiated Model"
                        + " box, among its parents."))
        .get();
  }
}
