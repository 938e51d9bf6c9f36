package org.outpost.engine;

import java.util.concurrent.atomic.AtomicLong;

/** How far a run has come, in scorings of one design on one draw. Any thread may read it. */
public final class Work {
  private final AtomicLong planned = new AtomicLong();
  private final AtomicLong done = new AtomicLong();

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

  void add(long scorings) {
    done.addAndGet(scorings);
  }
}
