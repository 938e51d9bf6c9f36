package org.outpost.result;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outpost.api.InputException;

/**
 * The folder of one result. It is claimed before the run, so that a bad choice costs no time, and
 * closing removes it again if it was made for nothing.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path path;
  private final List<String> names;
  private final boolean overwrite;
  private final boolean made;

  private OutputFolder(Path path, List<String> names, boolean overwrite, boolean made) {
    this.path = path;
    this.names = names;
    this.overwrite = overwrite;
    this.made = made;
  }

  /**
   * The folder that the user named.
   *
   * @param names the files that a result of this kind may have
   * @throws InputException if it cannot be written, or holds such files and may not be overwritten
   */
  public static OutputFolder at(Path path, List<String> names, boolean overwrite) {
    OutputFolder folder = new OutputFolder(path, names, overwrite, !Files.exists(path));
    folder.requireFree(names);
    try {
      Files.createDirectories(path);
      StagedFile.removeLeftovers(path);
      StagedFile.create(path.resolve("probe")).close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    return folder;
  }

  /** A new folder of this name or, if that is taken, of this name and a number. */
  public static OutputFolder fresh(Path parent, String name, List<String> names) {
    try {
      Files.createDirectories(parent);
      for (int number = 1; ; number++) {
        Path path = parent.resolve(number == 1 ? name : name + "-" + number);
        if (claim(path)) {
          return new OutputFolder(path, names, false, true);
        }
        StagedFile.removeLeftovers(path);
      }
    } catch (IOException e) {
      throw unwritable(parent, e);
    }
  }

  public Path path() {
    return path;
  }

  /**
   * Refuses a folder in which a result would replace a file that its run reads, under any name or
   * link.
   *
   * @param names the files that the result may have
   */
  public static void requireSpared(Path folder, Collection<String> names, Collection<Path> inputs) {
    // A folder that does not exist yet, as in new/.., leads to one that does.
    Path real = Files.exists(folder) ? folder : folder.normalize();
    for (Path file : names.stream().map(real::resolve).filter(Files::exists).toList()) {
      for (Path input : inputs) {
        if (isSame(file, input)) {
          throw new InputException(
              "%s: this run reads this file, and its result would replace it%s. Choose another folder with --out."
                  .formatted(
                      input,
                      file.normalize().equals(input.normalize()) ? "" : " as " + file.normalize()));
        }
      }
    }
  }

  /** Writes texts as {@link #writeAll} does. */
  public void write(Map<String, String> files) {
    writeAll(Content.of(files));
  }

  /**
   * Writes the files as one {@link Replacement} of any earlier result. The last should be the one
   * that marks a result as whole.
   */
  public void writeAll(Map<String, Content> files) {
    try (Replacement replacement = new Replacement()) {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        replacement.stage(path.resolve(file.getKey()), file.getValue());
      }
      requireFree(names);
      requireFree(files.keySet());
      replacement.commit(names.stream().map(path::resolve).toList());
    } catch (IOException e) {
      throw new OutputException(
          "%s: the result could not be written (%s). Free some space, or choose another folder with --out."
              .formatted(path, reason(e)),
          e);
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // An input that is not there is refused when it is read.
      return false;
    }
  }

  @Override
  public void close() {
    if (made) {
      // Fails, as it should, on a folder that holds anything.
      path.toFile().delete();
    }
  }

  private void requireFree(Collection<String> wanted) {
    for (String name : wanted) {
      Path file = path.resolve(name);
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": this is a folder; move it, or choose another --out");
      }
      if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            "%s: this folder already holds %s. Choose another with --out, or add --overwrite."
                .formatted(path, name));
      }
    }
  }

  private static boolean claim(Path path) throws IOException {
    try {
      Files.createDirectory(path);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  private static InputException unwritable(Path path, IOException e) {
    return new InputException(
        "%s: results cannot be written here (%s). Choose another folder with --out."
            .formatted(path, reason(e)),
        e);
  }

  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return "it is a file, not a folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException failure
        ? Objects.requireNonNullElse(failure.getReason(), "no file can be made in it")
        : String.valueOf(e.getMessage());
  }
}
