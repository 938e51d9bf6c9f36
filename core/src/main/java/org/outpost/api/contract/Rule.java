package org.outpost.api.contract;

/** The parts of the contract. */
enum Rule {
  SETTINGS,
  SHAPES,
  INPUTS,
  DETERMINISM,
  THREADS;

  @SuppressWarnings("AnnotateFormatMethod") // The API has no use for Error Prone's annotations.
  void require(boolean kept, String seen, Object... details) {
    if (!kept) {
      throw new Breach(this, seen.formatted(details), null);
    }
  }

  /** Requires so many rows of so many finite numbers. */
  static void requireTable(String what, double[][] table, int rows, int length) {
    SHAPES.require(table.length == rows, "%s have %d rows, not %d", what, table.length, rows);
    for (double[] row : table) {
      SHAPES.require(row != null, "%s have a row that is null", what);
      SHAPES.require(
          row.length == length, "%s have a row of %d values, not %d", what, row.length, length);
      for (double value : row) {
        if (!Double.isFinite(value)) {
          throw new Breach(SHAPES, what + " include " + value, null);
        }
      }
    }
  }
}
