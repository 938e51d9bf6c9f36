package org.outpost.result;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Replaces some files of a folder by others. The new ones are staged first, so a failure or Ctrl-C
 * leaves the old ones whole. The old ones then go before the first new one comes, so not even a
 * kill between two renamings leaves a mixture.
 */
final class Replacement implements AutoCloseable {
  private final Map<Path, StagedFile> staged = new LinkedHashMap<>();
  private final Thread hook = new Thread(this::abandon, "outpost-staged-files");
  private boolean abandoned;

  Replacement() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is ending, and waits for this result.
    }
  }

  void stage(Path target, Content content) throws IOException {
    try {
      begin(target).write(content);
    } catch (ClosedChannelException e) {
      throw stopped();
    }
  }

  /**
   * Gives the staged files their names, in order.
   *
   * @param old the files that must not stand beside them, with the one that marks a whole result
   *     first
   */
  synchronized void commit(List<Path> old) throws IOException {
    requireWanted();
    List<Path> going = new ArrayList<>();
    for (Path file : old) {
      StagedFile next = staged.get(file);
      // One renaming replaces a single file, and one that stays the same, with no moment at which a
      // reader finds none.
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && (next == null || (staged.size() > 1 && differs(file, next)))) {
        going.add(file);
      }
    }
    Map<Path, Path> aside = new LinkedHashMap<>();
    try {
      for (Path file : going) {
        aside.put(
            file, Files.move(file, StagedFile.hiddenName(file), StandardCopyOption.ATOMIC_MOVE));
      }
    } catch (IOException e) {
      aside.forEach((file, hidden) -> hidden.toFile().renameTo(file.toFile()));
      throw e;
    }
    for (Map.Entry<Path, StagedFile> file : staged.entrySet()) {
      Files.move(file.getValue().path(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    aside.values().forEach(hidden -> hidden.toFile().delete());
  }

  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is ending.
    }
  }

  /**
   * The size settles most cases. Reading a staged file would release its lock, so that is done
   * last.
   */
  private static boolean differs(Path file, StagedFile next) throws IOException {
    return !Files.isRegularFile(file)
        || Files.size(file) != next.channel().size()
        || Files.mismatch(file, next.path()) >= 0;
  }

  private synchronized StagedFile begin(Path target) throws IOException {
    requireWanted();
    StagedFile file = StagedFile.create(target);
    staged.put(target, file);
    return file;
  }

  private synchronized void abandon() {
    abandoned = true;
    staged.values().forEach(StagedFile::close);
  }

  private void requireWanted() {
    if (abandoned) {
      throw stopped();
    }
  }

  private static CancellationException stopped() {
    return new CancellationException("stopped before the result was written");
  }
}
