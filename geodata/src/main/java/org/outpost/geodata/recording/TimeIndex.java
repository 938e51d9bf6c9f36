package org.outpost.geodata.recording;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Numbers the distinct times of a file as rows, in the order in which they first appear. */
final class TimeIndex {
  private final SparseArray times = SparseArray.ofNumbers();
  private int size;
  private boolean ascending = true;

  /** An open hash table of rows plus one; empty until a time comes that is before the latest. */
  private int[] table = new int[0];

  int size() {
    return size;
  }

  double time(int row) {
    return times.number(row);
  }

  /** The row of a time, which is a new one if the time is. */
  int row(double given) {
    double time = given + 0.0; // -0 is 0.
    if (size > 0 && time == time(size - 1)) {
      return size - 1;
    }
    if (table.length == 0 && (size == 0 || time > time(size - 1))) {
      return add(time);
    }
    if (table.length < size + size / 2 + 2) {
      table = new int[2 * size + 16];
      for (int row = 0; row < size; row++) {
        table[slot(time(row))] = row + 1;
      }
    }
    int slot = slot(time);
    if (table[slot] == 0) {
      ascending &= time > time(size - 1);
      table[slot] = add(time) + 1;
    }
    return table[slot] - 1;
  }

  boolean isAscending() {
    return ascending;
  }

  /** From a rank in time to its row. */
  IntUnaryOperator order() {
    if (ascending) {
      return rank -> rank;
    }
    double[] sorted = new double[size];
    Arrays.setAll(sorted, this::time);
    Arrays.sort(sorted);
    int[] rows = new int[size];
    Arrays.setAll(rows, rank -> table[slot(sorted[rank])] - 1);
    return rank -> rows[rank];
  }

  private int add(double time) {
    times.setNumber(size, time);
    return size++;
  }

  private int slot(double time) {
    long bits = Double.doubleToLongBits(time);
    int slot = (int) ((((bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L) >>> 33) % table.length);
    while (table[slot] != 0 && time(table[slot] - 1) != time) {
      slot = (slot + 1) % table.length;
    }
    return slot;
  }
}
