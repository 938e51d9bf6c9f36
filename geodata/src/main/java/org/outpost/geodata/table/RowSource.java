package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The rows of a text file, a worksheet or a list, which can be read any number of times. */
sealed interface RowSource permits DelimitedText, Worksheet, ListedRows {
  /** The rows that tell what a table is like. */
  int SAMPLE_ROWS = 1000;

  /** The rows from the top, titles too, but no comments or blank rows. */
  Stream<Cells> all();

  /** The last few comments before a line, as rows. A header may be among them. */
  default List<Cells> comments(long before) {
    return List.of();
  }

  /** So many of some rows, or fewer if they are large. It closes the stream. */
  static List<Cells> first(Stream<Cells> source, int most) {
    List<Cells> top = new ArrayList<>();
    long size = 0;
    try (Stream<Cells> all = source) {
      Iterator<Cells> rows = all.iterator();
      while (top.size() < most && (size < 1000L * most || top.size() < 3) && rows.hasNext()) {
        Cells row = rows.next();
        top.add(row);
        size += row.size();
      }
    }
    return top;
  }

  /** The rows below the header. */
  default Stream<Cells> below(Cells header) {
    return all().filter(row -> row.line() > header.line());
  }

  /** A row's place for messages. */
  default String place(Path file, Cells row) {
    return file + ":" + row.line();
  }
}
