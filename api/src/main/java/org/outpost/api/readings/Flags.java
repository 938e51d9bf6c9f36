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

  /**
   * Says how anomalous a reading is, flagged or not: the higher, the more. Scores are compared
   * across sensors, for the curves of {@code outpost detect}. A simulation keeps them for a utility
   * that reads them.
   *
   * @since 0.2
   */
  public void score(int time, int sensor, double score) {
    FlagNotes notes = block.keptNotes();
    if (notes != null) {
      notes.setScore(sensor, index(time), score);
    }
  }

  /**
   * Whether scores and reasons are kept, so that working them out is worth its time.
   *
   * @since 0.2
   */
  public boolean keepsNotes() {
    return block.keptNotes() != null;
  }

  /**
   * Flags a reading, and says why in a word or two.
   *
   * @param suspect whether it is only suspect (QARTOD code 3), and has not failed outright (4)
   * @since 0.2
   */
  public void explain(int time, int sensor, String reason, boolean suspect) {
    set(time, sensor, true);
    FlagNotes notes = block.keptNotes();
    if (notes != null) {
      notes.setReason(sensor, index(time), reason, suspect);
    }
  }

  /**
   * Says that the detector could not judge a reading. Unless it is flagged, {@code outpost detect}
   * counts it apart from those that passed. A simulation takes it as not flagged.
   *
   * @since 0.2
   */
  public void skip(int time, int sensor) {
    FlagNotes notes = block.keptNotes();
    if (notes != null) {
      notes.skip(sensor, index(time));
    }
  }

  /**
   * Flags a reading, and says what to add to put it right. The cleaner {@code repair} does so,
   * unless the reading is only suspect.
   *
   * @since 0.3
   */
  public void correct(int time, int sensor, double correction) {
    if (!Double.isFinite(correction)) {
      throw new IllegalArgumentException("a correction cannot be " + correction);
    }
    set(time, sensor, true);
    FlagNotes notes = block.keptNotes();
    if (notes != null) {
      notes.setCorrection(sensor, index(time), correction);
    }
  }

  /**
   * Gives the kind and the size of a fault, for the episodes of {@code outpost detect}. It flags
   * nothing.
   *
   * @since 0.3
   */
  public void describe(Episode episode) {
    Objects.checkIndex(episode.sensor(), block.sensors());
    int last = index(episode.to() - 1);
    FlagNotes notes = block.keptNotes();
    if (notes != null) {
      notes.add(
          new Episode(
              episode.sensor(),
              index(episode.from()),
              last + 1,
              episode.kind(),
              episode.size(),
              episode.standardError()));
    }
  }

  private int index(int time) {
    return offset + Objects.checkIndex(time, block.times());
  }
}
