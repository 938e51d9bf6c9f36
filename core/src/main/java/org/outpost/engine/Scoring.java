package org.outpost.engine;

import java.util.BitSet;

/** What counts as one case when flags are held against the truth. */
public enum Scoring {
  /** Each reading. */
  READING,
  /** Each sensor in each draw: anomalous, or flagged, if any of its readings is. */
  WINDOW;

  /** The cases that hold a marked reading. */
  BitSet cases(BitSet readings, int times) {
    if (this == READING || times == 1) {
      return readings;
    }
    BitSet draws = new BitSet();
    for (int i = readings.nextSetBit(0); i >= 0; i = readings.nextSetBit((i / times + 1) * times)) {
      draws.set(i / times);
    }
    return draws;
  }

  /** The number of cases for one sensor. A case needs a reading that is not missing. */
  long count(int draws, int times, BitSet missing) {
    if (this == READING) {
      return (long) draws * times - missing.cardinality();
    }
    long cases = draws;
    for (int i = missing.nextSetBit(0); i >= 0; i = missing.nextSetBit((i / times + 1) * times)) {
      if (i % times == 0 && missing.nextClearBit(i) >= i + times) {
        cases--;
      }
    }
    return cases;
  }
}
