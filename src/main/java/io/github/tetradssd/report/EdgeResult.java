package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.EvidenceBand;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.schema.EdgeSchema;
import io.github.tetradssd.report.words.RiskWords;
import io.github.tetradssd.report.words.Subject;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Optional;

/**
 * One edge without files: its n*, or its chances at a given n.
 *
 * @param test the edge's test
 * @param settings the settings
 * @param chances the chances at that n; empty if the edge is out of reach
 * @param sized whether n was searched for rather than given
 */
@Internal
public record EdgeResult(
    PowerCurve test, Settings settings, Optional<Chances> chances, boolean sized)
    implements Result {
  @Override
  public List<Warning> warnings() {
    if (chances.isEmpty()) {
      return List.of(
          WarningCode.OUT_OF_REACH.saying(
              "A wider --intervention-sd, a lower --assurance or a larger --max-n may bring the"
                  + " edge within reach."));
    }
    return chances.get().p0() > 0
        ? List.of()
        : List.of(
            WarningCode.CANNOT_CONFIRM_H0.saying(
                "With "
                    + Words.count(chances.get().n(), "sample")
                    + " the experiment can never confirm that the edge points into the target."));
  }

  @Override
  public String text(boolean full) {
    String goal =
        "a chance of "
            + Words.percent(settings.assurance())
            + " of decisive and correct evidence, "
            + Subject.EDGE.directions(settings)
            + ".";
    if (chances.isEmpty()) {
      return "The edge is out of reach: "
          + Words.count(settings.maxN(), "sample")
          + " do not give it "
          + goal
          + "\n";
    }
    Chances at = chances.get();
    List<Arm> arms = settings.kinds().all().get(0).arms(at.n());
    String split =
        arms.isEmpty() ? "" : " (" + Words.list(arms.stream().map(Arm::describe).toList()) + ")";
    return new TextPage()
        .answer(
            sized
                ? "The edge needs " + Words.count(at.n(), "sample") + split + " for " + goal
                : "With "
                    + Words.count(at.n(), "sample")
                    + split
                    + ", the chance of decisive and correct evidence is "
                    + Words.chance(at.overall())
                    + ".")
        .table(
            "",
            PlanTables.chances(
                Table.of(List.of(at)).amount("Samples", Chances::n), c -> c, Subject.EDGE),
            0)
        .table(
            "",
            bands()
                .words("Evidence", b -> b.strength() + " for " + b.favours())
                .chance("If inward (H0)", b -> test.chanceOf(b, Hypothesis.H0, at.n()))
                .chance("If outward (H1)", b -> test.chanceOf(b, Hypothesis.H1, at.n())),
            0)
        .paragraph(settings.evidence() == Evidence.INFORMED ? RiskWords.PRICE : "")
        .toString();
  }

  @Override
  public String json() {
    return EdgeSchema.json(test, settings, chances, warnings());
  }

  @Override
  public String csv() {
    return EdgeSchema.csv(chances);
  }

  private static Table<EvidenceBand> bands() {
    return Table.of(List.of(EvidenceBand.values()));
  }
}
