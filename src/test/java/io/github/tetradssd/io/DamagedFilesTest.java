package io.github.tetradssd.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.GraphFileTest;
import io.github.tetradssd.io.graph.KnowledgeFile;
import io.github.tetradssd.io.table.CostsFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFileTest;
import io.github.tetradssd.io.table.DataFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A damaged file gives a result or an error that names it, and never anything else. */
class DamagedFilesTest {
  private static final byte[] NOISE =
      "\n\n\t,;\" *#-><o.019e[]{}:=\\/\0".getBytes(StandardCharsets.US_ASCII);

  @Property(seed = "1", tries = 3000)
  void data(@ForAll long seed) throws IOException {
    List<String> samples =
        Stream.concat(
                DataFileTest.sameTable(), Stream.of("50\nb c\n1\n.5 2\n", "50\nb,c\n1,.5\n.5,2\n"))
            .toList();
    damage(pick(samples, seed), seed, DamagedFilesTest::readData);
  }

  @Property(seed = "2", tries = 200)
  void workbooks(@ForAll long seed) throws IOException {
    damage(Workbooks.of("a\tb\n1\t2\n"), seed, DamagedFilesTest::readData);
  }

  @Property(seed = "3", tries = 3000)
  void graphs(@ForAll long seed) throws IOException {
    damage(pick(GraphFileTest.sameGraph().toList(), seed), seed, GraphFile::read);
  }

  @Property(seed = "4", tries = 1000)
  void knowledge(@ForAll long seed) throws IOException {
    damage(
        pick(
            List.of(
                "/knowledge\naddtemporal\n1* a*\n2 b\nforbiddirect\nb c\nrequiredgroup\na\nb c\n"),
            seed),
        seed,
        file -> KnowledgeFile.read(file, List.of("a", "b", "c"), new ArrayList<>()));
  }

  @Property(seed = "5", tries = 1000)
  void costs(@ForAll long seed) throws IOException {
    damage(
        pick(List.of("variable,setup,per_sample\na,1,2.5\nb,0,1\n", "a 1 2\n"), seed),
        seed,
        file -> CostsFile.read(file, new ArrayList<>()));
  }

  @Property(seed = "6", tries = 1000)
  void settings(@ForAll long seed) throws IOException {
    damage(
        pick(
            List.of(
                "{\"formatVersion\":1,\"settings\":{\"k\":3,\"targets\":[\"a\"],\"sizes\":{\"a\":9},\"costs\":{\"a\":{\"setup\":1,\"perSample\":2}}}}"),
            seed),
        seed,
        SettingsJson::read);
  }

  private static void readData(Path file) {
    if (DataFile.read(file, DataFormat.DETECT, List.of("b"), new ArrayList<>())
        instanceof DataTable table) {
      table.variables().forEach(table::column);
    }
  }

  private static byte[] pick(List<String> samples, long seed) {
    return samples
        .get(new SplittableRandom(seed).nextInt(samples.size()))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static void damage(byte[] original, long seed, Consumer<Path> reader) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 100 : 3));
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, from);
      random
          .ints(random.nextInt(3), 0, NOISE.length + 1)
          .forEach(i -> edited.write(i < NOISE.length ? NOISE[i] : random.nextInt(256)));
      edited.write(bytes, to, bytes.length - to);
      bytes = edited.toByteArray();
    }
    Path file = Files.write(Files.createTempFile("damaged", ".txt"), bytes);
    try {
      reader.accept(file);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(file + ": ");
    } finally {
      Files.delete(file);
    }
  }
}
