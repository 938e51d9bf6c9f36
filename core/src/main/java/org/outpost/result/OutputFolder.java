package org.outpost.result;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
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

  /** Writes one file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    /** This text, in UTF-8. */
    static Content of(String text) {
      return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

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
    folder.requireFree();
    try {
      Files.createDirectories(path);
      Files.delete(Files.createFile(folder.temporary("probe")));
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
      }
    } catch (IOException e) {
      throw unwritable(parent, e);
    }
  }

  public Path path() {
    return path;
  }

  /** Writes texts as {@link #writeAll} does. */
  public void write(Map<String, String> files) {
    Map<String, Content> contents = new LinkedHashMap<>();
    files.forEach((name, text) -> contents.put(name, Content.of(text)));
    writeAll(contents);
  }

  /**
   * Writes every file under another name, and only then renames them, in order. A failure on the
   * way leaves an earlier result whole. What is left of an earlier result is removed.
   */
  public void writeAll(Map<String, Content> files) {
    Map<Path, Path> staged = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        Path temporary = temporary(file.getKey());
        staged.put(temporary, path.resolve(file.getKey()));
        stage(temporary, file.getValue());
      }
      requireFree();
      for (Map.Entry<Path, Path> file : staged.entrySet()) {
        Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
      for (String name : names) {
        if (!files.containsKey(name)) {
          Files.deleteIfExists(path.resolve(name));
        }
      }
    } catch (IOException e) {
      throw new OutputException(
          "%s: the result could not be written (%s). Free some space, or choose another folder with --out."
              .formatted(path, reason(e)),
          e);
    } finally {
      staged.keySet().forEach(temporary -> temporary.toFile().delete());
    }
  }

  @Override
  public void close() {
    if (made) {
      // Fails, as it should, on a folder that holds anything.
      path.toFile().delete();
    }
  }

  private static void stage(Path file, Content content) throws IOException {
    try (FileOutputStream bytes = new FileOutputStream(file.toFile())) {
      content.writeTo(bytes);
      bytes.getFD().sync();
    }
  }

  private Path temporary(String name) {
    long unique = ThreadLocalRandom.current().nextLong();
    return path.resolve("." + name + "." + Long.toHexString(unique) + ".part");
  }

  private void requireFree() {
    for (String name : names) {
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
