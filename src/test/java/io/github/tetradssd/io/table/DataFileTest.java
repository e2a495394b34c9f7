package io.github.tetradssd.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.io.Workbooks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading tables of data. */
public class DataFileTest {
  private static final List<String> NAMES = List.of("Größe x", "b");
  private static final String CLEAN = "Größe x\tb\n1.5\t-2\n2.25\t*\n1234.5\t0.5\n";

  @TempDir Path folder;

  /** Returns one table in many spellings. */
  public static Stream<String> sameTable() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("b\n", "b\n(kg)\tmM\n"),
        "```tsv\n" + CLEAN.replace("2.25", "\uFF12\uFF0E\uFF12\uFF15") + "```\n",
        CLEAN + "Mean\t-0.75\n",
        CLEAN.replace('\t', ',').replace("*", ""),
        CLEAN.replace('\t', ';').replace('.', ',').replace("*", "NA"),
        CLEAN.replace("1234.5", "1,234.5").replace("*", "NaN").replace("-", "\u2212"),
        CLEAN.replace("\n", "\t\n"),
        "My study, 2024\n\n# a \"comment\n" + CLEAN.replace("*\n", "*\n\n# later, \"open\n\t\n"),
        "sep=;\nTitle;;\n" + CLEAN.replace('\t', ';'),
        "# " + CLEAN,
        "\"Größe x\"   b\n 1.5 -2\n2.25   NA\n1234.5 .5",
        ",Größe x,b\n0,1.5,-2\n1,2.25,\n2,1234.5,5e-1\n",
        "\"Größe x\" \"b\"\n\"1\" 1.5 -2\n\"2\" 2.25 NA\n\"3\" 1234.5 0.5\n",
        "id,Größe x,note,b\n"
            + "#1,\"1,5\",\"two\n"
            + "lines\",-2\n"
            + "#2,\"2,25\",12..3,\n"
            + "#3,\"1.234,5\",x,\"0,5\"\n"
            + "Total,9,,9\n");
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void layoutsReadTheSame(String text) throws IOException {
    assertSameTable(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void encodingsReadTheSame(String charset) throws IOException {
    assertSameTable(CLEAN.getBytes(charset));
  }

  @Test
  void aByteOrderMarkGzipAndWorkbooksReadTheSame() throws IOException {
    assertSameTable(("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
    }
    assertSameTable(zipped.toByteArray());
    assertSameTable(Workbooks.of(CLEAN));
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of(
            "a\tb\n1\t2\n3\t4..5\n6\t7\n8\t9\n", "line 3, column \"b\": \"4..5\" is not a number"),
        Arguments.of("a\tb\n1\t2\n3\tInf\n6\t7\n", "line 3, column \"b\""),
        Arguments.of("a\tb\n1\t1,234\n2\t2,345\n", "--decimal"),
        Arguments.of("a\tb\n1.5\t1.25\n2.5\t2,5\n", "with the decimal point"),
        Arguments.of("a,b\n1,2\n3\n", "line 3: the row has 1 cell"),
        Arguments.of("a,b\n1,2\n3,4,5\n", "line 3: the row has 3 cells"),
        Arguments.of("a,b\n1,5,2\n1,7,4\n", "line 3: the row has 3 cells"),
        Arguments.of("a,b,id\n1,2,\"x\n3,4,y\n5,6,z\n", "line 2: a quote opens here"),
        Arguments.of("a,b,a\n1,2,3\n", "line 1: the column name \"a\" is repeated"),
        Arguments.of("1,2\n3,4\n", "--no-header"),
        Arguments.of("a,b\n", "no rows"),
        Arguments.of("\n", "empty"),
        Arguments.of("20\na b\n1 .5\n.4 1\n", "line 4: this is not a covariance matrix"),
        Arguments.of("20\na b\n1\n2 1\n", "outside -1 to 1"),
        Arguments.of("20\na b\n1\n.5\n", "line 4: the row of b has 1 value"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void doubtfulFilesAreRefusedWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(
            () ->
                read(text.getBytes(StandardCharsets.UTF_8), List.of("a", "b"))
                    .moments(List.of("a", "b"), List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("data.any: ")
        .hasMessageContaining(message);
  }

  @Test
  void realFilesWithTextAndMissingValuesAreRead() {
    Observations hitters =
        DataFile.read(
            Fixtures.shared("data/other/hitters-missing-and-text.txt"),
            DataFormat.DETECT,
            List.of(),
            new ArrayList<>());
    assertThat(hitters.moments(List.of("Hits", "Salary"), List.of("League")).rows()).isEqualTo(263);
    assertThat(hitters.moments(List.of("Hits"), List.of("League")).rows()).isEqualTo(322);
    Observations cites =
        DataFile.read(
            Fixtures.shared("data/other/cites-covariance.txt"),
            DataFormat.DETECT,
            List.of(),
            new ArrayList<>());
    assertThat(cites.moments(List.of("SEX", "ABILITY"), List.of()).correlation(0, 1))
        .isEqualTo(-0.1);
    Observations cars =
        DataFile.read(
            Fixtures.shared("data/other/auto-mpg-mixed.txt"),
            new DataFormat(DataFormat.Type.MIXED, null, null, List.of(), null, true, 3, false),
            List.of(),
            new ArrayList<>());
    assertThat(cars.moments(List.of("mpg"), List.of("origin")).width()).isEqualTo(3);
  }

  @Test
  void namesThatDifferInCaseOrPunctuationMatchOnlyIfUnique() {
    DataTable data =
        DataTable.builder()
            .continuous("IL.6", 1)
            .continuous("a b", 1)
            .continuous("A_B", 1)
            .continuous("CD4+", 1)
            .build();
    MatchedData matched = new MatchedData(data, List.of("il-6", "ab", "CD4-"), "the data");
    assertThat(matched.warnings().get(0).variables()).containsExactly("il-6");
    assertThatThrownBy(() -> matched.require("ab"))
        .hasMessageContaining("Did you mean \"a b\" or \"A_B\"?");
    assertThat(matched.has("CD4-")).isFalse();
  }

  private void assertSameTable(byte[] bytes) throws IOException {
    for (List<String> hints : List.of(NAMES, List.<String>of())) {
      if (hints.isEmpty() && bytes[0] == '#') {
        continue; // only the graph's names can tell a commented header from a comment
      }
      DataTable table = (DataTable) read(bytes, hints);
      assertThat(((Column.Numbers) table.column("Größe x")).values())
          .containsExactly(1.5, 2.25, 1234.5);
      assertThat(Arrays.toString(((Column.Numbers) table.column("b")).values()))
          .isEqualTo("[-2.0, NaN, 0.5]");
    }
  }

  private Observations read(byte[] bytes, List<String> wanted) throws IOException {
    return DataFile.read(
        Files.write(folder.resolve("data.any"), bytes),
        DataFormat.DETECT,
        wanted,
        new ArrayList<>());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "How often,How much\nsome days,1 to 2 cups\nmost days,3 to 4 cups\nnever,1 to 2 cups\n",
        "A survey of habits\nHow often;How much\nsome days;a cup\nmost days;a pot\nnever;a cup\n"
      })
  void aTableOfWordsAloneIsSplitAtItsDelimiter(String text, @TempDir Path place)
      throws IOException {
    DataTable table =
        (DataTable)
            DataFile.read(
                Files.writeString(place.resolve("words.csv"), text),
                DataFormat.DETECT,
                List.of(),
                new ArrayList<>());

    assertThat(table.variables()).containsExactly("How often", "How much");
    assertThat(table.column("How often").texts())
        .containsExactly("some days", "most days", "never");
  }
}
