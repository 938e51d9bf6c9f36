package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows that are already in memory, each with its place for messages. The header is line 0. */
record ListedRows(List<String> names, List<List<String>> rows, List<String> places)
    implements RowSource {
  @Override
  public Stream<Cells> all() {
    return IntStream.rangeClosed(0, rows.size())
        .mapToObj(line -> new Cells(line, line == 0 ? names : rows.get(line - 1)));
  }

  @Override
  public String place(Path file, Cells row) {
    return places.get((int) row.line() - 1);
  }
}
