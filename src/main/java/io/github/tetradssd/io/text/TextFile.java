package io.github.tetradssd.io.text;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Any input file as text with plain line feeds, whatever its compression, encoding or line ends.
 */
@Internal
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextFile() {}

  /** Parses a file, and puts its name in front of any error. Any sheet that parses fits. */
  public static <T> T parse(Path file, List<Warning> notes, Function<String, T> parser) {
    return parse(file, notes, (text, own) -> parser.apply(text), result -> true);
  }

  /**
   * Parses a file, or one sheet of a workbook: the one named as {@code FILE#NAME}, or else the only
   * one that fits.
   *
   * @param parser takes a text and the list that receives its notes
   * @param fits whether a sheet's content is what was asked for
   */
  public static <T> T parse(
      Path file,
      List<Warning> notes,
      BiFunction<String, List<Warning>, T> parser,
      Predicate<T> fits) {
    try {
      Path stored = onDisk(file);
      String sheet =
          stored.equals(file) ? null : file.toString().substring(stored.toString().length() + 1);
      byte[] bytes = bytes(stored);
      if (isWorkbook(bytes)) {
        Workbook workbook = new Workbook(bytes);
        return sheet == null
            ? workbook.parseFitting(stored, notes, parser, fits)
            : parser.apply(workbook.text(sheet), notes);
      }
      if (sheet != null) {
        throw new InputException(
            "it is not an .xlsx workbook, so it has no sheets. Name the file alone.");
      }
      return parser.apply(decode(bytes), notes);
    } catch (InputException e) {
      throw e.at(file.toString());
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns the error for a file that could not be read. */
  public static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(file + ": there is no such file. Check the path.");
    }
    if (cause instanceof AccessDeniedException) {
      return new InputException(file + ": it may not be read. Check its permissions.");
    }
    if (isZipped(file)) {
      return new InputException(
          file + ": this gzip file is damaged or cut short. Copy or download it again.");
    }
    return new InputException(
        file
            + ": it cannot be read ("
            + Objects.requireNonNullElse(cause.getMessage(), "it ends too soon")
            + "). Check that it is a whole file, and not a folder.");
  }

  /** Opens a file in UTF-8, gzipped or not, that may be too large to hold as text. */
  public static BufferedReader stream(Path file) throws IOException {
    return new BufferedReader(new InputStreamReader(FileBytes.open(file), StandardCharsets.UTF_8));
  }

  /** Returns the file itself where a path is {@code FILE#NAME}. A file's own name may hold a #. */
  public static Path onDisk(Path file) {
    String path = file.toString();
    for (int end = path.lastIndexOf('#');
        end > 0 && !Files.exists(file);
        end = path.lastIndexOf('#', end - 1)) {
      if (Files.isRegularFile(Path.of(path.substring(0, end)))) {
        return Path.of(path.substring(0, end));
      }
    }
    return file;
  }

  /** Returns whether a file is a readable workbook with a sheet of this name. */
  public static boolean hasSheet(Path file, String name) {
    try {
      byte[] bytes = Files.isRegularFile(file) ? bytes(file) : new byte[0];
      return isWorkbook(bytes) && new Workbook(bytes).has(name);
    } catch (IOException | InputException e) {
      return false;
    }
  }

  /** Returns an error at a line. */
  public static InputException error(long line, String message) {
    return new InputException("line " + line + ": " + message);
  }

  /** Runs an action, and puts a line number in front of any error. */
  public static void atLine(long line, Runnable action) {
    try {
      action.run();
    } catch (InputException e) {
      throw e.at("line " + line);
    }
  }

  private static byte[] bytes(Path file) throws IOException {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      if (startsWith(in.readNBytes(4), 0x89, 'H', 'D', 'F')) {
        throw new InputException(
            "this is an HDF5 file, such as .h5ad, which only the Python package reads. There, use"
                + " tetrad_ssd.learn(anndata.read_h5ad(FILE), control_label=LABEL). Or export it as"
                + " 10x's matrix.mtx.");
      }
    }
    return FileBytes.of(file);
  }

  private static boolean isZipped(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return startsWith(in.readNBytes(2), 0x1f, 0x8b);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isWorkbook(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4);
  }

  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InputException(
          "this is an old or password-protected Excel file. Save it as .xlsx or CSV.");
    }
    String text = new String(bytes, charset(bytes));
    if (text.indexOf('\uFFFD') >= 0
        && charset(bytes).equals(StandardCharsets.UTF_8)
        && !isUtf8(bytes)) {
      text = new String(bytes, WINDOWS);
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException("this is not a text file. Export it as CSV or tab-separated text.");
    }
    text = text.replace("\uFEFF", "").replace("\032", "");
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    if (text.contains("```")) {
      text = text.replaceAll("(?m)^```\\w* *$", ""); // the fence around a pasted table
    }
    if (text.isBlank()) {
      throw new InputException("it is empty. Check that this is the right file.");
    }
    return text;
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows as a zero in most of the odd or most of the even bytes.
    int pairs = Math.min(bytes.length / 2, 500);
    for (int offset = 0; offset < 2; offset++) {
      int zeros = 0;
      for (int i = 0; i < pairs; i++) {
        zeros += bytes[2 * i + offset] == 0 ? 1 : 0;
      }
      if (2 * zeros > pairs) {
        return offset == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
