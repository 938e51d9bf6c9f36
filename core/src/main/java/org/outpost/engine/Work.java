package org.outpost.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/** How far a run has come, in scorings of one design on one draw. Any thread may read it. */
public final class Work {
  private final AtomicLong planned = new AtomicLong();
  private final AtomicLong done = new AtomicLong();
  private volatile boolean stopped;

  /** Adds to the scorings that are expected. */
  public void plan(long scorings) {
    planned.addAndGet(scorings);
  }

  /** The scorings expected in all; a search may end before it has spent them. */
  public long planned() {
    return planned.get();
  }

  /** The scorings so far. */
  public long done() {
    return done.get();
  }

  /** Ends a search at its next block. An evaluation goes on, so that there is a result to keep. */
  public void stop() {
    stopped = true;
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Throws a {@link CancellationException} once the work is stopped. */
  public void requireRunning() {
    if (stopped) {
      throw new CancellationException("stopped before any design was scored");
    }
  }

  /** Counts work that is done. */
  public void add(long scorings) {
    done.addAndGet(scorings);
  }

  /** A span of time as results give it: in seconds, to the millisecond. */
  public static double seconds(long nanoseconds) {
    return Math.rint((double) nanoseconds / 1e6) / 1e3;
  }
}
