package org.outpost.geodata.recording;

/** What becomes of a sensor's readings at one time: the option {@code --repeated-times}. */
public enum RepeatedTimes {
  /** Each is a reading of its own, in the order of the rows. */
  KEEP,
  FIRST,
  LAST,
  MEAN
}
