package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.reading.StudyInput;
import io.github.tetradssd.study.roles.TargetLabels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels name their targets in many ways. */
class LabelsTest {
  private static final Set<String> TRUTH = Set.of("GATA1 --> KLF1", "KLF1 --> HBG1");

  private Lab lab;

  @BeforeEach
  void copyTheFiles(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A+ctrl | TARGETS | A
          NT + A | TARGETS | A
          A_g1 | TARGETS | A
          sgA-2 | TARGETS | A
          siA | TARGETS | A
          shA#3 | TARGETS | A
          A KO | TARGETS | A
          A-/- | TARGETS | A
          KD_a | TARGETS | A
          A_sgRNA_2 | TARGETS | A
          A-inhibitor | TARGETS | A
          A_NegCtrl0 | TARGETS | A
          B+A | TARGETS | A B
          A_g1 & sgB | TARGETS | A B
          A_B | TARGETS | A B
          CD4++A | TARGETS | A CD4+
          U0126+B | TARGETS | B MEK
          MEK1_g2 | TARGETS | MEK1
          ir_1_g2 | TARGETS | ir_1
          MEK_1 | AMBIGUOUS | MEK MEK1
          A+Z | UNKNOWN | ''
          SHA | UNKNOWN | ''
          AB | UNKNOWN | ''
          ctrl+ctrl | CONTROL | ''
          sgCtrl_3 | CONTROL | ''
          DMSO | CONTROL | ''
          None | UNTREATED | ''
          """)
  void aLabelIsReadOnlyWhereItMatchesOneWay(String label, TargetLabels.Kind kind, String targets) {
    TargetLabels.Meaning meaning =
        new TargetLabels(
                List.of("A", "B", "CD4+", "MEK", "MEK1", "ir", "ir_1"),
                Map.of("U0126", "mek", "DMSO", "control"),
                List.of("ctrl"))
            .of(label);
    assertThat(meaning.kind()).isEqualTo(kind);
    assertThat(String.join(" ", meaning.targets())).isEqualTo(targets);
  }

  @Test
  void rowsWithTwoTargetsAreKeptInTheTableAndLeftOutOfTheTests() throws IOException {
    lab.write(
        "x.csv",
        Stream.concat(
            lab.lines("screen.csv").stream(), Stream.of("1,2,3,KLF1+GATA1", "2,1,3,GATA1+KLF1")));
    assertThat(lab.screen("x.csv").result()).isEqualTo(lab.screen("screen.csv").result());
    assertThat(lab.screen("x.csv").err()).contains("leaves out", "\"GATA1+KLF1\"");

    DataTable rows =
        DataTable.builder()
            .continuous("A", 1, 2, 3)
            .continuous("B", 4, 5, 6)
            .discrete("target", "A+B", "none", "A")
            .discrete("plate", "x", "x", "y")
            .discrete("sample", "s1", "s2", "s3")
            .build();
    StudyTable table =
        new StudyInput(
                Optional.empty(),
                Experiments.none().withTable(rows, "target", List.of()),
                Settings.defaults()
                    .with(Setting.SHIFT, "B=1")
                    .with(Setting.BATCH_COLUMN, "plate")
                    .with(Setting.UNIT_COLUMN, "sample")
                    .tableOptions())
            .toLearn(new ArrayList<>())
            .table();
    assertThat(table.record(0))
        .isEqualTo(
            new RowRecord(
                new Handling("A+B", List.of("A"), List.of("B"), Set.of()), "x", "s1", "A+B"));
    assertThat(table.record(1).handling().isUntreated()).isTrue();
    assertThat(table.byOnlyTarget().get("A").numbers("B")).containsExactly(6);
  }

  @Test
  void controlGuidesAndAColumnUnderAnotherNameAreFound() throws IOException {
    lab.change("pooled.csv", (row, line) -> line.replace("ctrl", "ctrl_g" + row % 4));
    assertThat(lab.screen("x.csv").result()).isEqualTo(lab.screen("screen.csv").result());
    assertThat(lab.screen("x.csv").err()).contains("column \"guide\"", "\"KLF1_g1\" as KLF1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U0126\tKLF1",
        "Target;Drug\nklf1;u0126",
        "# a note\nid,notes,gene\nU0126,10 uM,KLF1\nother,,GATA1"
      })
  void aMapMayHaveAnyHeaderOrNone(String map) throws IOException {
    lab.write("m.txt", map.lines());
    assertThat(lab.screen("drugs.csv --target-map m.txt")).isEqualTo(lab.screen("screen.csv"));
  }

  @Test
  void aMissingOrDamagedMapIsExplained() throws IOException {
    lab.screen("drugs.csv").assertRefused("\"U0126\"", "--target-map");
    lab.write("m.txt", Stream.of("label,target", "U0126,"));
    lab.screen("drugs.csv --target-map m.txt").assertRefused("m.txt", "line 2");
  }

  @Test
  void anEmptyColumnOfTargetsIsCalledEmpty() throws IOException {
    lab.replace("screen.csv", ",(KLF1|ctrl)$", ",");
    lab.orient("--experiments x.csv").assertRefused("\"target\" is empty");
  }

  @Test
  void anActivatorDoesNotCancelAnInhibitor() throws IOException {
    List<String> raised =
        lab.lines("data.csv").stream()
            .skip(1)
            .limit(60)
            .map(line -> line.split(","))
            .map(
                row ->
                    row[0]
                        + ","
                        + (Double.parseDouble(row[1]) + 3)
                        + ","
                        + (Double.parseDouble(row[2]) + 3)
                        + ",KLF1 OE")
            .toList();
    lab.write("x.csv", Stream.concat(lab.lines("screen.csv").stream(), raised.stream()));
    assertThat(lab.screen("x.csv --shift -2").result())
        .isEqualTo(lab.screen("screen.csv --shift -2").result());
    assertThat(lab.screen("x.csv").arrows()).contains("KLF1 --> HBG1").isSubsetOf(TRUTH);
    assertThat(lab.screen("x.csv").err()).contains("opposite directions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "KLF1_s|1|0|",
        "KLF1_v_s|1|0|",
        "KLF1_v|2.5|*|",
        "U0126_s|true|false|--target-map map.csv",
        "U0126_v,U0126_v_s,cd3_s|10,1,1|0,0,1|--target-map map.csv"
      })
  void tetradsStatusAndValueColumnsNameTheTargets(
      String heading, String treated, String control, String options) throws IOException {
    lab.write(
        "x.csv",
        lab.lines("screen.csv").stream()
            .map(
                line ->
                    line.replaceAll("target$", heading)
                        .replaceAll("KLF1$", treated)
                        .replaceAll("ctrl$", control)));
    assertThat(
            lab.orient(
                    "--experiments x.csv --control-label none"
                        + (options == null ? "" : " " + options))
                .result())
        .isEqualTo(lab.screen("screen.csv").result());
  }
}
