package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and graphs in other shapes give the results of their plain twins. */
class ShapesTest {
  private Lab lab;
  private Path folder;

  @BeforeEach
  void copyTheFiles(@TempDir Path temporary) throws IOException {
    folder = temporary;
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample,variable,value", "id,gene,expression", "Probe,Gen,Wert"})
  void aLongTableNeedsNoParticularHeadings(String heading) throws IOException {
    lab.replace("long.csv", "^Sample Name.*", heading);
    assertThat(plan("x.csv --graph graph.txt")).isEqualTo(plan("data.csv --graph graph.txt"));
  }

  @Test
  void aLongTableCanBeSearched() {
    assertThat(plan("long.csv --search pc")).isEqualTo(plan("data.csv --search pc"));
  }

  @Test
  void aLongExperimentKeepsItsArmsAndBatchesAndAveragesItsWells() throws IOException {
    List<String> wide = lab.lines("batches.csv");
    List<String> lines =
        new ArrayList<>(List.of("Exported on Monday", "Well,sample,target,plate,gene,Cq,Cq SD"));
    for (int gene = 0; gene < 3; gene++) {
      for (int row = 1; row < wide.size(); row++) {
        String[] cells = wide.get(row).split(",");
        for (double error : new double[] {-0.5, 0.5}) {
          lines.add(
              String.join(
                  ",",
                  "W" + lines.size(),
                  "s" + row,
                  cells[3],
                  cells[4],
                  wide.get(0).split(",")[gene],
                  String.valueOf(Double.parseDouble(cells[gene]) + error),
                  "0." + lines.size()));
        }
      }
    }
    lab.write("x.csv", lines.stream());
    assertThat(lab.screen("x.csv").result()).isEqualTo(lab.screen("batches.csv").result());
    assertThat(lab.screen("x.csv").err()).contains("were averaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Length", "baseMean", "exon_bases", "Gewicht"})
  void anAnnotationIsKnownByItsNameOrItsValues(String name) throws IOException {
    lab.replace("annotated.csv", "gene_length", name);
    assertThat(lab.dose("x.csv").result()).isEqualTo(lab.dose("do.csv").result());
    assertThat(lab.dose("x.csv").err()).contains('"' + name + "\" was left out");
  }

  @Test
  void genesInRowsAreTurnedRoundOrPointedOutAndNamedSamplesAreNot() throws IOException {
    lab.write("x.csv", lab.lines("genes.csv").stream().map(line -> line.replaceFirst("^,", "")));
    assertThat(plan("x.csv --search pc")).isEqualTo(plan("samples.csv --search pc"));
    lab.write(
        "x.csv",
        lab.lines("genes.csv").stream()
            .map(line -> line.replace(",S", ",liver").replace("GENE", "HOX")));
    assertThat(lab.run("plan --dataset x.csv --search fges").err()).contains("--variables-in-rows");
    List<String> samples = lab.lines("samples.csv");
    lab.write(
        "x.csv",
        IntStream.range(0, samples.size())
            .mapToObj(row -> (row == 0 ? "" : "S" + row) + "," + samples.get(row)));
    assertThat(plan("x.csv --search pc")).isEqualTo(plan("samples.csv --search pc"));
    assertThat(lab.run("plan --dataset x.csv --search pc").err())
        .doesNotContain("--variables-in-rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "level_0,level_1,0\n"
            + "GATA1,GATA1,0.0\n"
            + "GATA1,KLF1,1.0\n"
            + "GATA1,HBG1,0.0\n"
            + "KLF1,GATA1,1.0\n"
            + "KLF1,HBG1,1.0\n"
            + "HBG1,KLF1,1.0",
        "Var1,Var2,value\n"
            + "GATA1,KLF1,TRUE\n"
            + "GATA1,HBG1,FALSE\n"
            + "KLF1,GATA1,TRUE\n"
            + "KLF1,HBG1,TRUE\n"
            + "HBG1,KLF1,TRUE",
        "GATA1 KLF1 0.4\nGATA1 HBG1 0\nKLF1 GATA1 0.4\nKLF1 HBG1 -2\nHBG1 KLF1 -2",
        "from,to,lag\nGATA1,KLF1,0\nKLF1,GATA1,0\nKLF1,HBG1,0\nHBG1,KLF1,0",
        "digraph { edge [dir=none]; GATA1, HBG1 -> KLF1 }",
        "graph { GATA1, KLF1, HBG1 [shape=box]; KLF1 -- HBG1, GATA1; }",
        "graph [ directed 1 node [ id 0 label \"GATA1\" ] node [ id 1 label \"KLF1\" ] node [ id 2"
            + " label \"HBG1\" ] edge [ source 0 target 1 dir \"none\" ] edge [ source 1 target 2"
            + " dir \"none\" ] edge [ source 0 target 2 weight 0.0 ] ]",
        "<graphml><key id=\"w\" attr.name=\"weight\"/><graph edgedefault=\"undirected\"><node"
            + " id=\"GATA1\"/><node id=\"KLF1\"/><node id=\"HBG1\"/><edge source=\"GATA1\""
            + " target=\"KLF1\"/><edge source=\"KLF1\" target=\"HBG1\"/><edge source=\"GATA1\""
            + " target=\"HBG1\"><data key=\"w\">0</data></edge></graph></graphml>"
      })
  void weightsOfZeroAndListsOfNodesGiveTheSameGraph(String graph) throws IOException {
    lab.write("g.txt", graph.lines());
    assertThat(plan("data.csv --graph g.txt")).isEqualTo(plan("data.csv --graph graph.txt"));
  }

  @Test
  void aFormulaWithoutItsResultIsNoMissingValue() throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve("x.xlsx"));
        var workbook = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
      var sheet = workbook.newWorksheet("Data");
      List<String> lines = lab.lines("data.csv");
      for (int row = 0; row < lines.size(); row++) {
        for (int column = 0; column < 3; column++) {
          sheet.value(row, column, lines.get(row).split(",")[column]);
        }
      }
      sheet.formula(4, 2, "B5*2");
    }
    lab.run("plan --graph graph.txt --dataset x.xlsx")
        .assertRefused("line 5", "HBG1", "formula", "save it again");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "variable,setup,per_sample|lists no costs",
        "setup,per_sample;100,2|no column of variables",
        "variable,setup;KLF1,100|no column per_sample",
        "variable,per_sample,notes;KLF1,2,dear|no column setup",
        "variable,setup,year;KLF1,100,2020|\"year\" for the cost per sample"
      })
  void costsThatLackAColumnSaySo(String rows, String words) throws IOException {
    lab.write("c.csv", Stream.of(rows.split(";")));
    assertThat(lab.run("plan --dataset data.csv --graph graph.txt --costs c.csv").err())
        .contains("c.csv", words);
  }

  private String plan(String files) {
    return lab.run("plan --dataset " + files).result();
  }
}
