package org.outpost.geodata.table;

import java.util.stream.Stream;

/** The rows of a text file or of a worksheet, which can be read any number of times. */
sealed interface RowSource permits DelimitedText, Worksheet {
  /** The rows from the top, titles too, but no comments or blank rows. */
  Stream<Cells> all();

  /** The rows below the header. */
  default Stream<Cells> below(Cells header) {
    return all().filter(row -> row.line() > header.line());
  }
}
