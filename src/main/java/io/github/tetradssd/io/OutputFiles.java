package io.github.tetradssd.io;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes files whole or not at all, and never over an input or a filled run sheet. */
@Internal
public final class OutputFiles {
  private OutputFiles() {}

  /** Writes every file beside its destination first, and only then moves them into place. */
  public static void write(Map<Path, byte[]> contents, Collection<Path> inputs) {
    write(contents, List.of(), inputs);
  }

  /** Does the same, and removes those files of an earlier run that this one does not replace. */
  public static void write(
      Map<Path, byte[]> contents, Collection<Path> earlier, Collection<Path> inputs) {
    Path current = Path.of("");
    try (Drafts drafts = new Drafts()) {
      for (Path file : contents.keySet()) {
        current = file;
        check(file, inputs);
      }
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        current = file.getKey();
        Path folder = requireNonNull(current.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        drafts.write(current, file.getValue());
      }
      for (Path file : earlier) {
        current = file;
        if (!contents.containsKey(file) && Files.isRegularFile(file) && !isInput(file, inputs)) {
          Files.delete(file);
        }
      }
      for (Path file : contents.keySet()) {
        current = file;
        drafts.moveIntoPlace(file);
      }
    } catch (IOException e) {
      throw new InputException(
          current + ": it cannot be written (" + reason(e) + "). Choose another folder or name.");
    }
  }

  private static void check(Path file, Collection<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("a folder has that name");
    }
    if (isInput(file, inputs)) {
      throw new InputException(
          file
              + " is one of the inputs, so nothing was written. Choose another --out or --prefix.");
    }
    if (SheetFiles.holdsResults(file)) {
      throw new InputException(
          file
              + " is a run sheet that holds results, so nothing was written. Choose another name.");
    }
  }

  private static boolean isInput(Path file, Collection<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is not a folder";
    }
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + " cannot be created";
    }
    return e instanceof AccessDeniedException
        ? "permission is denied"
        : e instanceof FileSystemException f && f.getReason() != null
            ? f.getReason()
            : String.valueOf(e.getMessage());
  }
}
