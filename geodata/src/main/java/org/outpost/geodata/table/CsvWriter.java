package org.outpost.geodata.table;

import java.io.IOException;
import java.util.List;

/** Writes a table row by row, with the cells of {@link Csv#format}. The caller owns the output. */
public final class CsvWriter {
  private final Appendable out;
  private final int width;

  /** Writes the header. */
  public CsvWriter(Appendable out, List<String> header) throws IOException {
    this.out = out;
    this.width = header.size();
    out.append(Csv.line(header, width));
  }

  /** Writes one row, which has a cell for each column. The list may be filled again afterwards. */
  public void write(List<?> row) throws IOException {
    out.append(Csv.line(row, width));
  }
}
