package io.github.tetradssd.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/**
 * Files that are written beside their destinations. Those not moved into place are removed, even
 * when the program is interrupted.
 */
final class Drafts implements AutoCloseable {
  private final Map<Path, Path> byDestination = new HashMap<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean discarded;

  Drafts() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException e) {
      throw new IOException("the program is stopping", e);
    }
  }

  synchronized void write(Path destination, byte[] content) throws IOException {
    if (discarded) {
      throw new IOException("the program is stopping");
    }
    Path draft = destination.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
    byDestination.put(destination, draft);
    Files.write(draft, content);
  }

  synchronized void moveIntoPlace(Path destination) throws IOException {
    Files.move(
        requireNonNull(byDestination.get(destination)),
        destination,
        StandardCopyOption.ATOMIC_MOVE);
  }

  private synchronized void discard() {
    discarded = true;
    byDestination.values().forEach(draft -> draft.toFile().delete());
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      return; // the program is stopping, and the hook has nothing left to do
    }
  }
}
