package org.outpost.api.settings;

import org.outpost.api.Step;

/**
 * A setting that is itself a plugin, written as one is at the top of an experiment. It is checked,
 * filled with its defaults and recorded in the same way. Its owner passes {@link Step#check} on.
 *
 * @param <T> the SPI, which says among which plugins the choice is made
 */
public final class Nested<T extends Step> {
  private final String id;
  private final T step;

  public Nested(String id, T step) {
    this.id = id;
    this.step = step;
  }

  /** The chosen plugin's id. */
  public String id() {
    return id;
  }

  /** What the plugin made from its settings. */
  public T step() {
    return step;
  }
}
