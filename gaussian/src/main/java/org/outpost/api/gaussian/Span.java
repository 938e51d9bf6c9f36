package org.outpost.api.gaussian;

/**
 * The array loops that a search spends its time in, over the entries from one index up to another.
 * Every array in a loop takes the same index, which is what Java 17 needs to vectorise it.
 */
record Span(int from, int to) {

  /**
   * Adds {@code factor * weights[k] * rows[k]} to the sum, for each k from the first up to the
   * last. Four rows share each pass over the sum. Zero weights, which stream covariances are full
   * of, cost nothing.
   */
  void addAll(double[] sum, double factor, double[] weights, double[][] rows, int first, int last) {
    int a = nextUsed(weights, first, last);
    while (a < last) {
      int b = nextUsed(weights, a + 1, last);
      if (b >= last) {
        add(sum, factor * weights[a], rows[a]);
        return;
      }
      int c = nextUsed(weights, b + 1, last);
      int d = nextUsed(weights, c + 1, last);
      // Where fewer than four are left, a pass with idle rows is quicker than two passes.
      addFour(
          sum,
          factor * weights[a],
          rows[a],
          factor * weights[b],
          rows[b],
          c < last ? factor * weights[c] : 0,
          rows[c < last ? c : a],
          d < last ? factor * weights[d] : 0,
          rows[d < last ? d : a]);
      a = nextUsed(weights, d + 1, last);
    }
  }

  /** Adds a multiple of one row to the sum. */
  void add(double[] sum, double weight, double[] row) {
    for (int i = from; i < to; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** Replaces each entry x by {@code (x + shift) * factor}. */
  void rescale(double[] row, double shift, double factor) {
    for (int i = from; i < to; i++) {
      row[i] = (row[i] + shift) * factor;
    }
  }

  private static int nextUsed(double[] weights, int first, int last) {
    int index = first;
    while (index < last && weights[index] == 0) {
      index++;
    }
    return index;
  }

  private void addFour(
      double[] sum,
      double wa,
      double[] a,
      double wb,
      double[] b,
      double wc,
      double[] c,
      double wd,
      double[] d) {
    for (int i = from; i < to; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }
}
