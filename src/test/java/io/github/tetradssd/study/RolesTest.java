package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What columns are taken for, and how the user changes that. */
class RolesTest {
  @TempDir Path folder;

  /**
   * Writes twelve wells of twenty cells, half of them treated. Each well has levels of its own, and
   * the treatment moves only A.
   */
  private void wells(String column) throws IOException {
    Random random = new Random(4);
    List<String> lines = new ArrayList<>(List.of("target," + column + ",A,B,C"));
    for (int well = 0; well < 12; well++) {
      double[] levels = {
        random.nextGaussian() - 6 * (well % 2), random.nextGaussian(), random.nextGaussian()
      };
      for (int cell = 0; cell < 20; cell++) {
        lines.add(
            (well % 2 == 0 ? "control" : "A")
                + ",w"
                + well
                + Arrays.stream(levels)
                    .mapToObj(level -> "," + (level + random.nextGaussian()))
                    .collect(Collectors.joining()));
      }
    }
    Files.write(folder.resolve("rows.csv"), lines);
    Files.writeString(folder.resolve("graph.txt"), "A --- B\nA --- C\n");
  }

  private JsonObject run(String line) {
    return Cli.in(folder, line + " --format json").json();
  }

  private static Map<String, String> roles(JsonObject result) {
    return Cli.objects(result, "columns").stream()
        .collect(
            Collectors.toMap(
                column -> column.get("name").getAsString(),
                column -> column.get("role").getAsString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"well", "Metadata_Well", "cage", "SchoolID", "vessel"})
  void unitsThatWereAssignedTogetherCountAsOneInBothRoutes(String column) throws IOException {
    wells(column);
    JsonObject learned = run("learn --experiments rows.csv");
    assertThat(roles(learned))
        .isEqualTo(
            Map.of(
                "target",
                "target",
                column,
                "unit",
                "A",
                "variable",
                "B",
                "variable",
                "C",
                "variable"))
        .isEqualTo(roles(run("orient --graph graph.txt --experiments rows.csv")));
    assertThat(learned.get("rows").getAsInt()).isEqualTo(12);
    assertThat(Cli.objects(learned, "responses"))
        .noneMatch(response -> response.get("probability").getAsDouble() > 0.95);
  }

  @Test
  void oneNoteNamesEachColumnWithItsOption() throws IOException {
    wells("well");
    Cli text = Cli.in(folder, "learn --experiments rows.csv");
    assertThat(text.err().lines().filter(line -> line.contains("\"well\"")))
        .singleElement()
        .asString()
        .contains("\"target\"", "--target-column", "--unit-column", "--keep");
    assertThat(Cli.objects(run("learn --experiments rows.csv"), "warnings"))
        .extracting(warning -> warning.get("code").getAsString())
        .contains("replicates");
  }

  @Test
  void theUserDecidesFirst() throws IOException {
    wells("well");
    assertThat(roles(run("learn --experiments rows.csv --leave-out well --covariates C")))
        .containsEntry("well", "ignored")
        .containsEntry("C", "covariate");
    assertThat(roles(run("learn --experiments rows.csv --keep well")))
        .containsEntry("well", "variable");
    Cli.in(folder, "learn --experiments rows.csv --keep well --unit-column well")
        .assertRefused("well", "--keep", "--unit-column");
    Cli.in(folder, "learn --experiments rows.csv --keep wall").assertRefused("--keep", "wall");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp", "week", "Run", "sample", "depth", "n"})
  void aMeasurementIsAVariableWhateverItsName(String name) throws IOException {
    Files.writeString(
        folder.resolve("data.txt"),
        Files.readString(Path.of("examples/data.txt")).replace("Kinase", name));
    assertThat(roles(run("learn --dataset data.txt")).values()).containsOnly("variable");
  }

  @Test
  void aTableOfFrequenciesIsItsRows() throws IOException {
    List<String> cells =
        List.of("a,x,p", "a,y,p", "b,x,p", "b,y,p", "a,x,q", "a,y,q", "b,x,q", "b,y,q");
    int[] counts = {80, 20, 15, 70, 60, 0, 25, 90};
    List<String> rows = new ArrayList<>(List.of("U,V,W"));
    List<String> tally = new ArrayList<>(List.of("U,V,W,Freq"));
    for (int i = 0; i < counts.length; i++) {
      rows.addAll(Collections.nCopies(counts[i], cells.get(i)));
      tally.add(cells.get(i) + "," + counts[i]);
    }
    Files.write(folder.resolve("rows.csv"), rows);
    Files.write(folder.resolve("tally.csv"), tally);
    tally.set(0, "U,V,W,people");
    Files.write(folder.resolve("people.csv"), tally);
    Files.writeString(folder.resolve("graph.txt"), "U --- V\n");
    String plan = "plan --graph graph.txt --dataset ";
    assertThat(run(plan + "rows.csv").get("targets"))
        .isEqualTo(run(plan + "tally.csv").get("targets"))
        .isEqualTo(run(plan + "people.csv --frequency-column people").get("targets"));
    assertThat(run("learn --dataset tally.csv").get("edges"))
        .isEqualTo(run("learn --dataset rows.csv").get("edges"));
  }

  @Test
  void aTreatmentWithNoControlsInItsBatchIsNamed() throws IOException {
    Random random = new Random(5);
    List<String> lines = new ArrayList<>(List.of("target,plate,A,B,C"));
    for (String arm : List.of("control,p1", "A,p1", "B,p2")) {
      for (int row = 0; row < 30; row++) {
        lines.add(
            arm
                + ","
                + (random.nextGaussian() - (arm.startsWith("A") ? 3 : 0))
                + ","
                + (random.nextGaussian() - (arm.startsWith("B") ? 3 : 0))
                + ","
                + random.nextGaussian());
      }
    }
    Files.write(folder.resolve("rows.csv"), lines);
    assertThat(Cli.in(folder, "learn --experiments rows.csv").err())
        .contains("No batch holds both untreated rows and rows of \"B\"");
  }
}
