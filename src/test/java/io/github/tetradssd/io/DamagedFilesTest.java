package io.github.tetradssd.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are cut short or too large, and names and reruns that could spoil the output. */
class DamagedFilesTest {
  private static final Path DATA = Path.of("examples/data.txt");
  @TempDir Path folder;

  private static byte[] zipped(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private Cli learn(byte[] file) throws IOException {
    return Cli.run(
        "learn", "--format", "json", "--dataset", Files.write(folder.resolve("data.txt.gz"), file));
  }

  @Test
  void aBadChecksumIsRefused() throws IOException {
    byte[] file = zipped(Files.readString(DATA));
    file[file.length - 6] ^= 1;
    learn(file).assertRefused("data.txt.gz", "damaged");
  }

  @Test
  void aFileOfSeveralPartsIsReadWholeOrNotAtAll() throws IOException {
    String text = Files.readString(DATA);
    int split = text.indexOf('\n', text.length() / 4) + 1;
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(zipped(text.substring(0, split)));
    int first = both.size();
    both.write(zipped(text.substring(split)));
    assertThat(learn(both.toByteArray()).json()).isEqualTo(learn(zipped(text)).json());
    for (int kept : new int[] {1, 5, 100}) {
      learn(Arrays.copyOf(both.toByteArray(), first + kept))
          .assertRefused("data.txt.gz", "damaged");
    }
  }

  @Test
  void tooManyRowsAreRefused() throws IOException {
    learn(zipped("A,B\n" + "1,2\n".repeat(10_001_000))).assertRefused("10,000,000 rows");
  }

  @Test
  void aRerunLeavesNoFileOfTheRunBefore() throws IOException {
    Cli.run("learn", "--experiments", "examples/counts.csv", "--out", folder).result();
    assertThat(folder).isDirectoryContaining("glob:**learn_responses.*");
    Cli.run("learn", "--dataset", DATA, "--out", folder).result();
    assertThat(folder).isDirectoryNotContaining("glob:**{learn_responses.*,.part}");
  }

  @Test
  void draftsThatAreNotFinishedAreRemoved() throws IOException {
    try (Drafts drafts = new Drafts()) {
      drafts.write(folder.resolve("a.csv"), new byte[1]);
      assertThat(folder).isNotEmptyDirectory();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kin\nase", "Kin\r\nase", "Kin\uFFFFase", "Kin\u0001ase"})
  void anOddNameBreaksNeitherTheGraphFileNorTheFigure(String name) throws Exception {
    Path data =
        Files.writeString(
            folder.resolve("odd.txt"), Files.readString(DATA).replace("Kinase", '"' + name + '"'));
    Cli.run("learn", "--dataset", data, "--out", folder).result();
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("learn_graph.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("Kin", "Receptor");
    assertThat(
            Cli.run("plan", "--dataset", data, "--graph", folder.resolve("learn_graph.txt"))
                .result())
        .contains("Kin");
  }
}
