package org.outpost.plugin;

import java.util.concurrent.CancellationException;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;

/** A plugin threw, or gave something that is no answer. */
public final class StepFailure extends RuntimeException {
  private final Kind kind;
  private final String who;
  private final String where;
  private final Throwable fault;

  private StepFailure(Kind kind, String who, String where, Throwable fault) {
    super(who + " failed " + where + ": " + PluginErrors.explain(fault), fault);
    this.kind = kind;
    this.who = who;
    this.where = where;
    this.fault = fault;
  }

  /**
   * What a caller should throw on: the user's error or a stop as it is, and anything else as the
   * failure of a step. That includes a refused setting, whose key means nothing without the step.
   *
   * @param where the part of the run, such as "in block 3 of the evaluation"
   */
  public static RuntimeException of(Kind kind, String where, Throwable cause) {
    if (cause instanceof OutOfMemoryError error) {
      throw error;
    }
    return (cause instanceof InputException && !(cause instanceof SettingException))
            || cause instanceof CancellationException
            || cause instanceof StepFailure
        ? (RuntimeException) cause
        : new StepFailure(kind, "the " + kind, where, cause);
  }

  /** The step at fault. */
  public Kind kind() {
    return kind;
  }

  /** This failure with the plugin named. */
  public StepFailure by(Installed plugin) {
    String from = plugin.jar() == null ? "" : " from " + plugin.origin();
    return new StepFailure(kind, plugin + from, where, fault);
  }

  /** This failure with the seed that repeats it. */
  public StepFailure withSeed(long seed) {
    return new StepFailure(kind, who, where + ", with seed " + seed, fault);
  }
}
