package org.outpost.api.readings;

import java.util.Objects;

/** One flag for each reading of a draw. A set flag says that the reading is anomalous. */
public final class Flags {
  private final BlockFlags block;
  private final int offset;

  Flags(BlockFlags block, int draw) {
    this.block = block;
    this.offset = draw * block.times();
  }

  /** Whether a reading is flagged. */
  public boolean get(int time, int sensor) {
    return block.sensor(sensor).get(index(time));
  }

  /** Sets or clears a reading's flag. */
  public void set(int time, int sensor, boolean flagged) {
    block.sensor(sensor).set(index(time), flagged);
  }

  private int index(int time) {
    return offset + Objects.checkIndex(time, block.times());
  }
}
