package io.github.tetradssd.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Models;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.evidence.Thresholds;
import io.github.tetradssd.experiment.inference.ArrowVerdict;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What {@code orient} makes of the search's arrows, in known models. */
class VerdictsTest {
  private static final Settings ALL = Settings.defaults().with(Setting.VERIFY, "all");
  private final Random random = new Random(2);

  @Test
  void aBackwardArrowIsTurnedAndARightOneConfirmed() {
    Verification result =
        verify(
            "a --> b, b --> c, d --> c, e --> d", "a --> b, c --> b, d --> c, e --> d", ALL, "b");
    assertThat(verdicts(result))
        .containsExactly(
            "a --> b confirmed", "c --> b reversed", "d --> c untested", "e --> d untested");
    assertThat(result.orientation().graph().arrows())
        .isEqualTo(Graphs.parse("a --> b, b --> c, d --> c, e --> d").arrows());
    assertThat(result.orientation().nextPlan().verified())
        .containsExactly(new Link("c", "d"), new Link("d", "e"));
    assertThat(about(result, "arrow-in-doubt")).containsExactly("d", "c");
    assertThat(Report.of(result).html())
        .contains(">shown by an experiment<", ">inferred<", "not that it is a direct one");
  }

  @Test
  void withoutVerifyTheContradictedArrowIsNamedAndKept() {
    Verification result = verify("a --> b, b --> c", "a --> b, c --> b", Settings.defaults(), "b");
    assertThat(about(result, "contradicted-arrow")).containsExactly("c", "b");
    assertThat(result.orientation().graph().arrows())
        .isEqualTo(Graphs.parse("a --> b, c --> b").arrows());
    assertThat(Report.of(result).json())
        .doesNotContain("\"verdict\"")
        .contains("\"trustedArrows\": 2");
  }

  @Test
  void manyRightArrowsRarelyRaiseTheAlarm() {
    CausalGraph star =
        Graphs.parse(
            IntStream.range(0, 40)
                .mapToObj(i -> "p" + i + " --> hub")
                .collect(Collectors.joining(",")));
    Models truth = new Models(star, random);
    Study study = Study.of(star, truth.sample(500, "", random));
    long alarms =
        IntStream.range(0, 1000)
            .filter(
                run ->
                    !about(
                            study.verify(
                                Experiments.none().with("hub", truth.sample(100, "hub", random)),
                                Settings.defaults(),
                                Progress.NONE),
                            "contradicted-arrow")
                        .isEmpty())
            .count();
    assertThat(alarms)
        .as("0.4% are expected, and 20% without the allowance")
        .isLessThanOrEqualTo(10);
  }

  @Test
  void aFalseEdgeIsRemovedAndAHiddenCauseKept() {
    String truth = "h --> a, h --> b";
    Verification arrow = verify(truth, "a --> b", ALL, "a", "b");
    assertThat(verdicts(arrow)).containsExactly("a --> b unsupported");
    assertThat(arrow.orientation().graph().isAdjacent("a", "b")).isFalse();
    assertThat(verify(truth, "a <-> b", ALL, "a", "b").orientation().graph().bidirected())
        .hasSize(1);
    assertThat(verify("b --> a", "a <-> b", ALL, "b").orientation().graph().arrows())
        .containsExactly(new Arrow("b", "a"));
  }

  @Test
  void aReversalFromTheTailAloneSaysThatAFalseEdgeLooksTheSame() {
    Verification result = verify("h --> a, h --> b", "a --> b", ALL, "a");
    assertThat(verdicts(result)).containsExactly("a --> b reversed");
    assertThat(about(result, "arrow-in-doubt")).containsExactly("a", "b");
  }

  @Test
  void endsThatMoveEachOtherLoseTheirDirection() {
    Models forward = new Models(Graphs.parse("a --> b"), random);
    Verification result =
        Study.of(Graphs.parse("a --> b"), forward.sample(300, "", random))
            .verify(
                Experiments.none()
                    .with("a", forward.sample(300, "a", random))
                    .with(
                        "b", new Models(Graphs.parse("b --> a"), random).sample(300, "b", random)),
                ALL,
                Progress.NONE);
    assertThat(verdicts(result)).containsExactly("a --> b conflict");
    assertThat(result.orientation().graph().undirected()).hasSize(1);
  }

  @Test
  void aReversalThatClosesACycleIsAConflictAndIsNotImpliedBack() {
    Verification result =
        verify(
            "c --> a, b --> c", "a --> b, b --> c, a --> c", ALL.with(Setting.VERIFY, "a->c"), "c");
    assertThat(verdicts(result)).containsExactly("a --> c conflict");
    assertThat(result.orientation().nextPlan().graph().undirected())
        .containsExactly(new Link("a", "c"));
  }

  @Test
  void aCycleOfTheSearchIsBroken() {
    Verification result =
        verify("a --> b, b --> c, a --> c", "a --> b, b --> c, c --> a", ALL, "a", "b");
    assertThat(result.orientation().graph().arrows())
        .isEqualTo(Graphs.parse("a --> b, b --> c, a --> c").arrows());
  }

  @Test
  void nothingIsImpliedOrVetoedAtTheEndsOfATurnedArrow() {
    String found = "b --> x, a --- b, b --- c";
    String chain = "a --> b, b --> c, x --> b";
    assertThat(bases(verify(chain, found, Settings.defaults(), "a", "x")))
        .containsExactly("tested", "implied");
    assertThat(bases(verify(chain, found, ALL, "a", "x"))).containsExactly("tested", "untested");
    String collider = "a --> b, c --> b, x --> b";
    assertThat(bases(verify(collider, found, Settings.defaults(), "a", "c", "x")))
        .containsExactly("conflict", "conflict");
    assertThat(bases(verify(collider, found, ALL, "a", "c", "x")))
        .containsExactly("tested", "tested");
  }

  @Test
  void twoWeakTestsMultiplyToAVerdict() {
    Thresholds six = new Thresholds(6, 6);
    ArrowVerdict.End tail = new ArrowVerdict.End(false, Math.log(1 / 3.0));
    ArrowVerdict.End head = new ArrowVerdict.End(true, Math.log(3));
    assertThat(ArrowVerdict.of(List.of(tail), six)).isEqualTo(ArrowVerdict.Finding.INCONCLUSIVE);
    assertThat(ArrowVerdict.of(List.of(tail, head), six)).isEqualTo(ArrowVerdict.Finding.CONFIRMED);
    assertThat(ArrowVerdict.of(List.of(new ArrowVerdict.End(false, Math.log(7)), head), six))
        .isEqualTo(ArrowVerdict.Finding.INCONCLUSIVE);
    assertThat(ArrowVerdict.of(List.of(ArrowVerdict.End.of(false, Math.log(100), false)), six))
        .isEqualTo(ArrowVerdict.Finding.INCONCLUSIVE);
    assertThat(ArrowVerdict.of(List.of(head), new Thresholds(2, 100)))
        .isEqualTo(ArrowVerdict.Finding.CONFIRMED);
    assertThat(ArrowVerdict.of(List.of(tail), new Thresholds(2, 100)))
        .isEqualTo(ArrowVerdict.Finding.INCONCLUSIVE);
  }

  @Test
  void theObservationalRowsTurnNothing() {
    DataTable rows = new Models(Graphs.parse("a --> b"), random).sample(300, "", random);
    Verification result =
        Study.of(Graphs.parse("a --> b"), rows)
            .verify(Experiments.none().with("b", rows), ALL, Progress.NONE);
    assertThat(verdicts(result)).containsExactly("a --> b untested");
    assertThat(about(result, "not-randomised")).containsExactly("b");
  }

  private Verification verify(String truth, String found, Settings settings, String... targets) {
    Models model = new Models(Graphs.parse(truth), random);
    Experiments experiments = Experiments.none();
    for (String target : targets) {
      experiments = experiments.with(target, model.sample(5000, target, random));
    }
    return Study.of(Graphs.parse(found), model.sample(500, "", random))
        .verify(experiments, settings, Progress.NONE);
  }

  private static List<String> verdicts(Verification result) {
    return result.arrows().stream()
        .map(each -> each.before() + " " + Words.id(each.verdict()))
        .toList();
  }

  private static List<String> bases(Verification result) {
    return result.orientation().edges().stream().map(edge -> Words.id(edge.basis())).toList();
  }

  private static List<String> about(Verification result, String code) {
    return result.orientation().warnings().stream()
        .filter(w -> w.code().equals(code))
        .flatMap(w -> w.variables().stream())
        .toList();
  }
}
