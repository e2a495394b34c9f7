package io.github.tetradssd.cli;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.EdgeResult;
import io.github.tetradssd.report.Result;
import io.github.tetradssd.settings.LoneEdge;
import io.github.tetradssd.support.Limits;
import java.util.Collection;
import java.util.EnumSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Gives the sample size for one edge from its correlation, or its chance of success at a"
            + " given size.")
final class EdgeCommand extends ResultCommand {
  @Option(
      names = "--correlation",
      paramLabel = "R",
      required = true,
      order = -9,
      description = "The observational correlation of the edge's two ends.")
  double correlation;

  @Option(
      names = "--observations",
      paramLabel = "N",
      required = true,
      order = -8,
      description = "The number of rows that it comes from.")
  int observations;

  @Option(
      names = "--prior-h0",
      paramLabel = "P",
      order = -7,
      description =
          "The prior probability that the edge points into the target; the default is 0.5.")
  double priorH0 = 0.5;

  @Option(
      names = "--n",
      paramLabel = "N",
      order = -6,
      description = "Give the chances at this size instead of finding the smallest that will do.")
  @Nullable Integer n;

  @Override
  Result compute(Progress progress) {
    Settings settings = SettingOptions.read(spec());
    PowerCurve test = LoneEdge.curve(settings, correlation, observations, priorH0);
    if (n != null && (n < test.fewestRows() || n > Limits.ROWS)) {
      throw new InputException(
          "--n must be from " + test.fewestRows() + " to " + Limits.ROWS + ", not " + n + ".");
    }
    OptionalInt size =
        n != null
            ? OptionalInt.of(n)
            : test.sampleSize(settings.criterion(), settings.assurance(), settings.maxN());
    return new EdgeResult(
        test, settings, size.stream().mapToObj(test::chances).findAny(), n == null);
  }

  @Override
  Collection<Setting> settings() {
    return EnumSet.of(
        Setting.METHOD,
        Setting.ASSURANCE,
        Setting.K,
        Setting.K0,
        Setting.K1,
        Setting.GAMMA,
        Setting.CRITERION,
        Setting.INTERVENTION_SD,
        Setting.DESIGN,
        Setting.MAX_N,
        Setting.SHIFT,
        Setting.CONTROLS,
        Setting.CONTROL_N,
        Setting.DRIFT,
        Setting.EVIDENCE,
        Setting.ALLOWANCE);
  }
}
