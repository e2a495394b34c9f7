package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.evidence.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replicates, outliers, undetected values and logarithms. */
class RowsTest {
  private static final Set<String> TRUTH = Set.of("GATA1 --> KLF1", "KLF1 --> HBG1");

  private Lab lab;

  @BeforeEach
  void copyTheFiles(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sample Name", "sample_id", "SampleID", "mouse", "specimen", "ID"})
  void technicalReplicatesAreAveragedUnderAUsualName(String name) throws IOException {
    lab.replace("triplicates.csv", "sample", name);
    assertThat(lab.dose("x.csv").result()).isEqualTo(lab.dose("averaged.csv").result());
  }

  @Test
  void underAnotherNameTheyAreNamedAndAcrossPlatesAveraged() throws IOException {
    lab.replace("triplicates.csv", "sample", "Probe");
    assertThat(lab.dose("x.csv").err()).contains("\"Probe\"", "--unit-column");
    assertThat(lab.dose("x.csv").arrows()).isSubsetOf(lab.dose("averaged.csv").arrows());
    assertThat(lab.dose("x.csv --unit-column Probe").result())
        .isEqualTo(lab.dose("averaged.csv").result());
    lab.add("triplicates.csv", "plate", row -> row % 3);
    assertThat(lab.dose("x.csv").result()).isEqualTo(lab.dose("averaged.csv").result());
  }

  @Test
  void samplesThatAreMerelyNumberedAfreshAreLeftAlone() throws IOException {
    lab.add("screen.csv", "sample", row -> (row - 1) % 100);
    assertThat(lab.screen("x.csv")).isEqualTo(lab.screen("screen.csv"));
    lab.add("do.csv", "sample", row -> row % 65);
    assertThat(lab.dose("x.csv").result()).isEqualTo(lab.dose("do.csv").result());
    assertThat(lab.dose("x.csv").err()).contains("\"sample\"", "They repeat");
  }

  @Test
  void replicatesInTheObservationsAreNamedOrAveraged() {
    String plan = "plan --graph graph.txt --dataset ";
    assertThat(lab.run(plan + "triplicates.csv").err())
        .contains("\"sample\"", "They repeat", "--unit-column");
    assertThat(lab.run(plan + "triplicates.csv --unit-column sample").result())
        .isEqualTo(lab.run(plan + "averaged.csv").result());
  }

  @ParameterizedTest
  @CsvSource({"do.csv,1,1", "do.csv,2,3", "screen.csv,2,1", "screen.csv,2,3", "pairs.csv,2,1"})
  void lostDecimalPointsGiveNoBackwardArrowAndAreNamed(String file, int column, int count)
      throws IOException {
    lab.change(
        file,
        (row, line) -> {
          String[] cells = line.split(",");
          cells[column] =
              row % 10 == 1 && row <= 10 * count
                  ? String.valueOf(100 * Double.parseDouble(cells[column]))
                  : cells[column];
          return String.join(",", cells);
        });
    Cli run = file.equals("do.csv") ? lab.dose("x.csv") : lab.screen("x.csv");
    assertThat(run.arrows()).isSubsetOf(TRUTH);
    assertThat(run.err()).contains("outlier", "row 1 (line 2 of x.csv)");
  }

  @Test
  void anExtremeRowThatDecidesNothingIsKeptWithoutAWord() throws IOException {
    lab.change("do.csv", (row, line) -> row == 5 ? line.replaceAll("[^,]+$", "15.5") : line);
    assertThat(lab.dose("x.csv").result()).containsPattern("KLF1 --> HBG1 +tested +KLF1 +130 ");
    assertThat(lab.dose("x.csv").err()).isEmpty();
  }

  @Test
  void undetectedValuesCanBeTakenAtTheLimit() {
    String file = "undetected.csv --missing-marker Undetermined";
    assertThat(lab.screen(file).err())
        .contains("89% of the treated rows and 70% of the controls", "--detection-limit");
    for (String limit : List.of("lowest", "HBG1=lowest", "8")) {
      Cli run = lab.screen(file + " --detection-limit " + limit);
      assertThat(run.result()).containsPattern("KLF1 --> HBG1 +tested +KLF1 +800 ");
      assertThat(run.err()).contains("637 of HBG1");
    }
    lab.screen(file + " --detection-limit low").assertRefused("--detection-limit", "lowest");
    lab.screen(file + " --detection-limit HBG=8").assertRefused("Did you mean \"HBG1\"");
  }

  @Test
  void dosesThatLoseTheirLowValuesSaySo() throws IOException {
    lab.change(
        "do.csv",
        (row, line) ->
            Double.parseDouble(line.split(",")[2]) < 8.8 ? line.replaceAll("[^,]+$", "NA") : line);
    assertThat(lab.dose("x.csv").err()).contains("HBG1 missing in", "high doses");
    assertThat(lab.dose("x.csv").arrows()).isSubsetOf(TRUTH);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-4, -1.5, 3})
  void anOffsetInAllReadingsIsNoFalseAlarm(double offset) throws IOException {
    lab.change(
        "do.csv",
        (row, line) ->
            Stream.of(line.split(","))
                .map(cell -> String.valueOf(Double.parseDouble(cell) + offset))
                .collect(Collectors.joining(",")));
    assertThat(lab.dose("x.csv").arrows()).isEqualTo(TRUTH);
    assertThat(lab.dose("x.csv").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"log", "auto"})
  void logarithmsUndoAnExponentialAndTheRunSheetIsInOwnUnits(String transform, @TempDir Path out)
      throws IOException {
    for (String file : List.of("data.csv", "do.csv")) {
      lab.change(
          file,
          (row, line) ->
              Stream.of(line.split(","))
                  .map(cell -> String.valueOf(Math.exp(Double.parseDouble(cell))))
                  .collect(Collectors.joining(",")));
      lab.write("exp-" + file, lab.lines("x.csv").stream());
    }
    String options = " --dataset exp-data.csv --graph graph.txt --transform " + transform;
    assertThat(lab.run("orient --experiment KLF1=exp-do.csv" + options).result())
        .isEqualTo(lab.dose("do.csv").result());

    JsonObject target =
        Cli.objects(lab.run("plan --format json --out " + out + options).json(), "targets").get(0);
    Summary doses =
        Summary.of(
            Files.readAllLines(out.resolve("plan_run_sheet.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Math.log(Double.parseDouble(line.split(",")[3])))
                .toArray());
    assertThat(doses.mean()).isCloseTo(target.get("centre").getAsDouble(), within(1e-3));
    assertThat(Math.sqrt(doses.squares() / doses.n()))
        .isCloseTo(target.get("spread").getAsDouble(), within(1e-3));

    JsonObject arm =
        Cli.objects(
                Cli.objects(lab.run("plan --format json --shift -80%" + options).json(), "targets")
                    .get(0),
                "arms")
            .get(0);
    assertThat(arm.get("change").getAsDouble())
        .isCloseTo(-0.8 * Math.exp(target.get("centre").getAsDouble()), within(1e-3));
  }

  @Test
  void aColumnWithoutALogarithmIsNamedAndAutoLeavesSymmetricOnes() {
    assertThat(lab.dose("failed-well.csv --transform log").err())
        .contains("no logarithm", "GATA1 in row 41 (line 42 of failed-well.csv)");
    assertThat(lab.dose("do.csv --transform auto")).isEqualTo(lab.dose("do.csv"));
  }
}
