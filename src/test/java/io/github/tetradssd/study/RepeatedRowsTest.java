package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are given twice count once, and rows that only agree by chance all count. */
class RepeatedRowsTest {
  private final Random random = new Random(23);

  private DataTable rows(double discrete, int n) {
    return new Screen(Truth.random(4, 4, discrete, x -> x, new Random(1)), random)
        .observe(n / 2)
        .dose(n / 2, "v1")
        .table();
  }

  private static LearnedGraph learn(DataTable... tables) {
    Learner study = Learner.of(Experiments.none());
    for (DataTable table : tables) {
      study = study.withRound(table);
    }
    return study.learn(Settings.defaults().with(Setting.DRAWS, 20), Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void aCopyInAnyOrderOrAtTheStartOfALongerFileCountsOnce(double discrete) {
    DataTable all = rows(discrete, 200);
    DataTable start = all.select(IntStream.range(0, 150).toArray());

    assertThat(learn(all, all).edges()).isEqualTo(learn(all).edges());
    assertThat(
            learn(all, all.select(IntStream.range(0, 200).map(row -> 199 - row).toArray())).rows())
        .isEqualTo(200);
    assertThat(learn(start, all).rows()).isEqualTo(200);
    assertThat(learn(all, start).warnings())
        .filteredOn(warning -> warning.code().equals("repeated-rows"))
        .singleElement()
        .matches(warning -> warning.message().startsWith("150 rows"));
  }

  @Test
  void measuredRowsCountOnceWhereverTheyRepeat() {
    DataTable all = rows(0, 200);

    assertThat(learn(all.select(IntStream.range(0, 230).map(row -> row % 200).toArray())).rows())
        .isEqualTo(200);
    assertThat(
            learn(
                    all.select(IntStream.range(0, 120).toArray()),
                    all.select(IntStream.range(100, 200).toArray()))
                .rows())
        .isEqualTo(200);
    assertThat(
            Learner.of(
                    all.select(IntStream.range(0, 100).toArray())
                        .only(List.of("v0", "v1", "v2", "v3")))
                .withRound(all)
                .learn(Settings.defaults(), Progress.NONE)
                .rows())
        .isEqualTo(200);
  }

  @Test
  void discreteAndRoundedRowsThatAgreeByChanceAllCount() {
    for (int study = 0; study < 20; study++) {
      DataTable fine = rows(0, 2000);
      double step = Math.pow(0.7, study / 2);
      DataTable rounded =
          fine.with(
              Stream.of("v0", "v1", "v2", "v3")
                  .collect(
                      Collectors.toMap(
                          name -> name,
                          name ->
                              () ->
                                  new Column.Numbers(
                                      Arrays.stream(((Column.Numbers) fine.column(name)).values())
                                          .map(x -> step * Math.rint(x / step))
                                          .toArray()))));

      assertThat(learn(rows(1, 12), rows(1, 12), rows(1, 400)).rows()).isEqualTo(424);
      assertThat(learn(rounded).warnings())
          .extracting(Warning::code)
          .doesNotContain("repeated-rows");
    }
  }

  @Test
  void orientCountsACopyOnceButLetsControlsServeTwice(@TempDir Path folder) throws IOException {
    Lab lab = new Lab(folder);
    Files.copy(folder.resolve("pooled.csv"), folder.resolve("copy.csv"));
    Cli twice = lab.screen("pooled.csv copy.csv");

    assertThat(twice.result()).isEqualTo(lab.screen("pooled.csv").result());
    assertThat(twice.err()).contains("copy.csv");
    assertThat(
            Cli.on(
                    Path.of("examples"),
                    "orient",
                    "--experiment",
                    "Kinase=examples/kinase.txt",
                    "--control",
                    "examples/data.txt")
                .err())
        .doesNotContain("given twice");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5})
  void aSheetThatIsRunTwiceIsNoPairs(double offset) {
    Truth chain = Truth.of("A", "B 1 A", "C 1 B");
    double[] doses = random.doubles(60, -4, 4).toArray();
    DoubleFunction<DataTable> sheet =
        shift -> {
          Screen screen = new Screen(chain, random);
          Arrays.stream(doses)
              .forEach(
                  dose ->
                      screen.add(
                          "B",
                          chain.row(
                              Map.of("B", dose),
                              Map.of(),
                              Map.of("A", shift, "C", shift),
                              random)));
          return screen
              .table()
              .with(
                  Map.of(
                      "unit",
                      () ->
                          new Column.Numbers(
                              IntStream.rangeClosed(1, 60).asDoubleStream().toArray())));
        };
    LearnedGraph result =
        learn(new Screen(chain, random).observe(200).table(), sheet.apply(0), sheet.apply(offset));

    assertThat(result.rows()).isEqualTo(320);
    assertThat(result.fit().orElseThrow().model().study().batches()).isEqualTo(offset == 0 ? 1 : 3);
    assertThat(result.graph().arrows()).containsExactlyElementsOf(chain.dag().arrows());
  }
}
