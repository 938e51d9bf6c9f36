package org.outpost.engine;

import org.outpost.api.InputException;
import org.outpost.api.Setup;

/** Shares out the heap: first to the block that each thread works on, then to blocks kept. */
final class Memory {
  /** The share of the heap for blocks. The rest is for the inputs and for the collector. */
  private static final double SHARE = 0.6;

  /** Copies of the readings: contaminated, cleaned, whitened, and a detector's features. */
  private static final int COPIES = 4;

  private final Setup setup;
  private long spare;

  /**
   * Sets aside what the threads need.
   *
   * @throws InputException if that is more than there is
   */
  Memory(Setup setup, Fields fields, int blockDraws, Resources resources) {
    this.setup = setup;
    double needed = (double) resources.threads() * blockBytes(fields, blockDraws);
    boolean fitsArrays = (long) blockDraws * setup.times() < Integer.MAX_VALUE / 2;
    if (needed > SHARE * resources.memory() || !fitsArrays) {
      long megabytes = (long) Math.ceil(needed / SHARE / (1 << 20));
      throw new InputException(
          ("this run needs about %d MB of memory, and Java has %d MB. Give it more with"
                  + " JAVA_OPTS=-Xmx%dm, or lower block_draws (now %d), --threads (now %d), or the"
                  + " number of targets or times.")
              .formatted(
                  megabytes,
                  resources.memory() >> 20,
                  megabytes + megabytes / 10,
                  blockDraws,
                  resources.threads()));
    }
    this.spare = (long) (SHARE * resources.memory() - needed);
  }

  long blockBytes(Fields fields, int draws) {
    long readings = (long) Double.BYTES * setup.sensors() * draws * setup.times();
    return fields.bytes(draws) + COPIES * readings;
  }

  /** Takes room for as many of these blocks as fit, and says how many that is. */
  int reserve(Fields fields, int blocks, int draws) {
    long each = blockBytes(fields, draws);
    int kept = (int) Math.min(blocks, spare / each);
    spare -= kept * each;
    return kept;
  }

  void release(Fields fields, int blocks, int draws) {
    spare += blocks * blockBytes(fields, draws);
  }
}
