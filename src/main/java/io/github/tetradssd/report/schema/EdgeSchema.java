package io.github.tetradssd.report.schema;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.EvidenceBand;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.plan.Settings;
import java.util.List;
import java.util.Optional;

/** One edge as JSON and CSV. */
@Internal
public final class EdgeSchema {
  private EdgeSchema() {}

  /** Returns the whole result. */
  public static String json(
      PowerCurve test, Settings settings, Optional<Chances> chances, List<Warning> warnings) {
    return JsonText.write(
        data(Fields.document(chances, settings))
            .data(
                "bands",
                r ->
                    chances.map(
                        at ->
                            Records.of(List.of(EvidenceBand.values()))
                                .data("band", b -> b)
                                .data("underH0", b -> test.chanceOf(b, Hypothesis.H0, at.n()))
                                .data("underH1", b -> test.chanceOf(b, Hypothesis.H1, at.n()))))
            .data("warnings", r -> Fields.warnings(warnings))
            .object());
  }

  /** Returns its main records. */
  public static String csv(Optional<Chances> chances) {
    return data(Records.of(List.of(chances))).csv();
  }

  private static Records<Optional<Chances>> data(Records<Optional<Chances>> records) {
    return Fields.chances(records.data("n", r -> r.map(Chances::n)), r -> r);
  }
}
