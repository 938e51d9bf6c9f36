package org.outpost.api;

import java.util.Map;
import org.outpost.api.settings.SettingException;

/**
 * What the SPIs share. One instance serves a whole run and is called from many threads at once, so
 * it must keep no mutable state. It takes random numbers only from the arguments of its methods:
 * that is what makes a run repeat exactly, on any number of threads.
 */
public interface Step {
  /**
   * Refuses, before the run, an experiment that this step cannot work in.
   *
   * @throws SettingException with the reason and the fix
   */
  default void check(Setup setup) {}

  /**
   * Lets go of what the step holds, such as processes or files. It is called once, when the step's
   * run is over, however that ended, and no other method is called after it.
   *
   * @since 0.2
   */
  default void release() {}

  /**
   * The outside programs and packages that the step uses, each with its version, for the
   * provenance.
   *
   * @since 0.2
   */
  default Map<String, String> software() {
    return Map.of();
  }
}
