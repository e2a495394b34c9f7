package io.github.tetradssd.io.text;

import io.github.tetradssd.InputException;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * A file's bytes after any decompression. A file past the limits is refused before it fills the
 * memory.
 */
final class FileBytes {
  /** A file of up to this size is simply read. A larger one is measured first. */
  private static final int SMALL = 16 << 20;

  /** Titles, comments and a header may take this many lines beside the rows. */
  private static final int OTHER_LINES = 100;

  private FileBytes() {}

  /**
   * Opens a file. Unlike Java's own reader, this one fails on a gzip file whose later part is cut
   * short.
   */
  static InputStream open(Path file) throws IOException {
    InputStream in =
        new BufferedInputStream(
            new FilterInputStream(Files.newInputStream(file)) {
              @Override
              public int available() {
                return 0; // asking a pipe's channel for it fails
              }
            },
            1 << 16);
    try {
      in.mark(2);
      boolean zipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return zipped
          ? GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get()
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  static byte[] of(Path file) throws IOException {
    checkSize(Files.size(file));
    long size;
    try (InputStream in = open(file)) {
      byte[] start = in.readNBytes(SMALL);
      if (start.length < SMALL) {
        return start;
      }
      if (!Files.isRegularFile(file)) {
        return ofPipe(start, in);
      }
      size = measure(start, in, OutputStream.nullOutputStream());
    }
    try (InputStream in = open(file)) {
      byte[] bytes = new byte[(int) size];
      in.readNBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  /** A pipe can be read only once, so it is copied to a file while it is measured. */
  private static byte[] ofPipe(byte[] start, InputStream rest) throws IOException {
    Path copy = Files.createTempFile("tetrad-ssd", ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        measure(start, rest, out);
      }
      return Files.readAllBytes(copy);
    } finally {
      Files.delete(copy);
    }
  }

  private static long measure(byte[] buffer, InputStream rest, OutputStream copy)
      throws IOException {
    long size = 0;
    long feeds = 0;
    long returns = 0;
    for (int read = buffer.length; read > 0; read = rest.readNBytes(buffer, 0, 1 << 20)) {
      size += read;
      copy.write(buffer, 0, read);
      for (int i = 0; i < read; i++) {
        feeds += buffer[i] == '\n' ? 1 : 0;
        returns += buffer[i] == '\r' ? 1 : 0;
      }
      checkSize(size);
      if (Math.max(feeds, returns) > Limits.ROWS + OTHER_LINES) {
        throw new InputException(
            "it has more than the limit of "
                + Words.count(Limits.ROWS, "row")
                + ". Give a random sample of them, or a covariance matrix.");
      }
    }
    return size;
  }

  static void checkSize(long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new InputException(
          "it is larger than the limit of 1 GiB. Keep only the columns that the graph uses, or give"
              + " a covariance matrix.");
    }
  }
}
