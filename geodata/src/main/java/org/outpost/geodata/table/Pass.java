package org.outpost.geodata.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
    Spliterator<Cells> rows =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super Cells> action) {
            Cells row;
            try {
              row = pass.next();
            } catch (IOException e) {
              throw InputFiles.unreadable(file, e);
            }
            if (row != null) {
              action.accept(row);
            }
            return row != null;
          }
        };
    return StreamSupport.stream(rows, false)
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
}
