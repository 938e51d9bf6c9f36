package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.stream.Stream;

/** The rows of a text file, a worksheet or a list, which can be read any number of times. */
sealed interface RowSource permits DelimitedText, Worksheet, ListedRows {
  /** The rows from the top, titles too, but no comments or blank rows. */
  Stream<Cells> all();

  /** The rows below the header. */
  default Stream<Cells> below(Cells header) {
    return all().filter(row -> row.line() > header.line());
  }

  /** A row's place for messages. */
  default String place(Path file, Cells row) {
    return file + ":" + row.line();
  }
}
