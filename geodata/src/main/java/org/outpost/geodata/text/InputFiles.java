package org.outpost.geodata.text;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.api.InputException;

/** The checks that come before any reader: the file is there, is a file, and has content. */
public final class InputFiles {
  /** Files read whole must fit in one array, and as text in one string. */
  private static final long MAX_BYTES = 1_000_000_000L;

  private static final Pattern TABLE =
      Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|dat|rdb|xlsx|xlsm)");

  private InputFiles() {}

  /** Returns the size in bytes of a readable file that is not empty. */
  public static long check(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder. Name a file in it.");
    }
    if (!Files.exists(file)) {
      throw new InputException(file + ": no such file. Check the path.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": this is a pipe or a device. Save the data to a file.");
    }
    if (!Files.isReadable(file)) {
      throw unreadable(file, new AccessDeniedException(file.toString()));
    }
    try {
      long size = Files.size(file);
      if (size == 0) {
        throw new InputException(file + ": the file is empty. Save or copy it again.");
      }
      return size;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** As {@link #check}, for a file that will be held in memory. */
  public static void checkWhole(Path file) {
    if (check(file) > MAX_BYTES) {
      throw new InputException(
          file + ": the file is over the limit of 1 GB. Cut it down to the part you need.");
    }
  }

  /** Reads a whole file that passes {@link #checkWhole}. */
  public static byte[] read(Path file) {
    checkWhole(file);
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The first bytes of a file that passes {@link #check}, or all of a shorter one. */
  public static byte[] start(Path file, int count) {
    check(file);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Runs a reader that holds a file's content, and names the file if the memory runs out. */
  public static <T> T inMemory(Path file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(
          ("%s: the file does not fit in Java's %s MB of memory. Cut it down to the part you need,"
                  + " or give Java more with -Xmx.")
              .formatted(file, Runtime.getRuntime().maxMemory() >> 20),
          e);
    }
  }

  /** The error for a file or folder that the operating system would not read. */
  public static InputException unreadable(Path file, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(
        "%s: cannot be read (%s). Check its permissions, and close programs that hold it open."
            .formatted(file, reason),
        cause);
  }

  /** The files in a folder, sorted. */
  public static List<Path> filesIn(Path folder) {
    return entries(folder).stream().filter(Files::isRegularFile).toList();
  }

  /** Whether a file's name is that of a table. */
  public static boolean isTable(Path file) {
    return isTable(String.valueOf(file.getFileName()));
  }

  /** The same for a path that may be none in this locale. */
  public static boolean isTable(String path) {
    return TABLE.matcher(new File(path).getName()).matches();
  }

  /** The files and folders in a folder, sorted. */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, new IOException(e.getMessage(), e));
    }
  }

  /** The file itself, or the tables in a folder. */
  public static Stream<Path> tables(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    List<Path> tables = filesIn(path).stream().filter(InputFiles::isTable).toList();
    if (tables.isEmpty()) {
      throw new InputException(path + ": this is a folder, and has no table in it. Name a file.");
    }
    return tables.stream();
  }
}
