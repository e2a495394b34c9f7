package io.github.tetradssd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tetradssd.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that we write replaces a run sheet that holds results. */
class SheetFilesTest {
  private static final String HEADER = "unit,target,arm,set to,A,B\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "1,A,,3.5,,7\n",
        HEADER + "1,A,treated,,7,\n",
        HEADER + "1,A,,3.5,,,a note\n",
        HEADER + "1,A+B,,A=1; B=2,1,2.1\n",
        "unit;target;arm;set to;A\n1;A;;3,5;7\n",
        "\uFEFFA,target,unit\r\n7,A,1\r\n",
        "PK\3\4"
      })
  void aSheetWithAnyResultIsKept(String text) throws IOException {
    Path sheet = Files.writeString(folder.resolve("sheet.csv"), text);

    assertThatThrownBy(() -> OutputFiles.write(Map.of(sheet, new byte[0]), List.of()))
        .hasMessageContaining("holds results");
    assertThat(SheetFiles.unused(sheet, 3)).hasFileName("sheet_3.csv");
    assertThat(Files.readString(sheet)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {HEADER + "1,A,,3.5,,\n2,control,control,\n", HEADER + "1,A+B,,A=1; B=2,1,2\n"})
  void anUnfilledSheetIsReplaced(String text) throws IOException {
    Path sheet = Files.writeString(folder.resolve("sheet.csv"), text);

    assertThat(SheetFiles.unused(sheet, 2)).isEqualTo(sheet);
  }

  @Test
  void eachRoundKeepsTheSheetsBeforeIt() throws IOException {
    Path first =
        Files.copy(Path.of("examples/round1.csv"), folder.resolve("propose_run_sheet.csv"));
    Object[] second = {
      "propose",
      "--dataset",
      "examples/data.txt",
      "--experiments",
      "examples/round1.csv",
      "--runs",
      4,
      "--out",
      folder
    };
    Cli.run(second).result();
    Cli.run(second).result();

    assertThat(folder.toFile().list((parent, name) -> name.contains("sheet")))
        .containsExactlyInAnyOrder("propose_run_sheet.csv", "propose_run_sheet_2.csv");
    Cli.on(Path.of("examples"), "plan", "--out", folder, "--prefix", "propose_run_sheet")
        .assertRefused("holds results");
    assertThat(first).hasSameBinaryContentAs(Path.of("examples/round1.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "simulate", "orient", "learn"})
  void ourOwnTablesAreReplaced(String command) {
    for (int time = 0; time < 2; time++) {
      Cli.on(
              Path.of("examples"),
              command,
              command.equals("orient")
                  ? new Object[] {"--out", folder, "--experiment", "Kinase=examples/kinase.txt"}
                  : new Object[] {"--out", folder})
          .result();
    }
    assertThat(folder.toFile().list())
        .contains(command + ".csv")
        .noneMatch(name -> name.contains("_2"));
  }
}
