package org.outpost.engine;

import org.outpost.api.InputException;
import org.outpost.geodata.GeoDataException;
import org.outpost.plugin.Kind;

/** A plugin threw, or gave something that is no answer. */
public final class StepFailure extends RuntimeException {
  private final Kind kind;
  private final String where;

  /**
   * Blames one step.
   *
   * @param where the part of the run, such as "in block 3 of the evaluation"
   */
  public StepFailure(Kind kind, String where, Throwable cause) {
    super("the " + kind + " failed " + where + ": " + cause, cause);
    this.kind = kind;
    this.where = where;
  }

  /** What a caller should throw on: the user's error as it is, and anything else as a failure. */
  public static RuntimeException of(Kind kind, String where, Throwable cause) {
    return cause instanceof InputException
            || cause instanceof GeoDataException
            || cause instanceof StepFailure
        ? (RuntimeException) cause
        : new StepFailure(kind, where, cause);
  }

  /** The step at fault. */
  public Kind kind() {
    return kind;
  }

  /** The part of the run. */
  public String where() {
    return where;
  }
}
