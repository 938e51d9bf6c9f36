package org.outpost.result;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A file that is written under a hidden name beside its final one. It is locked while its writer
 * lives, which tells it from what a killed run has left.
 */
record StagedFile(Path path, FileChannel channel) implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("\\..+\\.\\p{XDigit}{1,16}\\.part");

  /** Starts an empty one for a file. */
  static StagedFile create(Path target) throws IOException {
    Path path = hiddenName(target);
    FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    isLockedNow(channel);
    return new StagedFile(path, channel);
  }

  static Path hiddenName(Path target) {
    long unique = ThreadLocalRandom.current().nextLong();
    return target.resolveSibling(
        "." + target.getFileName() + "." + Long.toHexString(unique) + ".part");
  }

  /** Removes the staged files in a folder whose writers have died. */
  static void removeLeftovers(Path folder) {
    File[] staged =
        folder.toFile().listFiles(file -> file.isFile() && NAME.matcher(file.getName()).matches());
    for (File file : staged == null ? new File[0] : staged) {
      try (FileChannel channel = FileChannel.open(file.toPath(), StandardOpenOption.WRITE)) {
        if (isLockedNow(channel)) {
          Files.delete(file.toPath());
        }
      } catch (IOException e) {
        // It has just been renamed, or it is not ours to remove.
      }
    }
  }

  /** Writes the content through to the disk. */
  void write(Content content) throws IOException {
    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    content.writeTo(out);
    out.flush();
    channel.force(true);
  }

  /** Removes it, unless it has been given its final name. */
  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // The next run removes it.
    }
  }

  /**
   * Tries to take the lock. On a file system without locks nobody has it, and no file counts as a
   * leftover.
   */
  private static boolean isLockedNow(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException | IOException e) {
      return false;
    }
  }
}
