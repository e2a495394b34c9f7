package io.github.tetradssd.gui;

import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import io.github.tetradssd.Internal;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.tetrad.Adapters;

/**
 * A model of Tetrad's Data box: the rows that a box of ours draws in its rehearsal. Saved .tet
 * files hold this class's name.
 */
@Internal
public final class RehearsedRows extends DataWrapper {
  private static final long serialVersionUID = 1L;

  /** Follows a box that plans or proposes. */
  public RehearsedRows(Rehearsable box, Parameters parameters) {
    super(
        KeptGraph.<DataSet>stoppably(
            progress ->
                named(
                    Adapters.toTetrad(
                        box.savedRehearsal()
                            .map(Rehearsal::rows)
                            .orElseGet(() -> box.rehearsedRows(progress))))));
  }

  private static DataSet named(DataSet rows) {
    rows.setName("Rehearsal");
    return rows;
  }
}
