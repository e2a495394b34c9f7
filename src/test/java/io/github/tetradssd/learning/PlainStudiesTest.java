package io.github.tetradssd.learning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.PlainStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Studies whose answer leaves no doubt get that answer at the defaults. */
class PlainStudiesTest {
  @ParameterizedTest
  @EnumSource(PlainStudies.class)
  void freshDrawsGiveTheTrueArrows(PlainStudies kind) {
    List<LearnedGraph> results = IntStream.range(0, 5).mapToObj(kind::learn).toList();
    if (kind.truth().isEmpty()) {
      assertThat(results.stream().flatMap(result -> PlainStudies.arrows(result).stream()))
          .hasSizeLessThan(2);
    } else {
      assertThat(results).filteredOn(kind::isExact).hasSizeGreaterThanOrEqualTo(4);
    }
  }

  @ParameterizedTest
  @CsvSource({"knock-outs, 260", "both, 230"})
  void oneRowForEachGeneFindsMostlyTrueArrows(String kind, int fewest) {
    long right = 0;
    long all = 0;
    for (int network = 1; network <= 5; network++) {
      String net = "data/dream4/net" + network;
      Set<Arrow> found =
          PlainStudies.arrows(
              RealStudies.study(
                      RealStudies.table(Fixtures.shared(net + "-" + kind + ".txt")), "none")
                  .learn(Settings.defaults(), Progress.NONE));
      right +=
          found.stream()
              .filter(RealStudies.arrows(Fixtures.shared(net + "-truth.txt"))::contains)
              .count();
      all += found.size();
    }
    assertThat(right).isGreaterThanOrEqualTo(fewest).isGreaterThanOrEqualTo(3 * (all - right));
  }

  @Test
  void drugsAreTreatmentsAndTheInhibitorOfMekLowersErk() {
    JsonObject result =
        Cli.in(
                Fixtures.shared("data/sachs"),
                "learn --dataset data.txt --experiments experiments.txt --target-map targets.txt"
                    + " --format json")
            .json();
    assertThat(Cli.objects(result, "comparisons"))
        .filteredOn(
            each ->
                each.get("treatment").getAsString().equals("U0126")
                    && each.get("variable").getAsString().equals("erk"))
        .singleElement()
        .matches(
            each ->
                each.get("high").getAsDouble() < 0
                    && each.get("status").getAsString().equals("shown"));
  }

  @Test
  void theOriginOfTheValuesDoesNotMatter() {
    DataTable rows =
        new Screen(Truth.of("A", "B 1 A", "C 1 B"), new Random(1))
            .observe(100)
            .dose(60, "A")
            .table();
    DataTable.Builder moved =
        DataTable.builder()
            .discrete("target", rows.column("target").texts().toArray(String[]::new));
    Stream.of("A", "B", "C")
        .forEach(
            name ->
                moved.continuous(
                    name,
                    Arrays.stream(((Column.Numbers) rows.column(name)).values())
                        .map(value -> value + 1e6)
                        .toArray()));
    List<LearnedGraph> results =
        Stream.of(rows, moved.build())
            .map(
                table ->
                    LearnTest.learn(
                        Learner.of(Experiments.none().withTable(table, "target", List.of()))))
            .toList();

    assertThat(results.get(1).graph().arrows())
        .hasSize(2)
        .isEqualTo(results.get(0).graph().arrows());
    assertThat(List.of(results.get(1).responses(0.95), results.get(1).comparisons()))
        .noneMatch(List::isEmpty)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(List.of(results.get(0).responses(0.95), results.get(0).comparisons()));
  }

  @Test
  void anEdgeWithNoArrowOrNoEffectSaysWhy() {
    LearnedGraph result = PlainStudies.NEGATIVE_LOOP.learn(0);
    assertThat(result.reason(new Link("A", "B"))).isEqualTo(PairRule.LOOP.reason());
    assertThat(result.reason(new Link("A", "U"))).isEqualTo(PairRule.DIRECT_RESPONSE.reason());
    assertThat(result.edges())
        .allMatch(edge -> edge.effect().isEmpty() == result.whyNoEffect(edge.link()).isPresent());
    assertThat(Report.of(result).text(true)).contains("A <=> B has no stated effect, since");
  }

  @Test
  void theManualListsTheRulesInTheirOrder() throws IOException {
    assertThat(Files.readString(Path.of("docs/learn.md")).toLowerCase(Locale.ROOT))
        .containsSubsequence(Stream.of(PairRule.values()).map(PairRule::reason).toList());
  }

  /** Neither arm varies, so only the difference that is there has a standard error. */
  @Test
  void aDrugThatCuresEveryoneIsShownToWork(@TempDir Path own) throws IOException {
    Path trial =
        Files.writeString(
            own.resolve("trial.csv"),
            "arm,Cured\n" + "Placebo,no\nDrug,yes\nSugar,no\n".repeat(20));
    List<JsonObject> comparisons =
        Cli.objects(
            Cli.run(
                    "learn",
                    "--experiments",
                    trial,
                    "--format",
                    "json",
                    "--out",
                    own.resolve("out"))
                .json(),
            "comparisons");
    assertThat(comparisons.get(0).get("high").getAsDouble()).isEqualTo(1);
    assertThat(comparisons.get(0).get("pValue").getAsDouble()).isLessThan(1e-6);
    assertThat(comparisons.get(1).get("standardError").isJsonNull()).isTrue();
    assertThat(Cli.run("learn", "--experiments", trial, "--outcome", "Cured").result())
        .startsWith("With Drug, the proportion of Cured = yes is higher by 1 (");
  }
}
