package org.outpost.api;

/** The shape of an experiment, against which each step checks itself before the run. */
public interface Setup {
  /** The number of sensors in a design. */
  int sensors();

  /** The number of readings that each sensor takes in one draw. */
  int times();

  /** The number of clean readings of each sensor that a detector trains on. */
  int trainingLength();

  /** Whether each training row and each draw has a variance of its own, not the block's. */
  boolean redrawsVariance();

  /** Whether sites have distances along streams. */
  boolean hasStreams();
}
