package org.outpost.geodata.recording;

import java.util.Arrays;

/** A long array that grows without being copied, and takes no room where nothing is set. */
final class SparseArray {
  private static final int SIZE = 256;

  private final long fallback;
  private long[][] pages = new long[1][];

  /** An array whose entries start as this value. */
  SparseArray(long fallback) {
    this.fallback = fallback;
  }

  /** An array of numbers that start as NaN. */
  static SparseArray ofNumbers() {
    return new SparseArray(Double.doubleToRawLongBits(Double.NaN));
  }

  long get(int index) {
    long[] page = index / SIZE < pages.length ? pages[index / SIZE] : null;
    return page == null ? fallback : page[index % SIZE];
  }

  void set(int index, long value) {
    if (value == get(index)) {
      return;
    }
    int page = index / SIZE;
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      pages[page] = new long[SIZE];
      Arrays.fill(pages[page], fallback);
    }
    pages[page][index % SIZE] = value;
  }

  double number(int index) {
    return Double.longBitsToDouble(get(index));
  }

  void setNumber(int index, double value) {
    set(index, Double.doubleToRawLongBits(value));
  }
}
