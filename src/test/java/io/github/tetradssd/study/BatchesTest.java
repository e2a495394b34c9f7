package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.study.roles.ColumnNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches count on every route, under every usual name. */
class BatchesTest {
  private static final Set<String> TRUTH = Set.of("GATA1 --> KLF1", "KLF1 --> HBG1");

  private Lab lab;

  @BeforeEach
  void copyTheFiles(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Batch",
        "batch_id",
        "PlateID",
        "lane",
        "Run No.",
        "donor",
        "Metadata_Plate",
        "seq batch",
        "gem_group",
        "Harvest date",
        "date",
        "replicate"
      })
  void usualNamesAreRecognisedAndSaid(String name) throws IOException {
    lab.replace("batches.csv", "batch", name);
    Cli run = lab.screen("x.csv");
    assertThat(run.result()).isEqualTo(lab.screen("batches.csv").result());
    assertThat(run.err()).contains('"' + name + '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run_time",
        "plate_row",
        "donor_age",
        "cells per plate",
        "target_site",
        "batch_size",
        "repair"
      })
  void otherNamesAreNot(String name) {
    assertThat(ColumnNames.BATCH.fits(name) || ColumnNames.OCCASION.fits(name)).isFalse();
  }

  @Test
  void anUnknownNameIsPointedOutAndGivesNoBackwardArrow() {
    Cli run = lab.screen("weeks.csv");
    assertThat(run.err()).contains("\"Woche\"", "unevenly", "--batch-column");
    assertThat(run.arrows()).isSubsetOf(TRUTH);
    assertThat(lab.screen("weeks.csv --batch-column none").arrows()).contains("KLF1 --> GATA1");
    lab.screen("weeks.csv --batch-column Wochen")
        .assertRefused("--batch-column", "Did you mean \"Woche\"");
  }

  @Test
  void soIsOneAmongDoses() throws IOException {
    lab.replace("dose-batches.csv", "batch", "Woche");
    assertThat(lab.dose("x.csv").err()).contains("\"Woche\"", "doses");
    assertThat(lab.dose("x.csv").arrows()).isSubsetOf(TRUTH);
  }

  @Test
  void labelsMayBeMixedMergedOrSpreadOverTwoColumns() throws IOException {
    String expected = lab.screen("batches.csv").result();
    lab.replace("batches.csv", ",2$", ",2b");
    assertThat(lab.screen("x.csv").result()).isEqualTo(expected);
    List<String> lines = lab.lines("batches.csv");
    lab.change(
        "batches.csv",
        (row, line) ->
            row > 1 && line.endsWith(lines.get(row - 1).replaceAll(".*(,\\w+,\\d)$", "$1"))
                ? line.replaceAll("\\d$", "")
                : line);
    assertThat(lab.screen("x.csv").result()).isEqualTo(expected);
    lab.add("weeks.csv", "Ort", row -> "Bonn");
    assertThat(lab.screen("x.csv --batch-column Ort,Woche").result()).isEqualTo(expected);
  }

  @Test
  void aDosesBlankOrLoneBatchLeavesTheRestAdjusted() throws IOException {
    lab.change(
        "dose-batches.csv",
        (row, line) -> row == 3 ? line.replace("x", "") : row == 9 ? line.replace("x", "z") : line);
    assertThat(lab.dose("x.csv").arrows()).isEqualTo(TRUTH);
    assertThat(lab.dose("x.csv").err()).contains("line 4 of x.csv");
    assertThat(lab.dose("dose-batches.csv --method published").arrows()).isEqualTo(TRUTH);
  }

  @Test
  void pairsGiveThePairedTTestOnEveryRoute() throws IOException {
    List<String[]> rows =
        lab.lines("pairs.csv").stream().skip(1).map(line -> line.split(",")).toList();
    Function<String, double[]> arm =
        label ->
            rows.stream()
                .filter(row -> row[3].equals(label))
                .sorted(Comparator.comparing(row -> row[4]))
                .mapToDouble(row -> Double.parseDouble(row[2]))
                .toArray();
    double t = new TTest().pairedT(arm.apply("KLF1"), arm.apply("ctrl"));
    JsonObject test =
        Cli.objects(
                Cli.objects(lab.screen("pairs.csv --format json").json(), "edges").get(1), "tests")
            .get(0);
    assertThat(test.get("correlation").getAsDouble())
        .isCloseTo(t / Math.sqrt(t * t + 99), within(1e-9));

    for (String name : List.of("pair", "subject")) {
      lab.replace("pairs.csv", "batch", name);
      assertThat(lab.screen("x.csv").result()).isEqualTo(lab.screen("pairs.csv").result());
      lab.write("t.csv", lab.lines("x.csv").stream().filter(line -> !line.contains(",ctrl,")));
      lab.write("c.csv", lab.lines("x.csv").stream().filter(line -> !line.matches(".*,KLF1,\\d+")));
      assertThat(lab.dose("t.csv --control c.csv").result())
          .isEqualTo(lab.screen("pairs.csv").result());
    }
  }

  @Test
  void armsThatShareNoBatchGiveNoArrowUnlessBatchesCanBeTheUnits() throws IOException {
    lab.add("screen.csv", "plate", row -> row <= 100 ? "p1" : "p2");
    assertThat(lab.screen("x.csv").arrows()).isEmpty();
    assertThat(lab.screen("x.csv").err()).contains("no batch holds both arms", "--drift");
    assertThat(lab.screen("x.csv --drift 0.1").arrows()).contains("KLF1 --> HBG1");
    lab.add("screen.csv", "cage", row -> (row - 1) / 10);
    assertThat(lab.screen("x.csv").result()).containsPattern("KLF1 --> HBG1 +tested +KLF1 +20 ");
  }

  @Test
  void dosesThatGoWithTheirBatchAreNotTestedWithinIt() throws IOException {
    lab.change(
        "dose-batches.csv",
        (row, line) ->
            line.replaceFirst(
                ",[^,]*,", "," + ((line.endsWith("x") ? 7 : 9) + row % 3 * 0.01) + ","));
    assertThat(lab.dose("x.csv").arrows()).isEmpty();
    assertThat(lab.dose("x.csv").err()).contains("each batch had one dose");
  }

  @Test
  void aShiftInSmallBatchesIsStillNotTakenForADose() throws IOException {
    lab.change("screen.csv", (row, line) -> line.endsWith("KLF1") ? line : null);
    lab.add("x.csv", "batch", row -> (row - 1) / 2);
    assertThat(lab.dose("x.csv").arrows()).isEmpty();
    assertThat(lab.dose("x.csv").err()).contains("seems to have shifted");
  }

  @Test
  void controlsServeAsObservationsOnceTheirBatchesAreLevelled() {
    Cli run = lab.run("orient --search fges --experiments batches.csv --control-label ctrl");
    assertThat(run.arrows()).isEqualTo(TRUTH);
    assertThat(run.err()).contains("2 batches, whose means were made equal");
    lab.run("orient --graph graph.txt --experiment KLF1=do.csv")
        .assertRefused("no observations", "--dataset");
  }
}
