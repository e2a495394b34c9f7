package io.github.tetradssd.intervention;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Draws;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.plan.Experiment;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The four checks, in a linear model with the chain a, b, c, d and ten unrelated variables. */
class ChecksTest {
  private static final int DRAWS = 1000;
  private static final List<String> CHAIN = List.of("a", "b", "c", "d");
  private static final Settings SHIFT = Settings.defaults().with(Setting.SHIFT, 2);

  private final Random random = new Random(3);

  /** The table that it prints is in the manual. */
  @ParameterizedTest
  @EnumSource(Evidence.class)
  void soundExperimentsAtTheirPlannedSizeRaiseFewFalseAlarms(Evidence evidence) {
    for (double rho : new double[] {0.5, 0.95}) {
      Study study = study(rho);
      Map<String, Integer> alarms = new TreeMap<>();
      for (Settings kind : List.of(SHIFT, Settings.defaults())) {
        Settings settings = kind.with(Setting.EVIDENCE, evidence);
        List<Experiment> planned =
            study
                .plan(settings.with(Setting.TARGETS, List.of("b", "c")), Progress.NONE)
                .experiments();
        for (int draw = 0; draw < DRAWS / 2; draw++) {
          Experiments all = Experiments.none();
          for (Experiment each : planned) {
            String target = each.variable();
            all =
                kind == SHIFT
                    ? all.with(target, rows(rho, each.n() / 2, target, x -> x + 2))
                        .withControls(target, rows(rho, each.n() / 2, "", x -> x))
                    : all.with(target, rows(rho, each.n(), target, x -> 2 + random.nextGaussian()));
          }
          codes(study.orient(all, Draws.withoutNextRound(settings, study), Progress.NONE))
              .forEach(code -> alarms.merge(code, 1, Integer::sum));
        }
      }
      alarms
          .keySet()
          .retainAll(
              List.of(
                  "not-randomised",
                  "weak-intervention",
                  "unexpected-response",
                  "no-effect-either-way"));
      System.out.println(
          "False alarms in "
              + DRAWS
              + " doses and as many shifts, "
              + Words.id(evidence)
              + ", rho "
              + rho
              + ": "
              + alarms);
      assertThat(alarms)
          .allSatisfy((code, count) -> assertThat(count).as(code).isLessThan(DRAWS / 100));
    }
  }

  @Test
  void aShiftGivenAsADoseIsWithheld() {
    Orientation result =
        study(0.7)
            .orient(
                Map.of("b", rows(0.7, 100, "b", x -> x + 2)), Settings.defaults(), Progress.NONE);
    assertThat(result.graph().arrows()).isEmpty();
    assertThat(codes(result)).contains("not-randomised");
  }

  @Test
  void aFailedTreatmentNeverPointsInward() {
    for (Settings settings : List.of(SHIFT, Settings.defaults())) {
      Orientation result =
          study(0.7)
              .orient(
                  Experiments.none()
                      .with("a", rows(0.7, 900, "", x -> x))
                      .withControls(rows(0.7, 900, "", x -> x)),
                  settings,
                  Progress.NONE);
      assertThat(result.graph().arrows()).isEmpty();
      assertThat(codes(result)).contains("weak-intervention");
    }
  }

  @Test
  void sideEffectsAndFalseEdgesAreNamed() {
    DataTable treated = rows(0.7, 300, "b", x -> x + 2);
    Orientation moved =
        study(0.7)
            .orient(
                Experiments.none()
                    .with("b", treated.with(Map.of("z1", () -> treated.column("c"))))
                    .withControls(rows(0.7, 300, "", x -> x)),
                SHIFT,
                Progress.NONE);
    assertThat(moved.warnings())
        .anyMatch(
            w ->
                w.code().equals("unexpected-response")
                    && w.variables().equals(List.of("b", "z1"))
                    && w.message().contains("drift"));
    Experiments neither =
        Experiments.none()
            .with("a", rows(0, 4000, "a", x -> x + 2))
            .with("b", rows(0, 4000, "b", x -> x + 2))
            .withControls(rows(0, 4000, "", x -> x));
    assertThat(codes(study(0.7).orient(neither, SHIFT, Progress.NONE)))
        .contains("no-effect-either-way");
  }

  @Test
  void batchesAreComparedWithTheirOwnControls() {
    Experiments batches =
        Experiments.none()
            .with("b", rows(0.7, 900, "b", x -> x + 2))
            .withControls("b", rows(0.7, 300, "", x -> x))
            .with(
                "b",
                rows(0.7, 300, "a", x -> x + 9)
                    .with(Map.of("b", () -> rows(0.7, 300, "b", x -> x + 2).column("b"))))
            .withControls(
                "b",
                rows(0.7, 900, "a", x -> x + 9)
                    .with(Map.of("b", () -> rows(0.7, 900, "", x -> x).column("b"))));
    assertThat(study(0.7).orient(batches, SHIFT, Progress.NONE).graph().arrows())
        .contains(new Arrow("a", "b"), new Arrow("b", "c"));
  }

  private static List<String> codes(Orientation result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  private Study study(double rho) {
    DataTable data = rows(rho, 1000, "", x -> x);
    CausalGraph.Builder graph = CausalGraph.builder();
    data.variables().forEach(graph::variable);
    return Study.of(
        graph.edge("a", "---", "b").edge("b", "---", "c").edge("c", "---", "d").build(), data);
  }

  private DataTable rows(double rho, int n, String target, DoubleUnaryOperator done) {
    DataTable.Builder table = DataTable.builder();
    double[] values = random.doubles(n).map(x -> random.nextGaussian()).toArray();
    for (String name : CHAIN) {
      Arrays.setAll(
          values, i -> rho * values[i] + Math.sqrt(1 - rho * rho) * random.nextGaussian());
      Arrays.setAll(values, i -> name.equals(target) ? done.applyAsDouble(values[i]) : values[i]);
      table.continuous(name, values);
    }
    IntStream.range(0, 10)
        .forEach(
            i ->
                table.continuous(
                    "z" + i, random.doubles(n).map(x -> random.nextGaussian()).toArray()));
    return table.build();
  }
}
