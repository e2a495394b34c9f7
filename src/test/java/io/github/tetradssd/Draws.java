package io.github.tetradssd;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.Random;

/** Helps tests that orient many drawn experiments. */
public final class Draws {
  private Draws() {}

  /** Returns some rows, drawn without replacement. */
  public static DataTable rows(DataTable table, int n, Random random) {
    return table.select(random.ints(0, table.rows()).distinct().limit(n).toArray());
  }

  /** Returns settings under which no further experiment is allowed, so that none is sized. */
  public static Settings withoutNextRound(Settings settings, Study study) {
    return settings
        .with(Setting.MAX_N, 3)
        .with(Setting.CANNOT_INTERVENE, study.graph().variables());
  }
}
