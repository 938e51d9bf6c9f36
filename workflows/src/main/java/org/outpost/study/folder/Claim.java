package org.outpost.study.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.outpost.api.InputException;

/**
 * An operating-system lock on a file. It ends with its process, so no kill leaves it stuck. Where
 * the file system has no locks every claim succeeds: processes may then repeat each other's work,
 * but they write the same figures, and each file appears whole.
 *
 * @param exclusive false where the file system has no locks
 */
public record Claim(FileChannel channel, boolean exclusive) implements AutoCloseable {
  private static final int RETRY_MILLISECONDS = 100;

  /** Claims a folder, unless another process has. */
  static Optional<Claim> attempt(Path folder) {
    FileChannel channel = open(folder);
    Claim claim = new Claim(channel, true);
    try {
      if (channel.tryLock() != null) {
        return Optional.of(claim);
      }
    } catch (OverlappingFileLockException e) {
      // Another thread has it, which is the same to us.
    } catch (IOException e) {
      return Optional.of(new Claim(channel, false));
    }
    claim.close();
    return Optional.empty();
  }

  /** Waits until a folder is free, and claims it. */
  static Claim await(Path folder) {
    while (true) {
      Optional<Claim> claim = attempt(folder);
      if (claim.isPresent()) {
        return claim.get();
      }
      try {
        Thread.sleep(RETRY_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("stopped while waiting for " + folder);
      }
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FileChannel open(Path folder) {
    try {
      Files.createDirectories(folder);
      return FileChannel.open(
          folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException(
          "%s: results cannot be written here (%s). Choose another folder with --out."
              .formatted(folder, e),
          e);
    }
  }
}
