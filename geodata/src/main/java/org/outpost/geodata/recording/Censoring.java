package org.outpost.geodata.recording;

/** What a reading's value says of the true one. */
public enum Censoring {
  /** It was measured. */
  NONE,
  /** The true value is below this limit. */
  BELOW,
  /** The true value is above this limit. */
  ABOVE
}
