package org.outpost.geodata.layer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteException;

/** Queries an SQLite file without changing it or making any file beside it. */
final class SqliteFile {
  private static final String MAGIC = "SQLite format 3\0";
  private static final int HEADER_BYTES = 100;

  /** Work on an open database. */
  interface Query<T> {
    T run(Connection database) throws SQLException;
  }

  private SqliteFile() {}

  static <T> T read(Path file, Query<T> query) {
    try {
      List<Path> journals = journals(file);
      checkHeader(file, journals.isEmpty());
      // Without "immutable", even a read-only connection makes -wal and -shm files.
      return journals.isEmpty()
          ? run(file, "?mode=ro&immutable=1", Files.size(file), query)
          : runOnCopy(file, journals, query);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    } catch (SQLiteException e) {
      throw new InputException(
          "%s: the GeoPackage is damaged (%s). Export it again.".formatted(file, e.getMessage()),
          e);
    } catch (SQLException e) {
      throw new IllegalStateException("SQLite did not run: " + e.getMessage(), e);
    }
  }

  /** The journals that hold changes not yet in the file, as while QGIS has it open. */
  static List<Path> journals(Path file) {
    List<Path> journals = new ArrayList<>();
    try {
      Path real = Files.isSymbolicLink(file) ? file.toRealPath() : file;
      for (String suffix : List.of("-journal", "-wal")) {
        Path journal = real.resolveSibling(real.getFileName() + suffix);
        if (Files.isRegularFile(journal) && Files.size(journal) > 0) {
          journals.add(journal);
        }
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    return journals;
  }

  static String quote(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  /** SQLite reads a cut-off last page as zeros. Offsets: sqlite.org/fileformat.html, 1.3. */
  private static void checkHeader(Path file, boolean complete) throws IOException {
    byte[] bytes = InputFiles.start(file, HEADER_BYTES);
    if (!MAGIC.startsWith(new String(bytes, 0, Math.min(bytes.length, MAGIC.length()), US_ASCII))) {
      throw new InputException(file + ": this is not a GeoPackage. Export the layer as one.");
    }
    if (bytes.length < HEADER_BYTES || (complete && Files.size(file) < declaredSize(bytes))) {
      throw new InputException(file + ": the file is cut off. Export or copy it again.");
    }
  }

  private static long declaredSize(byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    int pageSize = header.getChar(16) == 1 ? 65536 : header.getChar(16);
    boolean countIsValid = header.getInt(24) == header.getInt(92);
    return countIsValid ? pageSize * Integer.toUnsignedLong(header.getInt(28)) : 0;
  }

  /** Applying a journal writes to the database, so that is done to a private copy. */
  private static <T> T runOnCopy(Path file, List<Path> journals, Query<T> query)
      throws IOException, SQLException {
    Path folder = Files.createTempDirectory("outpost");
    try {
      Path copy = folder.resolve("copy");
      long size = copy(file, copy);
      for (Path journal : journals) {
        String suffix = journal.toString().endsWith("-wal") ? "-wal" : "-journal";
        size += copy(journal, folder.resolve("copy" + suffix));
      }
      return run(copy, "", size, query);
    } finally {
      for (Path part : InputFiles.filesIn(folder)) {
        Files.delete(part);
      }
      Files.delete(folder);
    }
  }

  /** Through a stream, so that the copy of a read-only file can be written. */
  private static long copy(Path from, Path to) throws IOException {
    try (InputStream in = Files.newInputStream(from)) {
      return Files.copy(in, to);
    }
  }

  private static <T> T run(Path file, String options, long size, Query<T> query)
      throws SQLException {
    String url = "jdbc:sqlite:" + file.toUri().toASCIIString() + options;
    try (Connection database = new SQLiteConfig().createConnection(url)) {
      ProgressHandler.setHandler(database, StepLimit.STEPS_PER_CALL, new StepLimit(size));
      return query.run(database);
    }
  }

  /** Stops a view that never ends. A table takes about one step per byte at most. */
  private static final class StepLimit extends ProgressHandler {
    static final int STEPS_PER_CALL = 1000;
    private long callsLeft;

    StepLimit(long bytes) {
      callsLeft = (1_000_000 + 20 * bytes) / STEPS_PER_CALL;
    }

    @Override
    protected int progress() {
      return --callsLeft < 0 ? 1 : 0;
    }
  }
}
