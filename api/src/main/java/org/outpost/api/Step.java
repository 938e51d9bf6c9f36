package org.outpost.api;

import org.outpost.api.settings.SettingException;

/**
 * What the six SPIs share. One instance serves a whole run and is called from many threads at once,
 * so it must keep no mutable state. It takes random numbers only from the arguments of its methods:
 * that is what makes a run repeat exactly, on any number of threads.
 */
public interface Step {
  /**
   * Refuses, before the run, an experiment that this step cannot work in.
   *
   * @throws SettingException with the reason and the fix
   */
  default void check(Setup setup) {}
}
