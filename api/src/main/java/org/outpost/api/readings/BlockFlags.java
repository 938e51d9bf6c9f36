package org.outpost.api.readings;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One flag for each reading of a block. */
public final class BlockFlags {
  private final BitSet[] bits;
  private final int draws;
  private final int times;
  private @Nullable FlagNotes notes;

  /** Cleared flags in the shape of the readings. */
  public BlockFlags(BlockReadings readings) {
    this.draws = readings.draws();
    this.times = readings.times();
    this.bits = new BitSet[readings.sensors()];
    for (int sensor = 0; sensor < bits.length; sensor++) {
      bits[sensor] = new BitSet(draws * times);
    }
  }

  /**
   * Cleared flags that also keep scores and reasons.
   *
   * @since 0.2
   */
  public static BlockFlags withNotes(BlockReadings readings) {
    BlockFlags flags = new BlockFlags(readings);
    flags.notes = new FlagNotes(flags.sensors(), flags.draws * flags.times);
    return flags;
  }

  /**
   * The scores and reasons, if they are kept.
   *
   * @since 0.2
   */
  public Optional<FlagNotes> notes() {
    return Optional.ofNullable(notes);
  }

  /** The number of sensors. */
  public int sensors() {
    return bits.length;
  }

  /** The number of draws. */
  public int draws() {
    return draws;
  }

  /** The number of readings that each sensor takes in a draw. */
  public int times() {
    return times;
  }

  /** One sensor's flags, indexed as {@link Series#values}. Changes to it change these flags. */
  public BitSet sensor(int sensor) {
    return bits[sensor];
  }

  @Nullable FlagNotes keptNotes() {
    return notes;
  }

  /** A view of one draw. */
  public Flags draw(int draw) {
    return new Flags(this, Objects.checkIndex(draw, draws));
  }
}
