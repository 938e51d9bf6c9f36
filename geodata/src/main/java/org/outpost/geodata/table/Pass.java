package org.outpost.geodata.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.text.InputFiles;

/** One reading of a file from its start. */
interface Pass extends Closeable {
  /** The next row, which may be blank, or null at the end. */
  @Nullable Cells next() throws IOException;

  /** Starts a pass. */
  interface Start {
    Pass open() throws IOException;
  }

  /** The rows that are not blank, read as they are asked for. The caller closes the stream. */
  static Stream<Cells> stream(Path file, Start start) {
    Pass pass;
    try {
      pass = start.open();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    return Stream.generate(() -> next(file, pass))
        .takeWhile(Objects::nonNull)
        .filter(row -> row.usedWidth() > 0)
        .onClose(
            () -> {
              try {
                pass.close();
              } catch (IOException e) {
                throw InputFiles.unreadable(file, e);
              }
            });
  }

  private static @Nullable Cells next(Path file, Pass pass) {
    try {
      return pass.next();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
